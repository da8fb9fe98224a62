// minecraft-data's registries are right from 1.21.11 on. Before that it has only those of 1.21.3, so the five versions
// between are put together from both: entries from 1.21.11 where their form did not change, the others from 1.21.3.
import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import { readGameData } from '../tables/game-data.js';
import { bareName } from '../wire/identifier.js';
import { OLDER_FORMS } from './older-forms.js';
import { fromTypedNbt } from './typed-nbt.js';

export interface RegistryEntry {
  /** Without the game's own namespace. */
  readonly name: string;
  /** Nameless NBT. */
  readonly value: Uint8Array;
}

/** An entry's position is its id. */
export interface Registry {
  readonly name: string;
  readonly entries: readonly RegistryEntry[];
}

type Registries = Map<string, Map<string, NbtCompound>>;

const FIRST_RIGHT = { protocol: 774, data: '1.21.11' };
const WITH_OLD_FORMS = '1.21.4';

/** The first protocol that has a registry, or a `registry entry`. */
const SINCE: Readonly<Record<string, number>> = {
  cat_variant: 770,
  chicken_variant: 770,
  cow_variant: 770,
  frog_variant: 770,
  pig_variant: 770,
  wolf_sound_variant: 770,
  test_environment: 770,
  test_instance: 770,
  dialog: 771,
  timeline: 774,
  zombie_nautilus_variant: 774,
  'jukebox_song tears': 771,
  'jukebox_song lava_chicken': 772,
  'painting_variant dennis': 772,
  'damage_type spear': 774,
  'enchantment lunge': 774,
};

function read(version: string): Registries {
  return new Map(
    Object.entries(readGameData(version, 'loginPacket').dimensionCodec).map(([registry, { entries }]) => [
      bareName(registry),
      new Map(entries.map(({ key, value }) => [bareName(key), fromTypedNbt(value) as NbtCompound])),
    ]),
  );
}

function reconstruct(protocol: number): Registries {
  const exists = (key: string): boolean => protocol >= (SINCE[key] ?? 0);
  const registries = read(FIRST_RIGHT.data);
  const old = read(WITH_OLD_FORMS);
  for (const [registry, entries] of registries) {
    if (!exists(registry)) registries.delete(registry);
    for (const [name, newer] of entries) {
      const older = old.get(registry)?.get(name);
      if (!exists(`${registry} ${name}`)) entries.delete(name);
      else entries.set(name, OLDER_FORMS[registry]?.({ protocol, name, newer, older }) ?? newer);
    }
  }
  return registries;
}

/** Every registry that the version's client learns from the server, with the game's own entries. */
export function buildRegistries(protocol: number, data: string): Registry[] {
  const registries = protocol >= FIRST_RIGHT.protocol ? read(data) : reconstruct(protocol);
  return [...registries].map(([registry, entries]) => ({
    name: registry,
    entries: [...entries].map(([name, value]) => ({ name, value: nbt.encode(value, { nameless: true }) })),
  }));
}
