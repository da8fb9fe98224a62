import { setTimeout as sleep } from 'node:timers/promises';
import type { MockAuth } from '../../../test/support/mock-auth.js';
import { percentile } from '../figures.js';
import { Walker } from './walker.js';

const JOINING_AT_ONCE = 10;
const MOST_PLAYERS = 2000;
const JOIN_TIMEOUT_MILLISECONDS = 240_000;
const STEP_MILLISECONDS = 50;
/** The pitch that carries the time counts round in this many 256ths of a turn. */
const SIGNALS = 60;
const STEPS_PER_SIGNAL = 5;

export interface CrowdOptions {
  readonly players: number;
  /** The server puts `walkerN` into world N modulo this. */
  readonly worlds?: number;
  /** With it, they log in online and encrypt. */
  readonly auth?: MockAuth;
}

export interface Walk {
  readonly seconds: number;
  /** Of each other player, a second, as the first one sees them. */
  readonly moves: number;
  /** From one player's turn of the head to another's seeing it, in milliseconds. */
  readonly delayP95: number;
  readonly longestSilence: number;
  readonly megabytesPerSecond: number;
}

/** Players who walk in each other's view at 20 steps a second. The first follows the others as a client would. */
export class Crowd {
  readonly walkers: Walker[] = [];
  /** From the first connection until the last player has their place and chunks. */
  joinSeconds: number = 0;
  readonly #seen = new Map<number, { x: number; z: number }>();
  readonly #signalledAt: number[] = [];
  #moves = 0;
  #delays: number[] = [];
  #steps = 0;
  #lastSignal = 0;

  private constructor(private readonly worlds: number) {}

  static async join(port: number, { players, worlds = 1, auth }: CrowdOptions): Promise<Crowd> {
    const crowd = new Crowd(worlds);
    const { walkers } = crowd;
    const began = performance.now();
    const until = async (done: () => boolean): Promise<void> => {
      while (!done() && performance.now() - began < JOIN_TIMEOUT_MILLISECONDS) await sleep(5);
    };
    const joining = (): number => walkers.filter(({ position, link }) => !position && !link.closed).length;
    const lastChunks = (): number => Math.max(...walkers.map(({ chunksAt }) => chunksAt));
    while (walkers.length < Math.min(players, MOST_PLAYERS)) {
      await until(() => joining() < JOINING_AT_ONCE);
      walkers.push(new Walker(walkers.length, port, auth));
      if (walkers.length === 1) walkers[0].onPlay = () => crowd.#watch();
    }
    await until(() => joining() === 0 && performance.now() - lastChunks() > 1500);
    crowd.joinSeconds = (lastChunks() - began) / 1000;
    // Until now, a plugin may have been taking them to their worlds.
    for (const walker of walkers) walker.corrections = 0;
    await crowd.walk(2);
    return crowd;
  }

  get online(): number {
    return this.walkers.filter(({ position, link }) => position && !link.closed).length;
  }

  /** The others in the first player's world. */
  get #company(): Walker[] {
    return this.walkers.filter(({ index }) => index > 0 && index % this.worlds === 0);
  }

  async walk(seconds: number): Promise<Walk> {
    const links = this.walkers.map(({ link }) => link);
    const bytesRead = (): number => links.reduce((sum, link) => sum + link.bytesRead, 0);
    const [began, bytesBefore] = [performance.now(), bytesRead()];
    this.#moves = 0;
    this.#delays = [];
    for (let step = 1; step <= (seconds * 1000) / STEP_MILLISECONDS; step++) {
      await sleep(Math.max(0, began + step * STEP_MILLISECONDS - performance.now()));
      this.#step();
      // Until their first moves have come round, silence is no pause of the server's.
      if (step === 5) for (const link of links) link.longestSilence = 0;
    }
    const taken = (performance.now() - began) / 1000;
    return {
      seconds: taken,
      moves: this.#moves / this.#company.length / taken,
      delayP95: percentile(this.#delays, 0.95) ?? Infinity,
      longestSilence: Math.max(...links.map(({ longestSilence }) => longestSilence)),
      megabytesPerSecond: (bytesRead() - bytesBefore) / taken / 1e6,
    };
  }

  /** Stands still, then gives the share of players that the first one has where they are, and who were never put back. */
  async shareInPlace(): Promise<number> {
    await sleep(1500);
    const right = this.#company.filter(({ entityId, position, corrections }) => {
      const seen = this.#seen.get(entityId);
      return seen && position && corrections === 0 && Math.hypot(seen.x - position.x, seen.z - position.z) < 0.05;
    });
    return right.length / this.#company.length;
  }

  leave(): void {
    for (const { link } of this.walkers) link.close();
  }

  #step(): void {
    const signal = (Math.floor(++this.#steps / STEPS_PER_SIGNAL) % SIGNALS) + 1;
    if (this.#steps % STEPS_PER_SIGNAL === 0) this.#signalledAt[signal] = performance.now();
    const pitch = ((signal + 0.5) * 360) / 256;
    for (const walker of this.walkers) walker.step(this.#steps, walker.index === this.worlds ? pitch : 0);
  }

  #watch(): void {
    const moved = (entityId: number, signal: number | undefined): void => {
      this.#moves++;
      if (entityId !== this.walkers[this.worlds]?.entityId || !signal || signal === this.#lastSignal) return;
      this.#lastSignal = signal;
      if (this.#signalledAt[signal]) this.#delays.push(performance.now() - this.#signalledAt[signal]);
    };
    const step = ({ entityId, dX, dZ, pitch }): void => {
      const known = this.#seen.get(entityId);
      if (known) this.#seen.set(entityId, { x: known.x + dX / 4096, z: known.z + dZ / 4096 });
      moved(entityId, pitch);
    };
    const place = ({ entityId, x, z }): unknown => this.#seen.set(entityId, { x, z });
    this.walkers[0].on({
      spawn_entity: place,
      rel_entity_move: step,
      entity_move_look: step,
      entity_teleport: (packet) => (place(packet), moved(packet.entityId, packet.pitch)),
      sync_entity_position: (packet) => (place(packet), moved(packet.entityId, Math.floor((packet.pitch * 256) / 360))),
    });
  }
}
