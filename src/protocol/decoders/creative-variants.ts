// The creative screen offers some items in several kinds, which differ in one component.
import { nbt } from '@froglight/api';
import type { NbtValue } from '@froglight/api';
import { MAX_ENCHANTMENT_LEVELS, POTION_NAMES } from '@froglight/api/host';
import { EFFECT_NAMES } from '../../data/generated/effect-names.js';
import type { Dialect } from '../dialect.js';
import { withNamespace } from '../wire/identifier.js';

export interface Variant {
  readonly component: string;
  /** The component's stored form, or `undefined` for a value that the screen does not offer. */
  read(data: never, dialect: Dialect): NbtValue | undefined;
}

interface WireInstrument {
  readonly instrumentId?: number;
  readonly data?: WireInstrument;
}

const LONGEST_STEW = 600;

const POTION: Variant = {
  component: 'potion_contents',
  read: ({ potionId = -1 }: { potionId?: number }) => POTION_NAMES[potionId],
};

/** By item. */
export const VARIANTS: ReadonlyMap<string, Variant> = new Map(
  Object.entries<Variant>({
    potion: POTION,
    splash_potion: POTION,
    lingering_potion: POTION,
    tipped_arrow: POTION,
    enchanted_book: {
      component: 'stored_enchantments',
      read({ enchantments: [first] }: { enchantments: { id: number; level: number }[] }, { registries }) {
        const name = first && registries.name('enchantment', first.id);
        const isOffered = name && first.level >= 1 && first.level <= MAX_ENCHANTMENT_LEVELS[name];
        return isOffered ? { [name]: first.level } : undefined;
      },
    },
    suspicious_stew: {
      component: 'suspicious_stew_effects',
      read({ effects: [first] }: { effects: { effect: number; duration: number }[] }) {
        const name = first && EFFECT_NAMES[first.effect];
        const isOffered = name && first.duration >= 1 && first.duration <= LONGEST_STEW;
        return isOffered ? [{ id: withNamespace(name), duration: first.duration }] : undefined;
      },
    },
    ominous_bottle: {
      component: 'ominous_bottle_amplifier',
      read: (amplifier: number) => (amplifier >= 1 && amplifier <= 4 ? amplifier : undefined),
    },
    firework_rocket: {
      component: 'fireworks',
      read: ({ flightDuration: flight }: { flightDuration: number }) =>
        flight === 2 || flight === 3 ? { flight_duration: nbt.byte(flight) } : undefined,
    },
    goat_horn: {
      component: 'instrument',
      read({ instrumentId, data }: WireInstrument, { registries }) {
        const name = registries.name('instrument', instrumentId ?? data?.instrumentId ?? -1);
        return name && withNamespace(name);
      },
    },
    light: {
      component: 'block_state',
      read({ properties }: { properties: { name: string; value: string }[] }) {
        const level = properties.find(({ name }) => name === 'level')?.value ?? '';
        return /^(\d|1[0-4])$/.test(level) ? { level } : undefined;
      },
    },
  }),
);
