import type { Achievement, KeyValueStore } from '@froglight/api';
import { applyChange, keepable } from './standings.js';
import type { Change, Standings } from './standings.js';

const VERSION = 1;
const REMEMBERED_WRITES = 8;

/** Trying again cannot help, so it is no reason for a save to fail. */
export class NewerFormatError extends Error {}

interface StoredRecord {
  readonly version: number;
  readonly achievements: Standings;
  /** The ids of the last writes. One whose answer was lost is tried again, and must not count twice. */
  readonly writes: readonly string[];
}

interface QueuedChange {
  readonly change: Change;
  changed: boolean;
}

type Counts = Map<string, { readonly achievement: Achievement; readonly amount: number }>;

interface Batch {
  readonly id: string;
  readonly changes: readonly QueuedChange[];
  readonly counts: Counts;
  /** What the attempt that took effect has earned. */
  earned: string[];
}

/** What is not written of one player, as JSON. */
export interface KeptRecord {
  readonly uuid: string;
  readonly batches: readonly { readonly id: string; readonly changes: readonly Change[] }[];
}

/**
 * One player's achievements. Whether one is new is decided inside the store's atomic update, so that of all the servers
 * and restarts that grant it, exactly one is told so.
 */
export class PlayerRecord {
  /** As last read or written. */
  standings: Readonly<Standings> | undefined;
  #changes: QueuedChange[] = [];
  #counts: Counts = new Map();
  /** Being written, or to be tried again. */
  #batches: Batch[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  #calls = 0;
  readonly #key: string;

  constructor(
    private readonly store: KeyValueStore,
    private readonly uuid: string,
    private readonly written: (earned: readonly string[]) => void,
  ) {
    this.#key = `player/${uuid}`;
  }

  /** Whether a grant or a revocation is waiting, so that `standings` may be out of date. */
  get changing(): boolean {
    return this.#changes.length > 0 || this.#batches.length > 0;
  }

  /** Whether nothing would be lost with it. */
  get idle(): boolean {
    return this.#calls === 0 && !this.changing && this.#counts.size === 0;
  }

  unwrittenCount(id: string): number {
    let count = this.#counts.get(id)?.amount ?? 0;
    for (const { counts } of this.#batches) count += counts.get(id)?.amount ?? 0;
    return count;
  }

  /** Waits for the next write. */
  count(achievement: Achievement, amount: number): void {
    const before = this.#counts.get(achievement.id)?.amount ?? 0;
    this.#counts.set(achievement.id, { achievement, amount: before + amount });
  }

  /** Writes at once. If that rejects, the change is kept for the next write, unless what is stored has a newer format. */
  async change(change: Change): Promise<boolean> {
    // What was counted before this must not come after it, or a revocation would leave it behind.
    this.#changes.push(...changesOf(this.#counts));
    this.#counts = new Map();
    const queued = { change, changed: false };
    this.#changes.push(queued);
    await this.write();
    return queued.changed;
  }

  load(): Promise<void> {
    return this.#inTurn(async () => {
      this.standings = this.#readable(await this.store.get<StoredRecord>(this.#key))?.achievements ?? {};
    });
  }

  write(): Promise<void> {
    return this.#inTurn(async () => {
      try {
        while (this.#batches.length > 0) await this.#writeBatch();
        if (this.#seal()) await this.#writeBatch();
      } catch (error) {
        if (error instanceof NewerFormatError) this.#batches = [];
        throw error;
      }
    });
  }

  /** What is not written, for `restore`. */
  keep(): KeptRecord {
    this.#seal();
    const lists = this.#batches.map(({ changes }) => changes.map(({ change }) => change));
    const batches = this.#batches.map(({ id }, at) => ({
      id,
      changes: keepable(lists[at], lists.slice(at + 1).flat()),
    }));
    return { uuid: this.uuid, batches: batches.filter(({ changes }) => changes.length > 0) };
  }

  restore({ batches }: KeptRecord): void {
    for (const { id, changes } of batches) {
      const queued = changes.map((change) => ({ change, changed: false }));
      this.#batches.push({ id, changes: queued, counts: new Map(), earned: [] });
    }
  }

  /** Makes a batch of what is waiting, and says whether there was any. */
  #seal(): boolean {
    if (this.#changes.length === 0 && this.#counts.size === 0) return false;
    const changes = [...this.#changes, ...changesOf(this.#counts)];
    this.#batches.push({ id: crypto.randomUUID().slice(0, 8), changes, counts: this.#counts, earned: [] });
    this.#changes = [];
    this.#counts = new Map();
    return true;
  }

  async #writeBatch(): Promise<void> {
    const [batch] = this.#batches;
    const stored = await this.store.update<StoredRecord>(this.#key, (current) => {
      if (this.#readable(current)?.writes.includes(batch.id)) return current!;
      const before = current?.achievements ?? {};
      const achievements = { ...before };
      for (const queued of batch.changes) queued.changed = applyChange(achievements, queued.change);
      batch.earned = Object.keys(achievements).filter(
        (id) => achievements[id].earnedAt !== undefined && achievements[id] !== before[id],
      );
      const writes = [...(current?.writes ?? []), batch.id].slice(-REMEMBERED_WRITES);
      return { version: VERSION, achievements, writes };
    });
    this.standings = stored.achievements;
    this.#batches.shift();
    this.written(batch.earned);
  }

  #readable(stored: StoredRecord | undefined): StoredRecord | undefined {
    if (stored === undefined || stored.version <= VERSION) return stored;
    throw new NewerFormatError(
      `The achievements under "${this.#key}" were stored by a newer version of Froglight, and are left as they are.`,
    );
  }

  #inTurn(call: () => Promise<void>): Promise<void> {
    this.#calls++;
    const result = this.#queue.then(call).finally(() => this.#calls--);
    this.#queue = result.catch(() => {});
    return result;
  }
}

function changesOf(counts: Counts): QueuedChange[] {
  return [...counts.values()].map(({ achievement, amount }) => ({
    change: { kind: 'count', achievement, amount },
    changed: false,
  }));
}
