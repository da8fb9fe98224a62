import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { tintsOf } from '../drawing/biome-tints.js';
import type { BiomeTints } from '../drawing/biome-tints.js';
import { paintTile } from '../drawing/paint-tile.js';
import { Picture } from '../drawing/picture.js';
import { TILE } from '../drawing/tile-grid.js';
import { TileSurvey } from '../drawing/tile-survey.js';
import type { ColumnData } from '../page-data.js';
import type { GameCalls, MappedWorld } from '../thread-calls.js';
import type { Remote } from '../thread-link.js';
import type { ChunkIndex } from './chunk-index.js';
import { CHUNKS_A_CALL } from './surveyor.js';
import type { Surveyor } from './surveyor.js';
import type { TileCache } from './tile-cache.js';

/** What the tiles of all worlds share. */
export interface Workshop {
  readonly game: Remote<GameCalls>;
  readonly cache: TileCache;
  readonly surveyor: Surveyor;
}

export interface DrawnTile {
  readonly png: Uint8Array | undefined;
  /** False if time ran out, so that parts are missing or old. Asking again goes on from there. */
  readonly complete: boolean;
}

/** The tiles of one world, drawn when they are asked for. */
export class WorldTiles {
  /** Rises when the colours of biomes change. */
  look: number = 0;
  #tints: BiomeTints[] = [];
  /** The last piece of work on each survey. The next waits for it, so that none is done twice. */
  readonly #turns = new Map<string, Promise<unknown>>();

  constructor(
    private readonly workshop: Workshop,
    private readonly world: MappedWorld,
    private readonly index: ChunkIndex,
  ) {}

  repaint(): void {
    this.look++;
    this.#tints = [];
  }

  /** Reads no further chunks once `inTime` says no. */
  async get(zoom: number, x: number, z: number, inTime: () => boolean): Promise<DrawnTile> {
    if (this.index.revisionOf(zoom, x, z) === undefined) return { png: undefined, complete: true };
    const { png, current } = this.#cached(zoom, x, z);
    if (current || !inTime()) return { png, complete: current };
    return zoom < 0 ? this.#combine(zoom, x, z, inTime) : this.#inTurn(x, z, () => this.#draw(x, z, inTime));
  }

  async column(x: number, z: number): Promise<ColumnData> {
    if (!this.index.has(x >> 4, z >> 4)) return {};
    const { surveyor } = this.workshop;
    const kept = this.#keptSurvey(x >> 8, z >> 8);
    const survey = kept ?? new TileSurvey();
    if (!kept) await surveyor.add(survey, this.world, [{ chunkX: x >> 4, chunkZ: z >> 4 }]);
    const at = (z & 255) * TILE + (x & 255);
    if (survey.biome[at] === 0) return {};
    const y = this.world.hasProvider ? undefined : survey.height[at] + survey.depth[at];
    return { y, biome: surveyor.biomes.names[survey.biome[at]] };
  }

  #cached(
    zoom: number,
    x: number,
    z: number,
  ): { png?: Uint8Array; current: boolean; keep(png: Uint8Array): Uint8Array } {
    const { cache } = this.workshop;
    const key = `${zoom}/${x}/${z}`;
    const version = `${this.look}/${this.index.revisionOf(zoom, x, z)}`;
    const entry = cache.get(this.world.id, key);
    const keep = (bytes: Uint8Array): Uint8Array => (cache.set(this.world.id, key, { bytes, version }), bytes);
    return { png: entry?.bytes, current: entry?.version === version, keep };
  }

  async #combine(zoom: number, x: number, z: number, inTime: () => boolean): Promise<DrawnTile> {
    const { keep } = this.#cached(zoom, x, z);
    const picture = new Picture();
    let complete = true;
    for (let quarter = 0; quarter < 4; quarter++) {
      const [east, south] = [quarter & 1, quarter >> 1];
      const part = await this.get(zoom + 1, x * 2 + east, z * 2 + south, inTime);
      if (part.png) picture.drawTile(Picture.fromPng(part.png), (east * TILE) / 2, (south * TILE) / 2, 0.5);
      complete &&= part.complete;
    }
    return { png: complete ? keep(picture.toPng()) : picture.toPng(), complete };
  }

  async #draw(x: number, z: number, inTime: () => boolean): Promise<DrawnTile> {
    const { png, current, keep } = this.#cached(0, x, z);
    if (current || !inTime()) return { png, complete: current };
    const kept = this.#keptSurvey(x, z);
    if (!kept) this.index.forgetSurvey(x, z);
    const survey = kept ?? new TileSurvey();
    const complete = await this.#bringUpToDate(survey, x, z, inTime);
    const drawn = new Picture(TILE, TILE, paintTile(survey, await this.#currentTints())).toPng();
    return { png: complete ? keep(drawn) : drawn, complete };
  }

  #keptSurvey(x: number, z: number): TileSurvey | undefined {
    const bytes = this.workshop.cache.get(this.world.id, `survey/${x}/${z}`)?.bytes;
    return bytes && new TileSurvey(new Uint8Array(inflateRawSync(bytes)).buffer);
  }

  /** False if time ran out first. */
  async #bringUpToDate(survey: TileSurvey, x: number, z: number, inTime: () => boolean): Promise<boolean> {
    const { cache, surveyor } = this.workshop;
    const stale = this.index.stale(x, z);
    if (stale.length === 0) return true;
    do {
      const batch = stale.splice(0, CHUNKS_A_CALL);
      for (const chunk of batch) this.index.markSurveyed(chunk);
      await surveyor.add(survey, this.world, batch);
    } while (stale.length > 0 && inTime());
    cache.set(this.world.id, `survey/${x}/${z}`, { bytes: deflateRawSync(survey.buffer, { level: 3 }) });
    return stale.length === 0;
  }

  async #currentTints(): Promise<readonly BiomeTints[]> {
    const { game, surveyor } = this.workshop;
    if (this.#tints.length === surveyor.biomes.names.length) return this.#tints;
    const { look } = this;
    const tints = (await game.biomeLooks(this.world.id, surveyor.biomes.names)).map(tintsOf);
    if (look === this.look) this.#tints = tints;
    return tints;
  }

  #inTurn<T>(x: number, z: number, work: () => Promise<T>): Promise<T> {
    const key = `${x}/${z}`;
    const turn = (this.#turns.get(key) ?? Promise.resolve()).then(work, work);
    this.#turns.set(key, turn);
    return turn.finally(() => this.#turns.get(key) === turn && this.#turns.delete(key));
  }
}
