import type { Effect, ItemStack } from '@froglight/api';
import { POTION_NAMES } from '@froglight/api/host';
import { extrasOf } from '../../data/item-extras.js';
import { effectId } from '../tables/effect-ids.js';
import { wrapsInstrument } from '../tables/instrument-form.js';
import type { PacketOutput } from './packet-output.js';

/** One of a stack's components, as the serializer takes it. */
export interface WireComponent {
  readonly type: string;
  readonly data: unknown;
}

/** Leaves out those that the version lacks. */
function onWire(
  effects: readonly Effect[],
  { protocol }: PacketOutput,
  form: (id: number, effect: Effect) => object,
): object[] {
  return effects.flatMap((effect) => {
    const id = effectId(effect.name, protocol);
    return id === undefined ? [] : [form(id, effect)];
  });
}

const durationOf = ({ ticks }: Effect): number => (ticks === Infinity ? -1 : ticks);

function potionOf(item: ItemStack, out: PacketOutput): object | undefined {
  const custom = extrasOf(item).potion_contents;
  if (!item.potion && !custom) return undefined;
  return {
    potionId: item.potion && POTION_NAMES.indexOf(item.potion),
    customColor: custom?.color,
    customEffects: onWire(custom?.effects ?? [], out, (id, effect) => {
      const shown = { ambient: false, showParticles: effect.particles, showIcon: true };
      return { id, details: { amplifier: effect.level - 1, duration: durationOf(effect), ...shown } };
    }),
  };
}

function instrumentOf(name: string, { protocol, registries }: PacketOutput): object | undefined {
  const instrumentId = registries.id('instrument', name);
  if (instrumentId === undefined) return undefined;
  return wrapsInstrument(protocol) ? { hasHolder: true, data: { instrumentId } } : { instrumentId };
}

/** The components for a stack's potion and extras. */
export function extraComponents(item: ItemStack, out: PacketOutput): WireComponent[] {
  const extras = extrasOf(item);
  const { suspicious_stew_effects: stew, block_state: state, written_book_content: book } = extras;
  const pages = extras.writable_book_content?.map((content) => ({ content }));
  const components = {
    item_name: extras.item_name && out.text(extras.item_name),
    rarity: extras.rarity,
    custom_model_data: extras.custom_model_data,
    potion_contents: potionOf(item, out),
    suspicious_stew_effects: stew && {
      effects: onWire(stew, out, (id, effect) => ({ effect: id, duration: durationOf(effect) })),
    },
    ominous_bottle_amplifier: extras.ominous_bottle_amplifier,
    fireworks: extras.fireworks === undefined ? undefined : { flightDuration: extras.fireworks, explosions: [] },
    instrument: extras.instrument === undefined ? undefined : instrumentOf(extras.instrument, out),
    block_state: state && { properties: Object.entries(state).map(([name, value]) => ({ name, value })) },
    writable_book_content: pages && { pages },
    // Its pages are sent when it is opened, so that a chest full of books still fits into a packet.
    written_book_content: book && { ...book, rawTitle: book.title, pages: [], resolved: true },
  };
  return Object.entries(components).flatMap(([type, data]) => (data === undefined ? [] : [{ type, data }]));
}
