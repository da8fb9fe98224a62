import type { Update } from '../../client/updates.js';
import type { ChunkWatch } from '../../world/viewer.js';
import type { ChunkStreamer } from '../chunk-streamer.js';
import type { GamePlayer } from '../game-player.js';
import { isKept, offsetsWithin } from './view-shape.js';

/** How many of the next chunks load at once. More would be wasted on a player who flies on. */
const LOOKAHEAD = 32;
const FIRST_RATE = 9;
const MIN_RATE = 0.01;
const MAX_RATE = 64;
const MAX_UNANSWERED = 10;
/** A world is less than this many chunks across. */
const ROW = 2 ** 22;
const BATCH_START: Update = { type: 'chunkBatchStart' };

interface ViewedChunk {
  readonly x: number;
  readonly z: number;
  watch: ChunkWatch | undefined;
  shown: boolean;
}

/** The chunks around one player: sent nearest first, at the pace their client asks for, and unloaded behind them. */
export class ChunkView {
  readonly #chunks = new Map<number, ViewedChunk>();
  /** Those not yet shown, the nearest last. */
  #queue: ViewedChunk[] = [];
  #x = 0;
  #z = 0;
  /** 0 while the view is closed. */
  #radius = 0;
  #rate = FIRST_RATE;
  #quota = 0;
  #unanswered = 0;
  #maxUnanswered = 1;

  constructor(
    private readonly player: GamePlayer,
    private readonly streamer: ChunkStreamer,
  ) {}

  get pending(): boolean {
    return this.#queue.length > 0;
  }

  /** Whether the client has been sent this chunk. */
  shows(chunkX: number, chunkZ: number): boolean {
    return this.#chunks.get(chunkX * ROW + chunkZ)?.shown === true;
  }

  /** Starts on the player's world, which their client has just entered. Chunks that it already has stay. */
  open(): void {
    this.#recentre();
    this.showGround();
  }

  /** Lets go of everything. It sends nothing, since a client drops its chunks with their world. */
  close(): void {
    for (const chunk of this.#chunks.values()) chunk.watch?.release();
    this.#chunks.clear();
    this.#queue = [];
    this.#radius = 0;
  }

  /** For a client that is configured anew, and so will not answer the batches under way. */
  forgetBatches(): void {
    this.#unanswered = 0;
  }

  /** Called after a move or a change of the client's view distance. */
  follow(): void {
    if (this.#radius === 0) return;
    const { x, z } = this.player.position;
    const moved = Math.floor(x / 16) !== this.#x || Math.floor(z / 16) !== this.#z;
    if (moved || this.#wantedRadius() !== this.#radius) this.#recentre();
  }

  /** Sends the chunk underfoot now, whatever the pace, so that the player does not fall through it. */
  showGround(): void {
    const nearest = this.#queue.at(-1);
    if (nearest?.x === this.#x && nearest.z === this.#z) this.#sendBatch(1, Infinity);
  }

  acknowledge(chunksPerTick: number): void {
    this.#unanswered = Math.max(0, this.#unanswered - 1);
    this.#maxUnanswered = MAX_UNANSWERED;
    this.#rate = Math.min(MAX_RATE, Math.max(MIN_RATE, chunksPerTick || 0));
  }

  /** Adds a tick's worth to what may be sent. */
  refill(): void {
    this.#quota = Math.min(this.#quota + this.#rate, Math.max(1, this.#rate));
  }

  /** Sends a batch, cut short at `deadline`, and returns its size. */
  stream(deadline: number): number {
    if (this.#unanswered >= this.#maxUnanswered || this.player.client.congested) return 0;
    const count = this.#sendBatch(Math.floor(this.#quota), deadline);
    this.#quota -= count;
    for (const chunk of this.#queue.slice(-LOOKAHEAD).reverse()) this.#watch(chunk);
    return count;
  }

  #sendBatch(most: number, deadline: number): number {
    let count = 0;
    while (count < most && this.pending && (count === 0 || performance.now() < deadline)) {
      const chunk = this.#queue[this.#queue.length - 1];
      const watch = this.#watch(chunk);
      if (!watch.ready) break;
      if (count++ === 0) this.player.send(BATCH_START);
      this.#queue.pop();
      chunk.shown = true;
      watch.show();
    }
    if (count === 0) return 0;
    this.player.send({ type: 'chunkBatchEnd', count });
    this.#unanswered++;
    return count;
  }

  #watch(chunk: ViewedChunk): ChunkWatch {
    return (chunk.watch ??= this.player.world.watchChunk(this.player, chunk.x, chunk.z));
  }

  #wantedRadius(): number {
    return Math.max(2, Math.min(this.player.client.settings.viewDistance, this.streamer.viewDistance));
  }

  #recentre(): void {
    this.#x = Math.floor(this.player.position.x / 16);
    this.#z = Math.floor(this.player.position.z / 16);
    this.#radius = this.#wantedRadius();
    for (const [key, chunk] of this.#chunks) {
      if (isKept(chunk.x - this.#x, chunk.z - this.#z, this.#radius)) continue;
      this.#chunks.delete(key);
      chunk.watch?.release();
      if (chunk.shown) this.player.send({ type: 'unloadChunk', x: chunk.x, z: chunk.z });
    }
    // The client drops chunks outside its view square, so the centre must arrive before them.
    this.player.send({ type: 'viewCentre', x: this.#x, z: this.#z });
    this.#queue = [];
    for (const offset of offsetsWithin(this.#radius)) {
      const x = this.#x + offset.x;
      const z = this.#z + offset.z;
      let chunk = this.#chunks.get(x * ROW + z);
      if (!chunk) this.#chunks.set(x * ROW + z, (chunk = { x, z, watch: undefined, shown: false }));
      if (!chunk.shown) this.#queue.push(chunk);
    }
    if (this.pending) this.streamer.serve(this);
  }
}
