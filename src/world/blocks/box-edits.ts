import type { BlockLike, Box, FillOptions } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { StateId } from '../../data/chunk-data.js';
import { fillChunk, fillChunkBiome, isSameBlock } from '../chunks/chunk-fill.js';
import type { StateFilter } from '../chunks/chunk-fill.js';
import type { ChunkSlot } from '../chunks/chunk-slot.js';
import type { BlockEditor } from './block-editor.js';

/** What it takes to write a section's changes to the sockets at the end of the tick, in milliseconds, roughly. */
const COST_OF_SENDING_A_SECTION = 0.15;
/** Spread work loads this many chunks ahead, so that a huge box is never in memory at once. */
const CHUNKS_AHEAD = 64;

/** The part of a box that lies in one chunk. */
export interface BoxPart {
  readonly slot: ChunkSlot;
  readonly box: Box;
}

function* columnsOf({ min, max }: Box): Generator<Box> {
  for (let x = min.x & ~15; x <= max.x; x += 16) {
    for (let z = min.z & ~15; z <= max.z; z += 16) {
      yield {
        min: { x: Math.max(min.x, x), y: min.y, z: Math.max(min.z, z) },
        max: { x: Math.min(max.x, x + 15), y: max.y, z: Math.min(max.z, z + 15) },
      };
    }
  }
}

/** Throws unless the whole box lies in loaded chunks. */
function loadedParts(editor: BlockEditor, box: Box): BoxPart[] {
  editor.checkInside(box);
  return Array.from(columnsOf(box), (part) => ({
    slot: editor.slotFor(part.min.x, part.min.y, part.min.z),
    box: part,
  }));
}

/** Loads the chunks of a box, and gives each part to `edit` as the tick has time. Resolves to the sum of its results. */
export async function editOverTicks(
  editor: BlockEditor,
  box: Box,
  check: (part: BoxPart) => void,
  edit: (part: BoxPart) => number,
): Promise<number> {
  editor.checkInside(box);
  const { chunks } = editor.store;
  const { budget } = editor.context;
  const columns = columnsOf(box);
  let total = 0;
  for (;;) {
    const parts: BoxPart[] = [];
    for (let next; parts.length < CHUNKS_AHEAD && !(next = columns.next()).done;) {
      parts.push({ slot: chunks.hold(next.value.min.x >> 4, next.value.min.z >> 4), box: next.value });
    }
    if (parts.length === 0) return total;
    try {
      await Promise.all(parts.map(({ slot }) => chunks.load(slot.x, slot.z)));
      parts.forEach(check);
      for (const part of parts) {
        total += await budget.run(() => {
          if (editor.world.removed) throw new Error(`The world "${editor.world.name}" has been removed.`);
          const changed = edit(part);
          chunks.light.postpone(part.slot.chunk!);
          // Here and not at the end of the tick, so that encoding counts against the budget.
          part.slot.publish();
          if (part.slot.watched) budget.charge((changed / 4096) * COST_OF_SENDING_A_SECTION);
          return changed;
        });
      }
    } finally {
      await lightAndRelease(editor, outermostFirst(box, parts));
    }
  }
}

/** Daylight enters a box from outside, and a chunk takes in its neighbours' light far quicker than it passes it on. */
function outermostFirst({ min, max }: Box, parts: readonly BoxPart[]): BoxPart[] {
  const depthOf = ({ box }: BoxPart): number =>
    Math.min(box.min.x - min.x, max.x - box.max.x) + Math.min(box.min.z - min.z, max.z - box.max.z);
  return parts.toSorted((a, b) => depthOf(a) - depthOf(b));
}

async function lightAndRelease({ store, context }: BlockEditor, parts: readonly BoxPart[]): Promise<void> {
  const { chunks } = store;
  const stale = parts.map(({ slot }) => slot).filter(({ chunk }) => chunk && chunks.light.hasChanges(chunk));
  const light = (slot: ChunkSlot): void => {
    chunks.light.catchUp(slot.chunk!);
    slot.publish();
  };
  try {
    await Promise.all(stale.map((slot) => context.budget.run(() => light(slot))));
  } finally {
    for (const { slot } of parts) chunks.release(slot);
  }
}

export function filterFor(replace: BlockLike | undefined): StateFilter | undefined {
  if (replace === undefined) return undefined;
  const wanted = stateId(replace);
  const anyState = typeof replace === 'string' && !replace.includes('[');
  return anyState ? (state) => isSameBlock(state, wanted) : (state) => state === wanted;
}

function checkPart(editor: BlockEditor, { box }: BoxPart, change: { state: StateId } | { biome: string }): void {
  editor.checkAccepted({ ...box.min, ...change });
  editor.checkAccepted({ ...box.max, ...change });
}

export function fillBox(editor: BlockEditor, box: Box, state: StateId, options: FillOptions): number {
  const filter = filterFor(options.replace);
  const parts = loadedParts(editor, box);
  for (const part of parts) checkPart(editor, part, { state });
  const counts = parts.map(({ slot }) => editor.changeBlocks(slot, (chunk) => fillChunk(chunk, box, state, filter)));
  if (options.updateNeighbors !== false) {
    parts.forEach((part, index) => counts[index] > 0 && notify(editor, box, part.box, state));
  }
  return counts.reduce((sum, count) => sum + count, 0);
}

export function fillBoxOverTicks(editor: BlockEditor, box: Box, state: StateId, options: FillOptions): Promise<number> {
  const filter = filterFor(options.replace);
  const edit = (part: BoxPart): number => {
    const changed = editor.changeBlocks(part.slot, (chunk) => fillChunk(chunk, box, state, filter));
    if (changed > 0 && options.updateNeighbors !== false) notify(editor, box, part.box, state);
    return changed;
  };
  return editOverTicks(editor, box, (part) => checkPart(editor, part, { state }), edit);
}

export function fillBoxBiome(editor: BlockEditor, box: Box, biome: string): void {
  const { store } = editor;
  const parts = loadedParts(editor, box);
  for (const part of parts) checkPart(editor, part, { biome });
  for (const { slot } of parts) {
    store.beforeChange(slot);
    if (!fillChunkBiome(slot.chunk!, box, biome)) continue;
    store.afterChange(slot);
    store.chunks.announceChange(slot);
  }
}

function notify(editor: BlockEditor, whole: Box, part: Box, state: StateId): void {
  if (editor.context.neighbors.observer?.heedsPlacing(state)) notifyOuterBlocks(editor, whole, part, state);
  notifyAround(editor, whole, part);
}

/** Tells the blocks of one part that lie at the surface of the box that they were placed. */
function notifyOuterBlocks({ context, world }: BlockEditor, whole: Box, { min, max }: Box, state: StateId): void {
  for (let x = min.x; x <= max.x; x++) {
    for (let z = min.z; z <= max.z; z++) {
      const atSide = x === whole.min.x || x === whole.max.x || z === whole.min.z || z === whole.max.z;
      const step = atSide ? 1 : Math.max(1, max.y - min.y);
      for (let y = min.y; y <= max.y; y += step) {
        if (world.stateAt(x, y, z) === state) context.neighbors.placed(world, x, y, z);
      }
    }
  }
}

/** Lets the blocks that touch one part of a box from outside the box react. */
function notifyAround({ context: { neighbors }, world }: BlockEditor, whole: Box, { min, max }: Box): void {
  for (let x = min.x; x <= max.x; x++) {
    for (let z = min.z; z <= max.z; z++) {
      neighbors.notify(world, x, min.y - 1, z, 'up');
      neighbors.notify(world, x, max.y + 1, z, 'down');
    }
  }
  for (let y = min.y; y <= max.y; y++) {
    for (let x = min.x; x <= max.x; x++) {
      if (min.z === whole.min.z) neighbors.notify(world, x, y, min.z - 1, 'south');
      if (max.z === whole.max.z) neighbors.notify(world, x, y, max.z + 1, 'north');
    }
    for (let z = min.z; z <= max.z; z++) {
      if (min.x === whole.min.x) neighbors.notify(world, min.x - 1, y, z, 'east');
      if (max.x === whole.max.x) neighbors.notify(world, max.x + 1, y, z, 'west');
    }
  }
}
