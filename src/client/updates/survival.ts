import type { DamageCause, Effect, EffectName, Text, Vec3 } from '@froglight/api';

/** Something brief that a client acts out for an entity. */
export type Gesture = 'death' | 'finishUsing' | 'criticalHit' | `break_${BreakableSlot}`;
type BreakableSlot = 'main_hand' | 'off_hand' | 'head' | 'chest' | 'legs' | 'feet';

export type SurvivalUpdate =
  | {
      readonly type: 'hurt';
      readonly entityId: number;
      readonly cause: DamageCause;
      readonly attackerId: number | undefined;
      readonly projectileId: number | undefined;
    }
  /** Tilts a player's own view away from a blow. `yaw` is its direction, from where they look. */
  | { readonly type: 'flinch'; readonly entityId: number; readonly yaw: number }
  | { readonly type: 'gesture'; readonly entityId: number; readonly gesture: Gesture }
  | { readonly type: 'deathScreen'; readonly entityId: number; readonly message: Text }
  | { readonly type: 'effect'; readonly entityId: number; readonly effect: Effect }
  | { readonly type: 'effectEnd'; readonly entityId: number; readonly name: EffectName }
  /** Each digger has one crack. Its stage is from 0 to 9, and `undefined` takes it away. */
  | { readonly type: 'crack'; readonly entityId: number; readonly position: Vec3; readonly stage: number | undefined }
  | { readonly type: 'signEditor'; readonly position: Vec3; readonly side: 'front' | 'back' };

export type SurvivalAction =
  | { readonly type: 'respawn' | 'requestStatistics' }
  /** Four lines, without control characters or formatting codes. */
  | {
      readonly type: 'writeSign';
      readonly position: Vec3;
      readonly side: 'front' | 'back';
      readonly lines: readonly string[];
    };
