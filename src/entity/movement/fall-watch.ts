import { EntityLandEvent, PlayerJumpEvent } from '@froglight/api';
import type { Vec3 } from '@froglight/api';
import { FLUID } from '../../data/block-facts.js';
import type { EventBus } from '../../events/event-bus.js';
import type { GamePlayer } from '../game-player.js';
import { NO_SUPPORT, statesNamed } from './block-probes.js';
import { footholdAt } from './foothold.js';

/** A little more than a jump, whose landings are of no interest. */
export const SHORTEST_FALL = 1.5;
/** The least that the first step of a jump rises, which is on honey. */
const JUMP_STEP = 0.2;
/** A descent with wings that is slower than this, in blocks a move, is a glide. */
const GLIDE_STEP = 0.5;
const EDGES = [-0.29, 0.29];
const CATCHES = statesNamed(/vine|^(ladder|scaffolding|cobweb|powder_snow|sweet_berry_bush)$/);

/** Notices a player's jumps and landings. Whether they touch the ground is judged by the blocks, not by their word alone. */
export class FallWatch {
  #fallen = 0;

  constructor(
    private readonly player: GamePlayer,
    private readonly events: EventBus,
  ) {}

  get fallen(): number {
    return this.#fallen;
  }

  reset(): void {
    this.#fallen = 0;
  }

  /** Called when a move has been taken. */
  follow(from: Vec3, wasOnGround: boolean): void {
    const { player, events } = this;
    const { position, onGround } = player;
    const rise = position.y - from.y;
    if (rise === 0 && this.#fallen === 0) return;
    if (rise < 0) this.#fallen = this.#isCaught(from, position) ? 0 : this.#fallen - rise;
    if (this.#fallen > 0 && (onGround || rise >= 0)) this.#land(rise > 0 ? from : position, rise > 0);
    const jumps = rise > JUMP_STEP && wasOnGround && !onGround && !player.flying;
    if (jumps && events.hasListeners(PlayerJumpEvent, player.world.name)) events.emit(new PlayerJumpEvent(player));
  }

  #land(position: Vec3, rises: boolean): void {
    const distance = this.#fallen;
    const supported = footholdAt(this.player, position) !== NO_SUPPORT;
    if (supported || rises) this.#fallen = 0;
    if (!supported || distance <= SHORTEST_FALL) return;
    const { x, y, z } = position;
    if (EDGES.some((dx) => EDGES.some((dz) => this.#catches(x + dx, y, z + dz)))) return;
    this.events.emit(new EntityLandEvent(this.player, distance));
  }

  #isCaught(from: Vec3, to: Vec3): boolean {
    const { flying, posture } = this.player;
    if (flying) return true;
    if (from.y - to.y < GLIDE_STEP && posture.wearsWings) return true;
    for (let y = Math.floor(to.y); y < from.y; y++) if (this.#catches(to.x, y, to.z)) return true;
    return false;
  }

  #catches(x: number, y: number, z: number): boolean {
    const state = this.player.world.stateAt(Math.floor(x), Math.floor(y), Math.floor(z));
    return FLUID[state] !== 0 || CATCHES[state] === 1;
  }
}
