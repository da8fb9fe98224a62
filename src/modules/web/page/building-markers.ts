import type { LiveData, MarkerData } from '../page-data.js';
import { MarkerLayer } from './marker-layer.js';
import { getJson } from './requests.js';
import { toLatLng } from './view-link.js';

const SQUARE = 1024;
/** Further out, a village's markers would cover each other. */
const LOWEST_ZOOM = 0;

/** The village buildings in view, which are asked for by squares. */
export class BuildingMarkers {
  readonly layer: MarkerLayer = new MarkerLayer();
  readonly #squares = new Map<string, readonly MarkerData[]>();
  readonly #current = new Set<string>();
  #busy = false;

  constructor(
    private readonly map: L.Map,
    private readonly world: string,
  ) {}

  /** New chunks may have brought new buildings. */
  forget(changed: LiveData['changed']): void {
    if (changed === 'all') this.#current.clear();
    else for (const { x, z } of changed) this.#current.delete(`${x >> 2}/${z >> 2}`);
  }

  async update(): Promise<void> {
    if (this.map.getZoom() < LOWEST_ZOOM) return this.layer.show([]);
    if (this.#busy) return;
    const bounds = this.map.getBounds().pad(0.1);
    const inView: MarkerData[] = [];
    this.#busy = true;
    for (let x = Math.floor(bounds.getWest() / SQUARE); x * SQUARE < bounds.getEast(); x++) {
      for (let z = Math.floor(-bounds.getNorth() / SQUARE); z * SQUARE < -bounds.getSouth(); z++) {
        inView.push(...(await this.#square(x, z)).filter((building) => bounds.contains(toLatLng(building))));
      }
    }
    this.#busy = false;
    this.layer.show(inView);
  }

  async #square(x: number, z: number): Promise<readonly MarkerData[]> {
    const key = `${x}/${z}`;
    try {
      if (!this.#current.has(key)) {
        this.#current.add(key);
        this.#squares.set(key, await getJson('buildings', { world: this.world, x, z }));
      }
    } catch {
      this.#current.delete(key);
    }
    return this.#squares.get(key) ?? [];
  }
}
