import type { Gesture, SurvivalUpdate } from '../../client/updates/survival.js';
import { effectId } from '../tables/effect-ids.js';
import type { Encoders } from './packet-output.js';

const STATUSES: Readonly<Record<Exclude<Gesture, 'criticalHit'>, number>> = {
  death: 3,
  finishUsing: 9,
  break_main_hand: 47,
  break_off_hand: 48,
  break_head: 49,
  break_chest: 50,
  break_legs: 51,
  break_feet: 52,
};
const CRITICAL_HIT_ANIMATION = 4;
const SHOWS_PARTICLES = 0x02;
const SHOWS_ICON = 0x04;

export const survivalEncoders: Encoders<SurvivalUpdate> = {
  hurt({ entityId, cause, attackerId, projectileId }, out) {
    // Entity ids are one too high here, so that 0 can mean none.
    out.send('damage_event', {
      entityId,
      sourceTypeId: out.registries.id('damage_type', cause),
      sourceCauseId: (attackerId ?? -1) + 1,
      sourceDirectId: (projectileId ?? attackerId ?? -1) + 1,
      sourcePosition: undefined,
    });
  },

  flinch({ entityId, yaw }, out) {
    out.send('hurt_animation', { entityId, yaw });
  },

  gesture({ entityId, gesture }, out) {
    if (gesture === 'criticalHit') out.send('animation', { entityId, animation: CRITICAL_HIT_ANIMATION });
    else out.send('entity_status', { entityId, entityStatus: STATUSES[gesture] });
  },

  deathScreen({ entityId, message }, out) {
    out.send('death_combat_event', { playerId: entityId, message: out.text(message) });
  },

  effect({ entityId, effect: { name, level, ticks, particles } }, out) {
    const id = effectId(name, out.protocol);
    if (id === undefined) return;
    const duration = ticks === Infinity ? -1 : ticks;
    const flags = particles ? SHOWS_PARTICLES | SHOWS_ICON : SHOWS_ICON;
    out.send('entity_effect', { entityId, effectId: id, amplifier: level - 1, duration, flags });
  },

  effectEnd({ entityId, name }, out) {
    const id = effectId(name, out.protocol);
    if (id !== undefined) out.send('remove_entity_effect', { entityId, effectId: id });
  },

  crack({ entityId, position, stage }, out) {
    out.send('block_break_animation', { entityId, location: position, destroyStage: stage ?? -1 });
  },

  signEditor({ position, side }, out) {
    out.send('open_sign_entity', { location: position, isFrontText: side === 'front' });
  },
};
