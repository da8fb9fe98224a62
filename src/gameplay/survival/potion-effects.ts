import type { Effect, EffectName, ItemStack } from '@froglight/api';
import { extrasOf } from '../../data/item-extras.js';

/** The ticks of the plain and the long kind, and the ticks and level of the strong one. */
type Brew = readonly [name: EffectName, plain: number, long?: number, strong?: readonly [ticks: number, level: number]];

const BREWS: Readonly<Record<string, Brew>> = {
  night_vision: ['night_vision', 3600, 9600],
  invisibility: ['invisibility', 3600, 9600],
  leaping: ['jump_boost', 3600, 9600, [1800, 2]],
  fire_resistance: ['fire_resistance', 3600, 9600],
  swiftness: ['speed', 3600, 9600, [1800, 2]],
  slowness: ['slowness', 1800, 4800, [400, 4]],
  water_breathing: ['water_breathing', 3600, 9600],
  healing: ['instant_health', 1, undefined, [1, 2]],
  harming: ['instant_damage', 1, undefined, [1, 2]],
  poison: ['poison', 900, 1800, [432, 2]],
  regeneration: ['regeneration', 900, 1800, [450, 2]],
  strength: ['strength', 3600, 9600, [1800, 2]],
  weakness: ['weakness', 1800, 4800],
  luck: ['luck', 6000],
  slow_falling: ['slow_falling', 1800, 4800],
  wind_charged: ['wind_charged', 3600],
  weaving: ['weaving', 3600],
  oozing: ['oozing', 3600],
  infested: ['infested', 3600],
};

const effect = (name: EffectName, ticks: number, level = 1): Effect => ({ name, ticks, level, particles: true });

function brewed(potion: string): Effect[] {
  const [, kind, base] = /^(?:(long|strong)_)?(.*)$/.exec(potion)!;
  if (base === 'turtle_master') {
    const ticks = kind === 'long' ? 800 : 400;
    const [slowness, resistance] = kind === 'strong' ? [6, 4] : [4, 3];
    return [effect('slowness', ticks, slowness), effect('resistance', ticks, resistance)];
  }
  if (!Object.hasOwn(BREWS, base)) return [];
  const [name, plain, long, strong] = BREWS[base];
  return [kind === 'strong' ? effect(name, ...strong!) : effect(name, kind === 'long' ? long! : plain)];
}

/** What a potion or a suspicious stew does to whoever swallows it. */
export function effectsInside(stack: ItemStack): Effect[] {
  const { potion_contents: custom, suspicious_stew_effects: stew = [] } = extrasOf(stack);
  // Whatever duration it was given, an instant effect acts once.
  const added = custom?.effects.map((each) => (each.name.startsWith('instant_') ? { ...each, ticks: 1 } : each));
  return [...brewed(stack.potion ?? ''), ...(added ?? []), ...stew];
}
