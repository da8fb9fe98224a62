import { Plugins, Scheduler, Server, Service, Universe } from '@froglight/api';
import { Counter, Gauge, Registry } from 'prom-client';
import { StatusReport } from './status-report.js';

const TICK_WINDOW_SECONDS = 60;

/** Writes `/metrics`: the server's own, which are read afresh each time, and those of plugins. */
@Service()
export class ServerMetrics {
  readonly ofPlugins: Registry = new Registry();

  constructor(
    private readonly server: Server,
    private readonly universe: Universe,
    private readonly scheduler: Scheduler,
    private readonly plugins: Plugins,
    private readonly report: StatusReport,
  ) {}

  async text(): Promise<string> {
    return (await this.#own().metrics()) + (await this.ofPlugins.metrics());
  }

  #own(): Registry {
    const registers = [new Registry()];
    const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
      new Gauge({ name: `froglight_${name}`, help, labelNames, registers });
    const counter = (name: string, help: string): Counter =>
      new Counter({ name: `froglight_${name}`, help, registers });

    gauge('info', "Always 1, with the server's version as a label.", 'version').labels(this.server.version).set(1);
    gauge('uptime_seconds', 'How long the process has run.').set(process.uptime());
    gauge('players', 'Players online.').set(this.universe.players.length);
    gauge('max_players', 'How many players may be online.').set(this.server.maxPlayers);

    const { ticksPerSecond, mean, p99, max } = this.server.tickStats(TICK_WINDOW_SECONDS);
    counter('ticks_total', 'Ticks since the start.').inc(this.scheduler.currentTick);
    gauge('ticks_per_second', 'Ticks a second over the last minute, 20 when all is well.').set(ticksPerSecond);
    gauge('tick_mean_seconds', 'The average tick of the last minute.').set(mean / 1000);
    gauge('tick_p99_seconds', 'One tick in a hundred of the last minute took longer.').set(p99 / 1000);
    gauge('tick_max_seconds', 'The longest tick of the last minute.').set(max / 1000);

    const { rss, heapUsed } = process.memoryUsage();
    const { user, system } = process.cpuUsage();
    gauge('memory_resident_bytes', 'Memory that the process holds.').set(rss);
    gauge('memory_heap_bytes', 'The used heap of the game thread.').set(heapUsed);
    counter('cpu_seconds_total', 'Processor time of all threads.').inc((user + system) / 1e6);

    const players = gauge('world_players', 'Players in a world.', 'world');
    const chunks = gauge('world_chunks', 'Loaded chunks of a world.', 'world');
    const entities = gauge('world_entities', 'Entities in a world, other than players.', 'world');
    for (const world of this.report.worlds()) {
      players.labels(world.name).set(world.players);
      chunks.labels(world.name).set(world.chunks);
      entities.labels(world.name).set(world.entities);
    }

    const running = gauge('plugin_running', '1 if a plugin or module runs, else 0.', 'plugin');
    const share = gauge('plugin_tick_ratio', "A plugin's average part of a tick's 50 ms.", 'plugin');
    for (const { id, state, tickShare } of this.plugins.list()) {
      running.labels(id).set(Number(state === 'running'));
      share.labels(id).set(tickShare);
    }
    return registers[0];
  }
}
