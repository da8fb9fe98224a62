import type { ColumnData, Place } from '../page-data.js';
import { byId, element } from './elements.js';
import { getJson } from './requests.js';

const PAUSE_MILLISECONDS = 80;

function biomeName(biome: string): string {
  const words = biome.slice(biome.indexOf(':') + 1).replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The coordinates and biome under the cursor, or under a finger. */
export class CursorReadout {
  #target: (Place & { readonly world: string }) | undefined;
  #column: ColumnData = {};
  #asking = false;

  point(world: string, { x, z }: Place): void {
    this.#target = { world, x: Math.floor(x), z: Math.floor(z) };
    this.#show();
    void this.#ask();
  }

  /** One question at a time, so that a fast cursor does not flood the server. */
  async #ask(): Promise<void> {
    const target = this.#target;
    if (this.#asking) return;
    this.#asking = true;
    this.#column = await getJson<ColumnData>('column', { ...target }).catch(() => ({}));
    this.#show();
    setTimeout(() => {
      this.#asking = false;
      if (this.#target !== target) void this.#ask();
    }, PAUSE_MILLISECONDS);
  }

  #show(): void {
    const { y, biome } = this.#column;
    const values = Object.entries({ x: this.#target!.x, y, z: this.#target!.z }).filter(
      ([, value]) => value !== undefined,
    );
    byId('cursor').replaceChildren(
      ...values.map(([axis, value]) => element('span', '', element('i', '', axis), ` ${value} `)),
      ...(biome ? [element('b', '', biomeName(biome))] : []),
    );
  }
}
