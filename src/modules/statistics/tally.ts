import type { KeyValueStore, Player, StatisticName } from '@froglight/api';
import { NewerFormatError, readable, VERSION } from './stored-version.js';

const REMEMBERED_WRITES = 8;

interface StoredTally {
  readonly version: number;
  readonly totals: Readonly<Partial<Record<StatisticName, number>>>;
  /** The ids of the last writes. One whose answer was lost is tried again, and must not count twice. */
  readonly writes: readonly string[];
}

type Amounts = Map<StatisticName, number>;

interface Batch {
  readonly id: string;
  readonly amounts: Amounts;
}

/** What is not written of one player, as JSON. */
export interface KeptTally {
  readonly uuid: string;
  readonly name: string;
  readonly batches: readonly { readonly id: string; readonly amounts: readonly [StatisticName, number][] }[];
}

/** One player's statistics. Only increments are written, so servers that share the store never undo each other. */
export class Tally {
  /** Set while they are online. */
  player: Player | undefined;
  /** As a ranking shows it. */
  name: string = '';
  /** Whether the log has said that theirs have a newer format. */
  refused: boolean = false;
  #stored: StoredTally['totals'] | undefined;
  #unwritten: Amounts = new Map();
  /** Being written, or to be tried again. */
  #batches: Batch[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  #calls = 0;
  readonly #key: string;

  constructor(
    private readonly store: KeyValueStore,
    readonly uuid: string,
  ) {
    this.#key = `player/${uuid}`;
  }

  get loaded(): boolean {
    return this.#stored !== undefined;
  }

  /** Whether nothing would be lost with it. */
  get idle(): boolean {
    return this.#calls === 0 && this.#unwritten.size === 0 && this.#batches.length === 0;
  }

  /** Those that are not zero, as far as they are known. */
  get names(): Set<StatisticName> {
    const stored = Object.keys(this.#stored ?? {}) as StatisticName[];
    return new Set([
      ...stored,
      ...this.#unwritten.keys(),
      ...this.#batches.flatMap(({ amounts }) => [...amounts.keys()]),
    ]);
  }

  get unwrittenNames(): StatisticName[] {
    return [...this.#unwritten.keys()];
  }

  value(name: StatisticName): number {
    let value = (this.#stored?.[name] ?? 0) + (this.#unwritten.get(name) ?? 0);
    for (const { amounts } of this.#batches) value += amounts.get(name) ?? 0;
    return value;
  }

  add(name: StatisticName, amount: number): void {
    this.#unwritten.set(name, (this.#unwritten.get(name) ?? 0) + amount);
  }

  load(): Promise<void> {
    return this.#inTurn(() => this.#read());
  }

  /** Shares a load that is under way. */
  async loadOnce(): Promise<void> {
    if (!this.loaded) await this.#inTurn(async () => (this.loaded ? undefined : this.#read()));
  }

  /**
   * Writes all that has been added, and reports each new total. If it rejects, nothing is forgotten, unless what is
   * stored has a newer format.
   */
  write(written: (name: StatisticName, total: number) => void): Promise<void> {
    return this.#inTurn(async () => {
      try {
        while (this.#batches.length > 0) await this.#writeBatch(written);
        if (this.#seal()) await this.#writeBatch(written);
      } catch (error) {
        if (error instanceof NewerFormatError) this.#batches = [];
        throw error;
      }
    });
  }

  /** All that is not written, for `restore`. */
  keep(): KeptTally {
    this.#seal();
    const batches = this.#batches.map(({ id, amounts }) => ({ id, amounts: [...amounts] }));
    return { uuid: this.uuid, name: this.name, batches };
  }

  restore({ name, batches }: KeptTally): void {
    this.name = name;
    this.#batches.push(...batches.map(({ id, amounts }) => ({ id, amounts: new Map(amounts) })));
  }

  /** Makes a batch of what has been added, and says whether there was any. */
  #seal(): boolean {
    if (this.#unwritten.size === 0) return false;
    this.#batches.push({ id: crypto.randomUUID().slice(0, 8), amounts: this.#unwritten });
    this.#unwritten = new Map();
    return true;
  }

  async #read(): Promise<void> {
    const stored = readable(this.#key, await this.store.get<StoredTally>(this.#key));
    this.#stored = stored?.totals ?? {};
    // A write that seemed to fail may have taken effect. It stays a batch, so that its totals are reported.
    for (const { id, amounts } of this.#batches) {
      if (stored?.writes.includes(id)) for (const name of amounts.keys()) amounts.set(name, 0);
    }
  }

  async #writeBatch(written: (name: StatisticName, total: number) => void): Promise<void> {
    const [{ id, amounts }] = this.#batches;
    const stored = await this.store.update<StoredTally>(this.#key, (current) => {
      if (readable(this.#key, current)?.writes.includes(id)) return current!;
      const totals = { ...current?.totals };
      for (const [name, amount] of amounts) totals[name] = (totals[name] ?? 0) + amount;
      return { version: VERSION, totals, writes: [...(current?.writes ?? []), id].slice(-REMEMBERED_WRITES) };
    });
    this.#stored = stored.totals;
    this.#batches.shift();
    for (const name of amounts.keys()) written(name, stored.totals[name]!);
  }

  #inTurn(call: () => Promise<void>): Promise<void> {
    this.#calls++;
    const result = this.#queue.then(call).finally(() => this.#calls--);
    this.#queue = result.catch(() => {});
    return result;
  }
}
