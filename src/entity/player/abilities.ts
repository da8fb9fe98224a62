import type { GameMode, World } from '@froglight/api';
import type { GamePlayer } from '../game-player.js';

export const GAME_MODES: readonly GameMode[] = ['survival', 'creative', 'adventure', 'spectator'];
const FLY_SPEED = 0.05;
const WALK_SPEED = 0.1;
const MAX_FLY_SPEED = 20;

export function defaultModeOf(world: World): GameMode {
  return world.gameplay.gameMode ?? 'survival';
}

/** A player's game mode, and what it and plugins let them do. */
export class Abilities {
  #gameMode: GameMode = 'survival';
  #canFly = false;
  #flying = false;
  #flySpeed = 1;

  constructor(private readonly player: GamePlayer) {}

  get gameMode(): GameMode {
    return this.#gameMode;
  }

  get canFly(): boolean {
    return this.#canFly;
  }

  get flying(): boolean {
    return this.#flying;
  }

  get flySpeed(): number {
    return this.#flySpeed;
  }

  /** Whether the mode itself, rather than a plugin, gives flight. */
  get modeFlies(): boolean {
    return this.#gameMode === 'creative' || this.#gameMode === 'spectator';
  }

  /** Fires no event. */
  setGameMode(gameMode: GameMode): void {
    this.player.movement.honourOldAbilities();
    this.#gameMode = gameMode;
    this.player.send({ type: 'gameMode', gameMode });
    this.setFlight(this.modeFlies, this.#flying);
  }

  /** A spectator always flies: their client passes through blocks, and would fall out of the world. */
  setFlight(canFly: boolean, flying: boolean): void {
    const spectator = this.#gameMode === 'spectator';
    this.player.movement.honourOldAbilities();
    this.#canFly = canFly || spectator;
    this.#flying = (canFly && flying) || spectator;
    this.send();
    this.player.appearance.refresh();
  }

  setFlySpeed(speed: number): void {
    if (typeof speed !== 'number' || !(speed >= 0 && speed <= MAX_FLY_SPEED)) {
      throw new RangeError(`flySpeed must be from 0 to ${MAX_FLY_SPEED}, not ${speed}.`);
    }
    this.player.movement.honourOldAbilities();
    this.#flySpeed = speed;
    this.send();
  }

  /** The client says that it took off or landed. */
  acceptFlying(flying: boolean): void {
    if (flying ? !this.#canFly : this.#gameMode === 'spectator') return this.send();
    this.#flying = flying;
    this.player.appearance.refresh();
  }

  send(): void {
    this.player.send({
      type: 'abilities',
      invulnerable: this.modeFlies,
      flying: this.#flying,
      canFly: this.#canFly,
      instantBuild: this.#gameMode === 'creative',
      flySpeed: FLY_SPEED * this.#flySpeed,
      walkSpeed: WALK_SPEED,
    });
  }
}
