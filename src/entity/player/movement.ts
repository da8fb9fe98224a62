import { PlayerMoveEvent } from '@froglight/api';
import type { EffectName, Rotation, Vec3 } from '@froglight/api';
import type { ActionOf } from '../../client/actions.js';
import type { AttributeState } from '../../client/updates/entities.js';
import { checkedVector, isInBounds } from '../coordinates.js';
import type { GamePlayer } from '../game-player.js';
import { FallWatch } from '../movement/fall-watch.js';
import { MoveCheck } from '../movement/move-check.js';
import { Odometer } from '../movement/odometer.js';
import { unseat } from '../parts/riding.js';
import type { PlayerContext } from './player-context.js';

/** The most that every version's packet holds along one axis, in blocks a tick. */
const MAX_VELOCITY = 3.9;
const SPRINT_BOOST = { id: 'minecraft:sprinting', amount: 0.3, operation: 'add_multiplied_total' } as const;

/** Takes a player's moves, and tells their client when the server has put them elsewhere. */
export class Movement {
  readonly falls: FallWatch;
  readonly odometer: Odometer = new Odometer();
  readonly #check: MoveCheck | undefined;
  #teleportId = 0;
  /** Until the client confirms a teleport, its moves start from where it was before. */
  #unconfirmed = true;

  constructor(
    private readonly player: GamePlayer,
    private readonly context: PlayerContext,
  ) {
    this.falls = new FallWatch(player, context.events);
    this.#check = context.checksMovement ? new MoveCheck(player, context.now) : undefined;
  }

  accept({ position, rotation = this.player.rotation, onGround }: ActionOf<'move'>): void {
    if (this.#unconfirmed) return;
    const { player } = this;
    const from = player.position;
    if (player.vehicle) this.falls.reset();
    if (!position || player.vehicle) return this.#step(from, rotation, onGround);
    const setBack = isInBounds(position) ? this.#check?.refuse(from, position) : from;
    if (setBack) return this.#putAt(setBack, rotation);
    if (this.#isCancelled(from, position)) {
      this.#check?.takeBack(from, position);
      return this.#putAt(from, rotation);
    }
    // A listener may have kicked the player, or sent their position anew.
    if (this.#unconfirmed || !player.connected) return;
    this.#step(position, rotation, onGround);
  }

  confirm(id: number): void {
    if (id === this.#teleportId) this.#unconfirmed = false;
  }

  /** Puts the player elsewhere in their world. */
  jumpTo(position: Vec3, rotation: Rotation): void {
    unseat(this.player);
    this.falls.reset();
    this.#check?.startFrom(position);
    this.#putAt(position, rotation);
  }

  /** For a client that has just entered a world. */
  start(): void {
    this.falls.reset();
    this.player.posture.follow();
    this.#check?.startFrom(this.player.position);
    this.#sendPosition();
    this.sendAttributes(this.player.changedAttributes);
  }

  /** A client replaces all of an attribute's modifiers, the one that it added for sprinting included. */
  sendAttributes(states: readonly AttributeState[]): void {
    if (states.length === 0) return;
    const { player } = this;
    const attributes = states.map((state) => {
      if (state.name !== 'movement_speed' || !player.sprinting) return state;
      return { ...state, modifiers: [...state.modifiers.filter(({ id }) => id !== SPRINT_BOOST.id), SPRINT_BOOST] };
    });
    this.#check?.followAttributes();
    player.send({ type: 'attributes', entityId: player.id, attributes });
  }

  setVelocity(wanted: Vec3): void {
    const { x, y, z } = checkedVector('A velocity', wanted);
    const limit = (speed: number): number => Math.max(-MAX_VELOCITY, Math.min(MAX_VELOCITY, speed));
    const velocity = { x: limit(x), y: limit(y), z: limit(z) };
    this.#check?.allowThrow(velocity);
    this.player.send({ type: 'velocity', entityId: this.player.id, velocity });
  }

  honourOldAbilities(): void {
    this.#check?.honourOldAbilities();
  }

  /** Called after potion effects have changed. */
  allowEffects(levelOf: (effect: EffectName) => number): void {
    this.#check?.followEffects(levelOf);
    this.player.posture.setLevitating(levelOf('levitation') > 0);
  }

  #step(position: Vec3, rotation: Rotation, onGround: boolean): void {
    const { player } = this;
    const { position: from, onGround: wasOnGround } = player;
    player.image.beforeStep();
    player.place(position, rotation, onGround);
    if (position !== from) player.view.follow();
    if (this.context.odometers.users > 0) this.odometer.follow(player, from, wasOnGround);
    player.posture.follow();
    this.falls.follow(from, wasOnGround);
  }

  #putAt(position: Vec3, rotation: Rotation): void {
    this.player.place(position, rotation, false);
    this.player.posture.follow();
    this.player.view.follow();
    this.player.view.showGround();
    this.#sendPosition();
  }

  #sendPosition(): void {
    const { position, rotation } = this.player;
    this.#unconfirmed = true;
    this.player.send({ type: 'teleport', id: ++this.#teleportId, position, rotation });
  }

  #isCancelled(from: Vec3, to: Vec3): boolean {
    const { events } = this.context;
    if (!events.hasListeners(PlayerMoveEvent, this.player.world.name)) return false;
    if (from.x === to.x && from.y === to.y && from.z === to.z) return false;
    return events.emit(new PlayerMoveEvent(this.player, from, to)).cancelled;
  }
}
