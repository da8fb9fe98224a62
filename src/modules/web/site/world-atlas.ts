import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { TILE } from '../drawing/tile-grid.js';
import type { LiveData, MarkerData } from '../page-data.js';
import type { ChunkNews, MappedWorld, Scene } from '../thread-calls.js';
import { ChunkIndex } from './chunk-index.js';
import { fingerprint } from './reply.js';
import { sharedAnswer } from './shared-answer.js';
import { WorldTiles } from './world-tiles.js';
import type { Workshop } from './world-tiles.js';

/** Buildings are asked for by the squares that the tiles of this zoom cover. */
export const BUILDING_ZOOM = -2;

/** All that the site knows of one world on the map. */
export class WorldAtlas {
  readonly tiles: WorldTiles;
  /** Resolves when its chunks have been listed. */
  readonly ready: Promise<void>;
  readonly #index = new ChunkIndex();
  /** Tells a page that its versions are from another run. */
  readonly #edition = randomUUID().slice(0, 8);
  readonly #scene: () => Promise<Scene & { readonly markersVersion: string }>;
  readonly #buildings = new LRUCache<string, Promise<MarkerData[]>>({ max: 256 });

  constructor(
    private readonly workshop: Workshop,
    readonly world: MappedWorld,
  ) {
    const { game } = workshop;
    this.tiles = new WorldTiles(workshop, world, this.#index);
    this.ready = game.listChunks(world.id).then((chunks) => this.#index.note(chunks, 'present'));
    this.#scene = sharedAnswer(100, async () => {
      const scene = await game.scene(world.id);
      return { ...scene, markersVersion: fingerprint(JSON.stringify(scene.markers)) };
    });
  }

  note({ changed, loaded }: ChunkNews): void {
    this.#index.note(changed, 'changed');
    this.#index.note(loaded, 'present');
  }

  /** What is new to a page that has these versions. */
  async live(since: string | null, knownMarkers: string | null): Promise<Omit<LiveData, 'worlds' | 'stalled'>> {
    const { players, markers, markersVersion, spawn } = await this.#scene();
    const index = this.#index;
    const era = `${this.#edition}.${this.tiles.look}.`;
    return {
      players,
      markers: knownMarkers === markersVersion ? undefined : markers,
      markersVersion,
      version: era + index.revision,
      changed: since?.startsWith(era) ? index.changedSince(Number(since.slice(era.length))) : 'all',
      home: since === null ? index.nearest(spawn) : undefined,
      chunkCount: index.chunkCount,
    };
  }

  /** Only those that have been generated, so that the map gives nothing away. */
  async buildings(x: number, z: number): Promise<MarkerData[]> {
    if (this.#index.revisionOf(BUILDING_ZOOM, x, z) === undefined) return [];
    const side = TILE << -BUILDING_ZOOM;
    const key = `${x}/${z}`;
    const planned =
      this.#buildings.get(key) ?? this.workshop.game.buildings(this.world.id, { x: x * side, z: z * side }, side);
    this.#buildings.set(key, planned);
    planned.catch(() => this.#buildings.delete(key));
    return (await planned).filter((place) => this.#index.has(Math.floor(place.x / 16), Math.floor(place.z / 16)));
  }
}
