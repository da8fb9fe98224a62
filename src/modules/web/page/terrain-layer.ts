import type { LiveData } from '../page-data.js';

export const LOWEST_ZOOM = -3;
export const HIGHEST_ZOOM = 4;
/** A browser opens six connections to a server, and the markers need theirs. */
const REQUESTS_AT_ONCE = 4;
const MARGIN_PIXELS = 96;
const RETRY_MILLISECONDS = 2000;

interface Tile {
  readonly coords: L.Coords;
  readonly canvas: HTMLCanvasElement;
  shown: (() => void) | undefined;
  loading: boolean;
}

/** The tiles of a world. They are canvases, so that a new picture replaces the old one without a flicker. */
export class TerrainLayer extends L.GridLayer {
  readonly #tiles = new Map<HTMLElement, Tile>();
  readonly #wanted = new Set<Tile>();
  #requests = 0;

  constructor(private readonly world: string) {
    super({
      minZoom: LOWEST_ZOOM,
      maxZoom: HIGHEST_ZOOM,
      maxNativeZoom: 0,
      updateWhenZooming: false,
      updateWhenIdle: false,
    });
    this.on('tileunload', ({ tile }) => this.#tiles.delete(tile));
  }

  refresh(changed: LiveData['changed']): void {
    for (const tile of this.#tiles.values()) {
      const { x, y, z: zoom } = tile.coords;
      if (changed === 'all' || changed.some((place) => place.x >> -zoom === x && place.z >> -zoom === y))
        this.#want(tile);
    }
  }

  protected override createTile(coords: L.Coords, done: L.DoneCallback): HTMLElement {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = 256;
    canvas.dataset.tile = `${coords.z}/${coords.x}/${coords.y}`;
    const tile = { coords, canvas, shown: () => done(undefined, canvas), loading: false };
    this.#tiles.set(canvas, tile);
    this.#want(tile);
    return canvas;
  }

  /** Leaflet asks this for the pixels to cover. */
  protected _getTiledPixelBounds(center: L.LatLng): L.Bounds {
    const zoom = this._tileZoom ?? 0;
    const middle = this._map.project(center, zoom);
    const half = this._map.getSize().divideBy(2).add([MARGIN_PIXELS, MARGIN_PIXELS]);
    const reach = half.divideBy(this._map.getZoomScale(this._map.getZoom(), zoom));
    return L.bounds(middle.subtract(reach), middle.add(reach));
  }

  #want(tile: Tile): void {
    this.#wanted.add(tile);
    this.#next();
  }

  #next(): void {
    for (const tile of this.#wanted) {
      if (this.#requests >= REQUESTS_AT_ONCE) return;
      if (tile.loading) continue;
      this.#wanted.delete(tile);
      if (this.#tiles.has(tile.canvas)) void this.#load(tile);
    }
  }

  async #load(tile: Tile): Promise<void> {
    this.#requests++;
    tile.loading = true;
    try {
      const { x, y, z } = tile.coords;
      const response = await fetch(`tiles/${encodeURIComponent(this.world)}/${z}/${x}/${y}.png`);
      if (response.status >= 500) throw new Error(await response.text());
      const picture = response.status === 200 ? await createImageBitmap(await response.blob()) : undefined;
      this.#paint(tile, picture);
      if (response.headers.has('x-incomplete')) this.#wanted.add(tile);
    } catch {
      setTimeout(() => this.#want(tile), RETRY_MILLISECONDS);
    } finally {
      this.#requests--;
      tile.loading = false;
      this.#next();
    }
  }

  #paint(tile: Tile, picture: ImageBitmap | undefined): void {
    const context = tile.canvas.getContext('2d')!;
    context.clearRect(0, 0, 256, 256);
    if (picture) context.drawImage(picture, 0, 0);
    picture?.close();
    if (this.#tiles.has(tile.canvas)) tile.shown?.();
    tile.shown = undefined;
  }
}
