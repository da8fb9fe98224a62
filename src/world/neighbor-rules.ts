import type { BlockFace, Vec3, World } from '@froglight/api';
import { Component } from '../core/component.js';
import { IS_AIR } from '../data/block-facts.js';
import type { StateId } from '../data/chunk-data.js';
import { STEP_X, STEP_Y, STEP_Z } from './light/light-rules.js';

/** A world as rules see it. It is a `GameWorld`. */
export interface RuledWorld extends World {
  stateAt(x: number, y: number, z: number): StateId;
  setState(x: number, y: number, z: number, state: StateId): void;
  refusal(x: number, y: number, z: number, state: StateId): string | undefined;
}

/** The state that a block should have now that the one on its side `towards` has changed. */
export type NeighborRule = (world: RuledWorld, position: Vec3, state: StateId, towards: BlockFace) => StateId;

/** Hears of changes once the rules have had their say. It may change blocks itself. */
export interface BlockObserver {
  /** Whether it would do anything if a block of this state were placed. */
  heedsPlacing(state: StateId): boolean;
  placed(world: RuledWorld, position: Vec3): void;
  neighborChanged(world: RuledWorld, position: Vec3, state: StateId, towards: BlockFace): void;
}

/** In the order of the steps. */
export const FACES: readonly BlockFace[] = ['down', 'up', 'north', 'south', 'west', 'east'];

/** Ends a chain of reactions that would never settle. */
const LONGEST_CHAIN = 100_000;

/** How blocks react to their neighbours: fences connect, and the halves of a door go together. */
@Component()
export class NeighborRules {
  observer: BlockObserver | undefined;
  readonly #rules: NeighborRule[] = [];
  readonly #waiting: (() => void)[] = [];

  /** A rule that has nothing to change returns the state that it was given. */
  add(rule: NeighborRule): void {
    this.#rules.push(rule);
  }

  /** Lets the six blocks around a changed one react, and those around each that does. */
  changed(world: RuledWorld, x: number, y: number, z: number): void {
    this.placed(world, x, y, z);
    this.#inTurn(() => {
      for (let side = 0; side < 6; side++) {
        this.#react(world, x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side], FACES[side ^ 1]);
      }
    });
  }

  /** Tells the observer of a new block. */
  placed(world: RuledWorld, x: number, y: number, z: number): void {
    const { observer } = this;
    if (observer?.heedsPlacing(world.stateAt(x, y, z))) this.#inTurn(() => observer.placed(world, { x, y, z }));
  }

  /** Lets one block react to a change on one side. */
  notify(world: RuledWorld, x: number, y: number, z: number, towards: BlockFace): void {
    if (IS_AIR[world.stateAt(x, y, z)]) return;
    this.#inTurn(() => this.#react(world, x, y, z, towards));
  }

  #inTurn(step: () => void): void {
    if (this.#waiting.push(step) > 1) return;
    try {
      for (let next = 0; next < this.#waiting.length && next < LONGEST_CHAIN; next++) this.#waiting[next]();
    } finally {
      this.#waiting.length = 0;
    }
  }

  #react(world: RuledWorld, x: number, y: number, z: number, towards: BlockFace): void {
    const before = world.stateAt(x, y, z);
    if (IS_AIR[before]) return;
    const position = { x, y, z };
    let state = before;
    for (const rule of this.#rules) state = rule(world, position, state, towards);
    if (state !== before && world.refusal(x, y, z, state) === undefined) world.setState(x, y, z, state);
    this.observer?.neighborChanged(world, position, world.stateAt(x, y, z), towards);
  }
}
