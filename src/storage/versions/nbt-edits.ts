// Small edits of compounds that were read from files, where any tag may be missing or of another type.
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';

export type Draft = Record<string, NbtValue | undefined>;
export type Conversion = (value: NbtValue) => NbtValue | undefined;

/** Replaces a tag if it is there. Converting it to `undefined` removes it. */
export function convert(draft: Draft, key: string, conversion: Conversion): void {
  move(draft, key, key, conversion);
}

export function move(draft: Draft, from: string, to: string, conversion: Conversion = (value) => value): void {
  const value = draft[from];
  if (value === undefined) return;
  const converted = conversion(value);
  if (from !== to || converted === undefined) delete draft[from];
  if (converted !== undefined) draft[to] = converted;
}

/** Converts each element of a list, and leaves anything else as it is. */
export function each(conversion: Conversion): Conversion {
  return (value) =>
    Array.isArray(value) && value.length > 0 ? value.flatMap((one) => listOf(conversion(one))) : value;
}

function listOf(value: NbtValue | undefined): NbtValue[] {
  return value === undefined ? [] : [value];
}

/** Edits a copy of a compound, and leaves anything else as it is. */
export function edit(change: (draft: Draft) => void): Conversion {
  return (value) => {
    if (!nbt.asCompound(value)) return value;
    const draft: Draft = { ...(value as NbtCompound) };
    change(draft);
    return draft;
  };
}

export function compoundsIn(list: NbtValue | undefined): NbtCompound[] {
  return (nbt.asList(list) ?? []).filter((element): element is NbtCompound => nbt.asCompound(element) !== undefined);
}

/** Without the keys whose value is `undefined`, so that it equals what is read back. */
export function defined(compound: NbtCompound): Draft {
  return Object.fromEntries(Object.entries(compound).filter(([, value]) => value !== undefined));
}
