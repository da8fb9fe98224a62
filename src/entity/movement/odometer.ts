import { Odometers } from '@froglight/api';
import type { OdometerReading, Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';

/** The least that a client rises in the first tick of a jump, even on honey. */
const JUMP_STEP = 0.2;

interface Mover {
  readonly position: Vec3;
  readonly onGround: boolean;
  readonly flying: boolean;
  readonly sprinting: boolean;
  readonly sneaking: boolean;
}

/** One player's running totals. It runs for every move, so it allocates nothing. */
export class Odometer implements OdometerReading {
  walked: number = 0;
  sprinted: number = 0;
  crouched: number = 0;
  flown: number = 0;
  jumps: number = 0;

  /** Called when a move has been taken. */
  follow(mover: Mover, from: Vec3, wasOnGround: boolean): void {
    const { position } = mover;
    const rise = position.y - from.y;
    const squared = (position.x - from.x) ** 2 + (position.z - from.z) ** 2;
    if (mover.flying) {
      this.flown += Math.sqrt(squared + rise * rise);
      return;
    }
    if (mover.sneaking) this.crouched += Math.sqrt(squared);
    else if (mover.sprinting) this.sprinted += Math.sqrt(squared);
    else this.walked += Math.sqrt(squared);
    if (wasOnGround && !mover.onGround && rise > JUMP_STEP) this.jumps++;
  }
}

/** Gives plugins `Odometers`, and says whether any of them wants moves counted. */
@Component()
export class OdometerSwitch {
  users: number = 0;

  constructor(services: Services) {
    services.provide(Odometers, (scope) => ({
      start: () => {
        this.users++;
        return scope.own(() => this.users--);
      },
      read(player) {
        const odometer = (player as { movement?: { odometer: Odometer } } | undefined)?.movement?.odometer;
        if (!odometer) throw new TypeError(`A player is needed, not ${String(player)}.`);
        return { ...odometer };
      },
    }));
  }
}
