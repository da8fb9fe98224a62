import { BiomeLooks, inject, Logger, Portals, Service, Structures } from '@froglight/api';
import type { BiomeLook, Box, BuildingType, ChunkPosition, World } from '@froglight/api';
import type { MarkerData, Place } from '../page-data.js';
import type { ChunkToDraw, Scene } from '../thread-calls.js';
import { MappedWorlds, TERRAIN } from './mapped-worlds.js';
import type { Mapping } from './mapped-worlds.js';
import { Overlays } from './overlays.js';

const WORLD_EDGE = 29_999_984;
/** All worlds wait in one line for their chunks, so a provider that never answers must not hold it up. */
const PROVIDER_MILLISECONDS = 5000;
const BUILDING_LABELS: Readonly<Record<BuildingType, string>> = {
  hut: 'Hut',
  house: 'House',
  large: 'Large house',
  hall: 'Village hall',
  dungeon: 'Dungeon',
};

function middleOf({ min, max }: Box): Place {
  return { x: (min.x + max.x + 1) / 2, z: (min.z + max.z + 1) / 2 };
}

function inTime<T>(answer: Promise<T> | undefined): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error('Its map provider took over five seconds.')),
      PROVIDER_MILLISECONDS,
    );
    Promise.resolve(answer)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
    timer.unref();
  });
}

/** Answers the site's questions about worlds. One that has left the map meanwhile has nothing in it. */
@Service()
export class MapSource {
  readonly #portals = inject(Portals, { optional: true });
  readonly #warned = new WeakSet<Mapping>();

  constructor(
    private readonly worlds: MappedWorlds,
    private readonly overlays: Overlays,
    private readonly looks: BiomeLooks,
    private readonly structures: Structures,
    private readonly log: Logger,
  ) {}

  async listChunks(id: number): Promise<Int32Array> {
    const mapping = this.worlds.withId(id);
    const chunks = (await mapping?.world.listChunks().catch((error) => this.#warn(mapping, error))) ?? [];
    const list = new Int32Array(chunks.length * 2);
    chunks.forEach(({ chunkX, chunkZ }, at) => {
      list[at * 2] = chunkX;
      list[at * 2 + 1] = chunkZ;
    });
    return list;
  }

  async readChunks(id: number, positions: readonly ChunkPosition[]): Promise<ChunkToDraw[]> {
    const mapping = this.worlds.withId(id);
    if (!mapping) return [];
    const reads = positions.map((position) =>
      this.#read(mapping, position).catch((error) => this.#warn(mapping, error)),
    );
    return (await Promise.all(reads)).filter((chunk) => chunk !== undefined);
  }

  biomeLooks(id: number, biomes: readonly string[]): BiomeLook[] {
    const world = this.worlds.withId(id)?.world;
    return biomes.map((name) => (world && name ? this.looks.get(world, name) : { name }));
  }

  scene(id: number): Scene {
    const world = this.worlds.withId(id)?.world;
    if (!world) return { players: [], markers: [], spawn: { x: 0, z: 0 } };
    const spawn = { x: world.spawn.x, z: world.spawn.z };
    const players = this.overlays.shown(world.players);
    return {
      players: players.map(({ name, position: { x, z }, rotation: { yaw } }) => ({ name, x, z, yaw })),
      markers: [
        { id: 'spawn', layer: 'spawn', icon: 'flag', label: 'Spawn', ...spawn },
        ...this.#portalMarkers(world),
        ...this.#pluginMarkers(world),
      ],
      spawn,
    };
  }

  async buildings(id: number, corner: Place, side: number): Promise<MarkerData[]> {
    const world = this.worlds.withId(id)?.world;
    if (!world) return [];
    const inWorld = (value: number): number => Math.max(-WORLD_EDGE, Math.min(WORLD_EDGE, value));
    const [min, max] = [0, side - 1].map((offset) => ({
      x: inWorld(corner.x + offset),
      z: inWorld(corner.z + offset),
    }));
    const buildings = await this.structures.buildingsIn(world, { min, max }, 'village');
    return buildings
      .map(({ id, type, bounds }): MarkerData => ({
        id,
        layer: 'buildings',
        icon: 'house',
        label: BUILDING_LABELS[type],
        ...middleOf(bounds),
      }))
      .filter(({ x, z }) => x >= corner.x && x < corner.x + side && z >= corner.z && z < corner.z + side);
  }

  async #read({ world, provider }: Mapping, { chunkX, chunkZ }: ChunkPosition): Promise<ChunkToDraw | undefined> {
    const chunk = await world.peekChunk(chunkX, chunkZ);
    if (!chunk || provider === TERRAIN) return chunk && { snapshot: chunk.pack() };
    const colors = await inTime(provider(chunk, world));
    return colors && { snapshot: chunk.pack(), colors };
  }

  #portalMarkers(world: World): MarkerData[] {
    const portals = this.#portals?.list().filter((portal) => portal.world === world.name) ?? [];
    return portals.map(({ name, region, target }) => ({
      id: `portal/${name}`,
      layer: 'portals',
      icon: 'portal',
      label: name,
      description: this.worlds.has(target.world) ? `Portal to ${target.world}` : 'Portal',
      ...middleOf(region),
    }));
  }

  #pluginMarkers({ name }: World): MarkerData[] {
    return [...this.overlays.markers]
      .filter(([, { world }]) => world === name)
      .map(([id, { position, label, description, icon = 'pin', color }]) => {
        return { id: `plugin/${id}`, layer: 'plugins', icon, label, description, color, ...position };
      });
  }

  /** Once for a world, since what fails for one chunk often fails for all. */
  #warn(mapping: Mapping, error: unknown): undefined {
    if (this.#warned.has(mapping) || mapping.world.removed) return;
    this.#warned.add(mapping);
    const cause = error instanceof Error ? error.message : String(error);
    this.log.warn(`Part of the world "${mapping.world.name}" is missing from the map. ${cause}`);
  }
}
