import { LOWEST_ZOOM, TILE } from '../drawing/tile-grid.js';
import type { LiveData } from '../page-data.js';
import type { ChunkNews, MappedWorld } from '../thread-calls.js';
import { HttpError } from './http-error.js';
import { json } from './reply.js';
import type { Reply } from './reply.js';
import { BUILDING_ZOOM, WorldAtlas } from './world-atlas.js';
import type { Workshop } from './world-tiles.js';

const WORLD_EDGE = 30_000_000;
/** A far-out tile can cover 16,384 chunks. After this long a tile is sent as far as it has got. */
const PATIENCE_MILLISECONDS = 1000;

function wholeNumber(what: string, text: string | null, min: number, max: number): number {
  const value = /^-?\d{1,9}$/.test(text ?? '') ? Number(text) : NaN;
  if (value >= min && value <= max) return value;
  throw new HttpError(400, `${what} must be a whole number from ${min} to ${max}.`);
}

/** Counted in squares with this many blocks a side. */
function placeOf(x: string | null, z: string | null, side: number): [number, number] {
  const most = Math.ceil(WORLD_EDGE / side);
  return [wholeNumber('x', x, -most, most), wholeNumber('z', z, -most, most)];
}

/** The worlds on the map, and the answers about them. */
export class MapRoutes {
  #atlases = new Map<string, WorldAtlas>();

  constructor(private readonly workshop: Workshop) {}

  get names(): string[] {
    return [...this.#atlases.keys()];
  }

  setWorlds(worlds: readonly MappedWorld[]): void {
    const gone = new Map([...this.#atlases.values()].map((atlas) => [atlas.world.id, atlas]));
    this.#atlases = new Map(
      worlds.map((world) => [world.name, gone.get(world.id) ?? new WorldAtlas(this.workshop, world)]),
    );
    for (const { id } of worlds) gone.delete(id);
    for (const id of gone.keys()) this.workshop.cache.forget(id);
  }

  noteChunks(news: readonly ChunkNews[]): void {
    for (const each of news) this.#withId(each.world)?.note(each);
  }

  repaint(world: number): void {
    this.#withId(world)?.tiles.repaint();
  }

  async tile(world: string, zoomText: string, x: string, z: string): Promise<Reply> {
    const zoom = wholeNumber('The zoom', zoomText, LOWEST_ZOOM, 0);
    const place = placeOf(x, z, TILE << -zoom);
    const { tiles } = await this.#atlas(world);
    const deadline = performance.now() + PATIENCE_MILLISECONDS;
    const { png, complete } = await tiles.get(zoom, ...place, () => performance.now() < deadline);
    const headers = complete ? undefined : { 'x-incomplete': 'true', 'cache-control': 'no-store' };
    return png ? { type: 'image/png', body: png, headers } : { status: 204, headers };
  }

  async column(query: URLSearchParams): Promise<Reply> {
    const place = placeOf(query.get('x'), query.get('z'), 1);
    return json(await (await this.#atlas(query.get('world'))).tiles.column(...place));
  }

  async buildings(query: URLSearchParams): Promise<Reply> {
    const place = placeOf(query.get('x'), query.get('z'), TILE << -BUILDING_ZOOM);
    return json(await (await this.#atlas(query.get('world'))).buildings(...place));
  }

  async live(query: URLSearchParams, stalled: boolean): Promise<Reply> {
    const live = await (await this.#atlas(query.get('world'))).live(query.get('since'), query.get('markers'));
    return json({ ...live, worlds: this.names, stalled } satisfies LiveData);
  }

  /** A world that is left off the map cannot be told from one that does not exist. */
  async #atlas(name: string | null): Promise<WorldAtlas> {
    const atlas = this.#atlases.get(name ?? '');
    if (!atlas) throw new HttpError(404, 'There is no such world on the map.');
    await atlas.ready;
    return atlas;
  }

  #withId(id: number): WorldAtlas | undefined {
    return [...this.#atlases.values()].find(({ world }) => world.id === id);
  }
}
