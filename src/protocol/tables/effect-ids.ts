import type { EffectName } from '@froglight/api';
import { EFFECT_NAMES } from '../../data/generated/effect-names.js';

const NAUTILUS_SINCE = 774;

/** `undefined` for an effect that the version lacks. */
export function effectId(name: EffectName, protocol: number): number | undefined {
  return name === 'breath_of_the_nautilus' && protocol < NAUTILUS_SINCE ? undefined : EFFECT_NAMES.indexOf(name);
}
