import type { EffectName, Vec3 } from '@froglight/api';
import type { GamePlayer } from '../game-player.js';
import { FlightCheck } from './flight-check.js';
import { footholdAt } from './foothold.js';
import { crossesWall } from './wall-check.js';

// Speeds in blocks a tick, each above the most that a real client keeps up.
const ON_FOOT = 1;
const IN_FLIGHT = 1.5;
const SPECTATING = 5;
const GLIDING = 4;
/** The longest single move at an ordinary speed, in blocks. A falling player covers 4. */
const LONGEST_STEP = 10;
/** After a stall the moves of this many ticks may arrive at once. */
const LAG_TICKS = 200;
/** How long a client may go on as before, until it hears of a change. Its round trip is added. */
const GRACE_TICKS = 40;
/** A throw of one block a tick carries less than this many blocks, and rises for less than this many ticks. */
const THROW_FACTOR = 15;
/** What each level of these effects adds to a rise, in blocks a tick. */
const JUMP_BOOST = 0.1;
const LEVITATION = 0.05;
/** With depth strider, a dolphin's grace nearly doubles `ON_FOOT`. */
const DOLPHIN_PACE = 2.5;
/** Drag limits a fall to less than this many times the gravity. */
const TERMINAL_FACTOR = 50;

/** What one source, such as potion effects, lets a player do. */
interface Powers {
  /** A multiple of the usual pace on foot. */
  pace: number;
  /** Further speed up or down, in blocks a tick. */
  lift: number;
  /** Whether their moves cannot be told from flight. */
  flies: boolean;
}

/** Decides whether a player can have made a move. */
export class MoveCheck {
  readonly #flight: FlightCheck;
  /** Blocks that they may still cover. Time adds to it, so moves that lag bunched together pass. */
  #allowance = ON_FOOT * LAG_TICKS;
  #refilledAt: number;
  /** Until then they may fly, and move as fast as `#graceSpeed`. */
  #graceEnd = -Infinity;
  #graceSpeed = 0;
  readonly #attributes: Powers = { pace: 1, lift: 0, flies: false };
  readonly #effects: Powers = { pace: 1, lift: 0, flies: false };
  readonly #wings: Powers = { pace: 1, lift: 0, flies: false };

  /** `now` counts ticks, with fractions. */
  constructor(
    private readonly player: GamePlayer,
    private readonly now: () => number,
  ) {
    this.#flight = new FlightCheck(player.position);
    this.#refilledAt = now();
  }

  /** The server has put the player here. */
  startFrom(position: Vec3): void {
    this.#flight.reset(position);
  }

  /** Makes room for a throw by the server. */
  allowThrow({ x, y, z }: Vec3): void {
    const speed = Math.hypot(x, y, z);
    this.#allowance += speed * THROW_FACTOR;
    this.#grant(this.#ownSpeed() + speed, speed * THROW_FACTOR);
  }

  /** Called before abilities change, because the client uses the old ones until it hears. */
  honourOldAbilities(): void {
    if (this.#mayFly()) this.#grant(this.#ownSpeed(), 0);
  }

  /** Called after attributes have changed. */
  followAttributes(): void {
    const { attributes } = this.player;
    const [jump, gravity, step] = (['jump_strength', 'gravity', 'step_height'] as const).map((name) =>
      attributes.get(name),
    );
    const leaps = jump > 0.43 || gravity < 0.079 || step > 1;
    this.#change(this.#attributes, {
      pace: Math.max(1, attributes.get('movement_speed') * 10),
      lift: (leaps ? jump + step : 0) + (gravity < 0 || gravity > 0.081 ? Math.abs(gravity) * TERMINAL_FACTOR : 0),
      flies: leaps,
    });
  }

  /** Effects on walking speed are attributes. A client applies these others by itself. */
  followEffects(levelOf: (effect: EffectName) => number): void {
    const lift = levelOf('jump_boost') * JUMP_BOOST + levelOf('levitation') * LEVITATION;
    this.#change(this.#effects, {
      pace: levelOf('dolphins_grace') > 0 ? DOLPHIN_PACE : 1,
      lift,
      flies: lift > 0 || levelOf('slow_falling') > 0,
    });
  }

  /** Where to put the player back to, or `undefined` if the move is possible. */
  refuse(from: Vec3, to: Vec3): Vec3 | undefined {
    const { player } = this;
    this.#followWings();
    const now = this.now();
    const inGrace = now < this.#graceEnd;
    const speed = inGrace ? Math.max(this.#ownSpeed(), this.#graceSpeed) : this.#ownSpeed();
    if (!this.#spend(from, to, speed, now)) return from;
    if (player.gameMode !== 'spectator' && player.scale >= 1 && crossesWall(player.world, from, to)) return from;
    if (inGrace || this.#mayFly()) {
      this.#flight.reset(to);
    } else if (!this.#flight.allows(from, to, footholdAt(player, to))) {
      // A client does not fall in a chunk that it lacks.
      const flies = player.view.shows(Math.floor(to.x / 16), Math.floor(to.z / 16));
      this.#flight.reset(flies ? this.#flight.anchor : to);
      if (flies) return this.#flight.anchor;
    }
    return undefined;
  }

  /** A move that passed was not taken after all, so a later flight must not be undone to its end. */
  takeBack(from: Vec3, to: Vec3): void {
    if (this.#flight.anchor === to) this.#flight.anchor = from;
  }

  #spend(from: Vec3, to: Vec3, speed: number, now: number): boolean {
    const across = (to.x - from.x) ** 2 + (to.z - from.z) ** 2;
    const rise = to.y - from.y;
    if (across + rise ** 2 > Math.max(LONGEST_STEP, 2 * speed) ** 2) return false;
    const distance = Math.sqrt(across + Math.max(0, rise) ** 2);
    this.#allowance = Math.min(this.#allowance + (now - this.#refilledAt) * speed, speed * LAG_TICKS);
    this.#refilledAt = now;
    if (distance > this.#allowance) return false;
    this.#allowance -= distance;
    return true;
  }

  #grant(speed: number, ticks: number): void {
    const now = this.now();
    this.#graceSpeed = now < this.#graceEnd ? Math.max(this.#graceSpeed, speed) : speed;
    this.#graceEnd = Math.max(this.#graceEnd, now + ticks + GRACE_TICKS + this.player.ping / 50);
  }

  /** What is taken away still acts until the client hears of it, and the momentum that it gave lasts longer. */
  #change(powers: Powers, next: Powers): void {
    if (next.pace < powers.pace || next.lift < powers.lift || (powers.flies && !next.flies)) {
      this.#grant(this.#ownSpeed(), this.#ownSpeed() * THROW_FACTOR);
    }
    Object.assign(powers, next);
  }

  #followWings(): void {
    const { wearsWings } = this.player.posture;
    if (wearsWings !== this.#wings.flies) this.#change(this.#wings, { pace: 1, lift: 0, flies: wearsWings });
  }

  #ownSpeed(): number {
    const { canFly, flySpeed, gameMode } = this.player;
    const flying = canFly ? (gameMode === 'spectator' ? SPECTATING : IN_FLIGHT) * flySpeed : 0;
    const walking = ON_FOOT * this.#attributes.pace * this.#effects.pace;
    return Math.max(flying, this.#wings.flies ? GLIDING : 0, walking) + this.#attributes.lift + this.#effects.lift;
  }

  #mayFly(): boolean {
    return this.player.canFly || this.#attributes.flies || this.#effects.flies || this.#wings.flies;
  }
}
