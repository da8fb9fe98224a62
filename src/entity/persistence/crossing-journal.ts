import { Component } from '../../core/component.js';
import { SideFiles } from '../../storage/side-files.js';

const FILE = 'crossing-entities.jsonl';
const VERSION = 1;
/** Of each entry on average, before the file is made anew. Only saves that keep failing get so far. */
const MOST_COPIES = 4;

/** The entities of one chunk, as they were in a moment when none was between this chunk and another. */
export interface JournalEntry {
  readonly world: string;
  /** With `savedAt`, tells the world from another of its name. */
  readonly seed: number;
  /** The world's tick count at its last whole save. */
  readonly savedAt: number;
  readonly x: number;
  readonly z: number;
  /** The chunk's data, absent if it has no entities. */
  readonly entities?: string;
}

/** A later line outranks an earlier one. */
interface JournalLine {
  readonly chunks: readonly JournalEntry[];
}

export function placeKey(world: string, x: number, z: number): string {
  return `${x} ${z} ${world}`;
}

function keyOf({ world, x, z }: JournalEntry): string {
  return placeKey(world, x, z);
}

function isSound({ world, seed, savedAt, x, z, entities = '' }: JournalEntry): boolean {
  return typeof world === 'string' && [seed, savedAt, x, z].every(Number.isFinite) && typeof entities === 'string';
}

function check({ chunks }: JournalLine): void {
  if (!Array.isArray(chunks) || !chunks.every(isSound)) throw new Error('It is damaged');
}

/** One file for all worlds, which outranks what the chunks that it names have stored. It exists only while it names any. */
@Component()
export class CrossingJournal {
  readonly #entries = new Map<string, JournalEntry>();
  readonly #unwritten = new Set<JournalEntry>();
  /** How many entries this run has put into the file, with those that later ones outrank. */
  #inFile = 0;
  /** Whether the file has to be made anew. Otherwise it is added to, since a save commits for every few chunks. */
  #outdated = false;
  #writing: Promise<void> = Promise.resolve();

  constructor(private readonly files: SideFiles) {}

  /** Gives what a crash has left. */
  open(): readonly JournalEntry[] {
    for (const { chunks } of this.files.readLines(FILE, VERSION, check)) {
      for (const entry of chunks) this.#entries.set(keyOf(entry), entry);
    }
    return [...this.#entries.values()];
  }

  get(world: string, x: number, z: number): JournalEntry | undefined {
    return this.#entries.get(placeKey(world, x, z));
  }

  set(entry: JournalEntry): void {
    const present = this.#entries.get(keyOf(entry));
    if (present && present.entities === entry.entities) return;
    if (present) this.#unwritten.delete(present);
    this.#entries.set(keyOf(entry), entry);
    this.#unwritten.add(entry);
  }

  /** Unless a later entry has replaced it. */
  delete(entry: JournalEntry): void {
    if (this.#entries.get(keyOf(entry)) !== entry) return;
    this.#entries.delete(keyOf(entry));
    this.#outdated = true;
  }

  /** Resolves once all changes so far are durable. */
  commit(): Promise<void> {
    return (this.#writing = this.#writing.catch(() => undefined).then(() => this.#write()));
  }

  async #write(): Promise<void> {
    if (!this.#outdated && this.#unwritten.size === 0) return;
    const adds = !this.#outdated && this.#inFile > 0 && this.#inFile < this.#entries.size * MOST_COPIES;
    const chunks = [...(adds ? this.#unwritten : this.#entries.values())];
    this.#inFile = chunks.length + (adds ? this.#inFile : 0);
    this.#outdated = false;
    this.#unwritten.clear();
    try {
      if (adds) await this.files.append(FILE, VERSION, { chunks });
      else await (chunks.length > 0 ? this.files.write(FILE, VERSION, { chunks }) : this.files.remove(FILE));
    } catch (error) {
      this.#outdated = true;
      throw error;
    }
  }
}
