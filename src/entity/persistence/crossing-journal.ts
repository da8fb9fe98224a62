import { Component } from '../../core/component.js';
import { SideFiles } from '../../storage/side-files.js';

const FILE = 'crossing-entities.json';
const VERSION = 1;

/** The entities of one chunk, as they were in a moment when none was between this chunk and another. */
export interface JournalEntry {
  readonly world: string;
  readonly x: number;
  readonly z: number;
  /** The chunk's data, absent if it has no entities. */
  readonly entities?: string;
}

interface JournalFile {
  readonly chunks: readonly JournalEntry[];
}

export function placeKey(world: string, x: number, z: number): string {
  return `${x} ${z} ${world}`;
}

function keyOf({ world, x, z }: JournalEntry): string {
  return placeKey(world, x, z);
}

function isSound({ world, x, z, entities = '' }: JournalEntry): boolean {
  return typeof world === 'string' && Number.isInteger(x) && Number.isInteger(z) && typeof entities === 'string';
}

function check({ chunks }: JournalFile): void {
  if (!Array.isArray(chunks) || !chunks.every(isSound)) throw new Error('It is damaged');
}

/** One file for all worlds, which outranks what the chunks that it names have stored. It exists only while it names any. */
@Component()
export class CrossingJournal {
  readonly #entries = new Map<string, JournalEntry>();
  #changed = false;
  #writing: Promise<void> = Promise.resolve();

  constructor(private readonly files: SideFiles) {}

  /** Gives what a crash has left. */
  open(): readonly JournalEntry[] {
    const entries = this.files.read(FILE, VERSION, check)?.chunks ?? [];
    for (const entry of entries) this.#entries.set(keyOf(entry), entry);
    return entries;
  }

  get(world: string, x: number, z: number): JournalEntry | undefined {
    return this.#entries.get(placeKey(world, x, z));
  }

  set(entry: JournalEntry): void {
    const present = this.#entries.get(keyOf(entry));
    if (present && present.entities === entry.entities) return;
    this.#entries.set(keyOf(entry), entry);
    this.#changed = true;
  }

  /** Unless a later entry has replaced it. */
  delete(entry: JournalEntry): void {
    if (this.#entries.get(keyOf(entry)) !== entry) return;
    this.#entries.delete(keyOf(entry));
    this.#changed = true;
  }

  /** Resolves once all changes so far are durable. */
  commit(): Promise<void> {
    return (this.#writing = this.#writing.catch(() => undefined).then(() => this.#write()));
  }

  async #write(): Promise<void> {
    if (!this.#changed) return;
    this.#changed = false;
    const chunks = [...this.#entries.values()];
    try {
      await (chunks.length > 0 ? this.files.write(FILE, VERSION, { chunks }) : this.files.remove(FILE));
    } catch (error) {
      this.#changed = true;
      throw error;
    }
  }
}
