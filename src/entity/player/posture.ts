import { FLUID, WATER } from '../../data/block-facts.js';
import type { GamePlayer } from '../game-player.js';
import { hitsBlock } from '../movement/block-probes.js';

/** A crawling player has the pose of a swimming one. */
const POSES = {
  standing: { height: 1.8, eyeHeight: 1.62 },
  crouching: { height: 1.5, eyeHeight: 1.27 },
  swimming: { height: 0.6, eyeHeight: 0.4 },
  fall_flying: { height: 0.6, eyeHeight: 0.4 },
} as const;
type Pose = keyof typeof POSES;

/** Whether a player stands, crouches, crawls, swims or glides. A client says only when a glide begins. */
export class Posture {
  #pose: Pose = 'standing';
  #swimming = false;
  #gliding = false;
  #levitates = false;

  constructor(private readonly player: GamePlayer) {}

  get pose(): Pose {
    return this.#pose;
  }

  get swimming(): boolean {
    return this.#swimming;
  }

  get gliding(): boolean {
    return this.#gliding;
  }

  get height(): number {
    return POSES[this.#pose].height * this.player.scale;
  }

  get eyeHeight(): number {
    return POSES[this.#pose].eyeHeight * this.player.scale;
  }

  get wearsWings(): boolean {
    return this.player.inventory.getEquipment('chest')?.type === 'minecraft:elytra';
  }

  /** Levitation ends a glide. */
  setLevitating(levitates: boolean): void {
    this.#levitates = levitates;
    this.follow();
  }

  /** The client has spread its wings, and keeps them spread until it is told otherwise. */
  startGliding(): void {
    this.#gliding = this.#canGlide();
    this.player.appearance.refresh();
    this.player.appearance.sendOwn();
  }

  /** Called after a move. Viewers are told only of a change. */
  follow(): void {
    if (this.update()) this.player.appearance.refresh();
  }

  /** Works the posture out anew, and says whether it has changed. */
  update(): boolean {
    const landed = this.#gliding && !this.#canGlide();
    const swimming = this.#swims();
    const changed = landed || swimming !== this.#swimming;
    const before = this.#pose;
    if (landed) this.#gliding = false;
    this.#swimming = swimming;
    this.#pose = this.#choosePose();
    if (landed) this.player.appearance.sendOwn();
    return changed || this.#pose !== before;
  }

  #canGlide(): boolean {
    const { onGround, flying, vehicle, dead } = this.player;
    return !onGround && !flying && !vehicle && !dead && !this.#levitates && this.wearsWings && !this.#isWet(0);
  }

  /** It begins with a sprint under water, and lasts while the sprint does and any of the body is wet. */
  #swims(): boolean {
    const { sprinting, flying, vehicle } = this.player;
    if (!sprinting || flying || vehicle) return false;
    return this.#swimming ? this.#isWet(0) || this.#isWet(this.height) : this.#isWet(0) && this.#isWet(this.eyeHeight);
  }

  #choosePose(): Pose {
    if (this.#gliding) return 'fall_flying';
    if (this.#swimming) return 'swimming';
    const { sneaking, flying, vehicle, gameMode } = this.player;
    // In flight the sneak key descends instead.
    const wanted = sneaking && !flying ? 'crouching' : 'standing';
    if (gameMode === 'spectator' || vehicle || this.#fits(wanted)) return wanted;
    if (this.#fits('crouching')) return 'crouching';
    return this.#fits('swimming') ? 'swimming' : wanted;
  }

  #fits(pose: Pose): boolean {
    const { world, position, width, scale } = this.player;
    return !hitsBlock(world, position, position, { half: width / 2, height: POSES[pose].height * scale });
  }

  #isWet(aboveFeet: number): boolean {
    const { world, position } = this.player;
    const state = world.stateAt(Math.floor(position.x), Math.floor(position.y + aboveFeet), Math.floor(position.z));
    return FLUID[state] === WATER;
  }
}
