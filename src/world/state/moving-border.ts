import type { WorldBorder } from '@froglight/api';
import type { Update } from '../../client/updates.js';
import type { WorldClock } from './world-clock.js';

export const WIDEST_BORDER = 59_999_968;

/** A world's border, which may be on its way to another size. */
export class MovingBorder {
  target: WorldBorder;
  #startSize = 0;
  #duration = 0;
  #end = 0;

  constructor(
    private readonly clock: WorldClock,
    stored: WorldBorder = { x: 0, z: 0, size: WIDEST_BORDER, warningBlocks: 5 },
  ) {
    this.target = Object.freeze({ ...stored });
  }

  get current(): WorldBorder {
    const left = this.#ticksLeft();
    if (left === 0) return this.target;
    return { ...this.target, size: this.target.size + ((this.#startSize - this.target.size) * left) / this.#duration };
  }

  /** Without a new size, a change of size that is under way goes on. */
  set(border: Partial<WorldBorder>, duration: number): void {
    if (border.size !== undefined) {
      this.#startSize = this.current.size;
      this.#duration = duration;
      this.#end = this.clock.tickCount + duration;
    }
    const { x = this.target.x, z = this.target.z, size = this.target.size } = border;
    this.target = Object.freeze({ x, z, size, warningBlocks: border.warningBlocks ?? this.target.warningBlocks });
  }

  update(): Update {
    const { current } = this;
    if (this.clock.paused) return { type: 'border', ...current, targetSize: current.size, ticksToTarget: 0 };
    return { type: 'border', ...current, targetSize: this.target.size, ticksToTarget: this.#ticksLeft() };
  }

  #ticksLeft(): number {
    return Math.max(0, this.#end - this.clock.tickCount);
  }
}
