// What each kind of click does, as the game's own screens predict it.
import type { ItemStack } from '@froglight/api';
import type { ActionOf } from '../../client/actions.js';
import { withCount } from '../../entity/player/slot-searches.js';
import type { Draft } from './draft.js';
import { range } from './layouts.js';

export type Click = Pick<ActionOf<'clickWindow'>, 'slot' | 'mode' | 'button'>;

export const OUTSIDE = -999;
export const OFF_HAND_BUTTON = 40;
const LEFT = 0;
const RIGHT = 1;
const MIDDLE = 2;

/** Any click but a drag. One that makes no sense changes nothing. */
export function applyClick(draft: Draft, { slot, mode, button }: Click): void {
  const isMouse = button === LEFT || button === RIGHT;
  if (slot === OUTSIDE && mode === 'pickUp' && isMouse) return dropCursor(draft, button === LEFT);
  if (slot < 0 || slot >= draft.layout.size) return;
  if (mode === 'pickUp' && isMouse) pickUp(draft, slot, button === LEFT);
  else if (mode === 'quickMove' && isMouse) quickMove(draft, slot);
  else if (mode === 'swap' && button === OFF_HAND_BUTTON) swap(draft, slot, draft.layout.offHand);
  else if (mode === 'swap' && button < 9) swap(draft, slot, draft.layout.hotbarStart + button);
  else if (mode === 'clone') clone(draft, slot);
  else if (mode === 'throw' && !draft.cursor) throwFrom(draft, slot, button !== LEFT);
  else if (mode === 'collect') collect(draft, slot, button !== LEFT);
}

/** Shares the cursor among slots: evenly with the left button, one each with the right, and copies with the middle. */
export function applyDrag(draft: Draft, button: number, visited: readonly number[]): void {
  const { cursor } = draft;
  if (!cursor || button > MIDDLE || (button === MIDDLE && !draft.creative)) return;
  const takes = (index: number): boolean =>
    draft.limit(index, cursor) > 0 && (!draft.slots[index] || cursor.stacksWith(draft.slots[index]));
  const targets = visited.filter(takes).slice(0, button === MIDDLE ? undefined : cursor.count);
  const share = button === LEFT ? Math.floor(cursor.count / targets.length) : 1;
  for (const index of targets) {
    if (button === MIDDLE) draft.put(index, fullStack(cursor));
    else draft.cursor &&= draft.put(index, draft.cursor, share);
  }
}

const fullStack = (stack: ItemStack): ItemStack => stack.with({ count: stack.maxCount });

function dropCursor(draft: Draft, whole: boolean): void {
  const { cursor } = draft;
  if (!cursor) return;
  const count = whole ? cursor.count : 1;
  draft.dropped.push(cursor.with({ count }));
  draft.cursor = withCount(cursor, cursor.count - count);
}

function pickUp(draft: Draft, index: number, whole: boolean): void {
  const { cursor } = draft;
  const present = draft.slots[index];
  if (!cursor) {
    draft.cursor = present && draft.take(index, whole ? present.count : Math.ceil(present.count / 2));
  } else if (draft.isResult(index)) {
    const count = cursor.count + (present?.count ?? 0);
    if (!cursor.stacksWith(present) || count > cursor.maxCount) return;
    draft.take(index, count);
    draft.cursor = cursor.with({ count });
  } else if (cursor.stacksWith(present) && draft.limit(index, cursor) === 0) {
    // A slot that takes nothing, such as a furnace's product, tops up the cursor.
    const taken = draft.take(index, Math.max(0, cursor.maxCount - cursor.count));
    draft.cursor = withCount(cursor, cursor.count + (taken?.count ?? 0));
  } else if (!present || present.stacksWith(cursor)) {
    draft.cursor = draft.put(index, cursor, whole ? cursor.count : 1);
  } else if (draft.mayTake(index) && cursor.count <= draft.limit(index, cursor)) {
    draft.slots[index] = cursor;
    draft.cursor = present;
  }
}

function quickMove(draft: Draft, index: number): void {
  const present = draft.slots[index];
  if (!present || !draft.mayTake(index)) return;
  for (const destination of draft.layout.destinations(index, present)) {
    const others = destination.filter((other) => other !== index);
    const room = others.reduce((sum, other) => sum + draft.room(other, present), 0);
    if (room < (draft.isResult(index) ? present.count : 1)) continue;
    // The stack moves first, so that what a recipe leaves behind cannot take its room.
    const rest = draft.spread(others, present);
    draft.take(index, present.count - (rest?.count ?? 0));
    return;
  }
}

function swap(draft: Draft, index: number, other: number): void {
  const present = draft.slots[index];
  const held = draft.slots[other];
  if (index === other || (present && !draft.mayTake(index))) return;
  if (!held) {
    draft.slots[other] = present;
    if (present) draft.take(index, present.count);
  } else if (!present) {
    draft.slots[other] = draft.put(index, held);
  } else if (held.count <= draft.limit(index, held)) {
    draft.slots[index] = held;
    draft.slots[other] = present;
  }
}

function clone(draft: Draft, index: number): void {
  const present = draft.slots[index];
  if (draft.creative && present) draft.cursor ??= fullStack(present);
}

function throwFrom(draft: Draft, index: number, whole: boolean): void {
  const taken = draft.take(index, whole ? Infinity : 1);
  if (taken) draft.dropped.push(taken);
}

/** The double click, which gathers the cursor's kind from part stacks and then from full ones. */
function collect(draft: Draft, clicked: number, backwards: boolean): void {
  const { cursor } = draft;
  if (!cursor || draft.slots[clicked]) return;
  const all = range(0, draft.layout.size).filter((index) => !draft.isResult(index));
  const sources = (backwards ? all.reverse() : all).filter((index) => cursor.stacksWith(draft.slots[index]));
  const isFull = (index: number): boolean => draft.slots[index]!.count >= cursor.maxCount;
  let { count } = cursor;
  for (const index of [...sources.filter((each) => !isFull(each)), ...sources.filter(isFull)]) {
    if (count < cursor.maxCount) count += draft.take(index, cursor.maxCount - count)?.count ?? 0;
  }
  draft.cursor = withCount(cursor, count);
}
