import { getHeapStatistics } from 'node:v8';
import { Entities, Every, Plugins, Server, Service, Universe } from '@froglight/api';
import type { StatusData, WorldData } from '../page-data.js';
import { MappedWorlds } from './mapped-worlds.js';
import { Overlays } from './overlays.js';

const KEPT_SECONDS = 300;

/** How the server is doing, for the status page and the metrics. */
@Service()
export class StatusReport {
  readonly #samples: { readonly time: number; readonly mean: number; readonly max: number }[] = [];

  constructor(
    private readonly server: Server,
    private readonly universe: Universe,
    private readonly entities: Entities,
    private readonly plugins: Plugins,
    private readonly mapped: MappedWorlds,
    private readonly overlays: Overlays,
  ) {}

  @Every(20)
  sample(): void {
    const time = performance.now() / 1000;
    // The tick that took the last sample had not ended then, so the span reaches back past its start.
    const { mean, max } = this.server.tickStats(time - (this.#samples.at(-1)?.time ?? time - 1) + 0.05);
    if (this.#samples.push({ time, mean, max }) > KEPT_SECONDS) this.#samples.shift();
  }

  /** Hidden players are counted here. */
  worlds(): WorldData[] {
    return this.universe.worlds.map((world) => ({
      name: world.name,
      mapped: this.mapped.has(world.name),
      players: world.players.length,
      chunks: world.getLoadedChunks().length,
      entities: this.entities.find(world).length - world.players.length,
    }));
  }

  status(): StatusData {
    const { server, mapped, overlays, universe } = this;
    const now = performance.now() / 1000;
    const heap = getHeapStatistics();
    const short = (value: number): number => Number(value.toFixed(2));
    return {
      version: server.version,
      uptimeSeconds: Math.floor(process.uptime()),
      maxPlayers: server.maxPlayers,
      players: overlays.shown(universe.players).map(({ name, world, ping }) => {
        return { name, world: mapped.has(world.name) ? world.name : undefined, ping };
      }),
      tick: server.tickStats(10),
      history: this.#samples
        .filter(({ time }) => now - time <= KEPT_SECONDS)
        .map(({ time, mean, max }) => ({ secondsAgo: short(now - time), mean: short(mean), max: short(max) })),
      memory: { resident: process.memoryUsage.rss(), heapUsed: heap.used_heap_size, heapLimit: heap.heap_size_limit },
      worlds: this.worlds().map((data) => {
        return { ...data, players: overlays.shown(universe.getWorld(data.name)!.players).length };
      }),
      plugins: this.plugins.list().map(({ id, version, builtIn, state, tickShare, file, lastError }) => {
        return { id, version, builtIn, state, tickShare, file, lastError };
      }),
    };
  }
}
