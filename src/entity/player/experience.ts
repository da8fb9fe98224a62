import { checkInteger, checkNumber } from '../../world/checks.js';
import type { GamePlayer } from '../game-player.js';

const HIGHEST_LEVEL = 2 ** 31 - 1;

export function checkExperience(level: number, progress: number): void {
  checkInteger('A level', level, 0, HIGHEST_LEVEL);
  checkNumber('A levelProgress', progress, 0, 1);
}

/** The number and the bar above a player's hotbar. Only plugins change them. */
export class Experience {
  #level = 0;
  #progress = 0;

  constructor(private readonly player: GamePlayer) {}

  get level(): number {
    return this.#level;
  }

  get progress(): number {
    return this.#progress;
  }

  set(level: number, progress: number): void {
    checkExperience(level, progress);
    if (level === this.#level && progress === this.#progress) return;
    this.#level = level;
    this.#progress = progress;
    this.#send();
  }

  /** For a client that has just entered a world, and so shows none. */
  show(): void {
    if (this.#level > 0 || this.#progress > 0) this.#send();
  }

  #send(): void {
    this.player.send({ type: 'experience', level: this.#level, progress: this.#progress });
  }
}
