import { text } from '@froglight/api';
import type { BlockState, Inventory, ItemFilter, ItemStack, Text, Vec3 } from '@froglight/api';
import { textOfComponent } from '@froglight/api/host';
import { addTo, checkSlot, checkStack, countIn, removeFrom } from '../../entity/player/slot-searches.js';
import type { GameWorld } from '../../world/game-world.js';
import { named, names } from '../blocks/by-name.js';
import { CHESTS, joinedSide } from '../blocks/chests.js';
import { opposite } from '../blocks/directions.js';
import { Site } from '../blocks/site.js';
import type { Stacks } from '../windows/draft.js';
import { BLOCK_SLOTS, nbtAt, nbtWith, readStacks, writeStacks } from './stored-stacks.js';

const isChest = named(CHESTS);
const isSingleContainer = named(names('barrel *shulker_box'));

function isSamePlace({ position: a }: Site, { position: b }: Site): boolean {
  return a.x === b.x && a.z === b.z;
}

/** The one or two blocks of the container at a site, the upper rows' first. None if it is no container. */
function partsAt(site: Site): Site[] {
  const { state } = site;
  if (!isChest(state)) return isSingleContainer(state) ? [site] : [];
  const side = joinedSide(state);
  const other = side && site.step(side);
  if (!side || !other || !isChest(other.state) || joinedSide(other.state) !== opposite(side)) return [site];
  return state.properties.type === 'right' ? [site, other] : [other, site];
}

/** The slots of a chest, barrel or shulker box. It holds nothing itself, so any number of these may stand for one block. */
export class BlockContainer implements Inventory {
  readonly size: number;
  readonly parts: readonly Site[];
  readonly #world: GameWorld;
  readonly #block: BlockState;
  #halves: readonly Stacks[] = [];
  #stacks: Stacks = [];

  private constructor(world: GameWorld, parts: readonly Site[]) {
    this.#world = world;
    this.#block = parts[0].state;
    this.parts = parts;
    this.size = parts.length * BLOCK_SLOTS;
  }

  static at(world: GameWorld, position: Vec3): BlockContainer | undefined {
    const parts = partsAt(new Site(world, position));
    return parts.length > 0 ? new BlockContainer(world, parts) : undefined;
  }

  /** Whether the same blocks are still there, and loaded. */
  get exists(): boolean {
    const [first] = this.parts;
    const parts = partsAt(first);
    const isSameShape =
      parts.length === this.parts.length && parts.every((part, index) => isSamePlace(part, this.parts[index]));
    return first.state.name === this.#block.name && isSameShape;
  }

  get title(): Text {
    const name = this.parts.map(({ position }) => nbtAt(this.#world, position)?.CustomName).find(Boolean);
    try {
      if (name) return textOfComponent(name);
    } catch {
      // A name that we cannot show gives way to the usual one.
    }
    if (isChest(this.#block))
      return text.translatable(this.parts.length > 1 ? 'container.chestDouble' : 'container.chest');
    return text.translatable(this.#block.is('barrel') ? 'container.barrel' : 'container.shulkerBox');
  }

  /** The same array until a slot changes. Once the block has gone, every slot is empty. */
  read(): Stacks {
    if (!this.exists) return Array.from({ length: this.size });
    const halves = this.parts.map(({ position }) => readStacks(this.#world, position));
    if (halves.some((half, index) => half !== this.#halves[index])) this.#stacks = halves.flat();
    this.#halves = halves;
    return this.#stacks;
  }

  /** Changes both halves or neither, and says why if it cannot. */
  write(stacks: Stacks): string | undefined {
    const world = this.#world;
    if (!this.exists) return `The ${this.#block.name} is gone, or its chunk is no longer loaded.`;
    const changes = this.parts.flatMap(({ position }, index) => {
      const half = stacks.slice(index * BLOCK_SLOTS, (index + 1) * BLOCK_SLOTS);
      const nbt = nbtWith(world, position, half);
      return nbt ? [{ position, half, nbt }] : [];
    });
    const refusal = changes.map(({ position, nbt }) => world.store.refusal({ ...position, nbt })).find(Boolean);
    if (!refusal) for (const { position, half, nbt } of changes) writeStacks(world, position, nbt, half);
    return refusal;
  }

  get(slot: number): ItemStack | undefined {
    return this.read()[checkSlot('A slot of this container', slot, this.size)];
  }

  set(slot: number, stack: ItemStack | undefined): void {
    checkSlot('A slot of this container', slot, this.size);
    if (stack !== undefined) checkStack(stack);
    this.#writeOrThrow(this.read().with(slot, stack));
  }

  add(stack: ItemStack): ItemStack | undefined {
    return addTo(this, stack);
  }

  count(filter: ItemFilter): number {
    return countIn(this, filter);
  }

  remove(filter: ItemFilter, count?: number): number {
    return removeFrom(this, filter, count);
  }

  clear(): void {
    this.#writeOrThrow(Array.from({ length: this.size }));
  }

  #writeOrThrow(stacks: Stacks): void {
    const refusal = this.write(stacks);
    if (refusal) throw new Error(refusal);
  }
}
