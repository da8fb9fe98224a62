import { Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { ChunkCoordinates } from '../../storage/worlds/world-file.js';
import type { BlockStore } from '../../world/block-store.js';
import { chunkKey } from '../../world/chunks/chunk-key.js';
import type { GameWorld } from '../../world/game-world.js';
import { CrossingJournal, placeKey } from './crossing-journal.js';
import type { JournalEntry } from './crossing-journal.js';
import { ENTITIES_KEY } from './shelf.js';
import type { Shelf } from './shelf.js';

/** A chunk that an entity has entered or left since the journal last had it. */
interface Party {
  readonly store: BlockStore;
  shelf: Shelf;
  readonly others: Set<Party>;
}

function keyOf({ world, slot }: Shelf): string {
  return placeKey(world.name, slot.x, slot.z);
}

function isStored({ world, sealed }: Shelf): boolean {
  return !sealed && !world.removed && world.store.backend !== undefined && world.store.writable;
}

/**
 * Chunks are not written as one, so a crash could leave an entity that went from one to another in both or in neither.
 * Before either is written, the entities of both go into a journal, where they stay until their chunk is durable.
 */
@Component()
export class Crossings {
  readonly #parties = new Map<string, Party>();
  /** What a crash left in the journal, until it has been put into its chunk. */
  readonly #unapplied = new Set<JournalEntry>();

  constructor(
    private readonly journal: CrossingJournal,
    private readonly environment: Environment,
    private readonly log: Logger,
  ) {}

  open(): void {
    if (!this.environment.inMemory) for (const entry of this.journal.open()) this.#unapplied.add(entry);
  }

  crossed(from: Shelf, to: Shelf): void {
    if (this.environment.inMemory || !isStored(from) || !isStored(to)) return;
    const [first, second] = [this.#partyOf(from), this.#partyOf(to)];
    first.others.add(second);
    second.others.add(first);
  }

  /** Called for a world that has loaded. Gives the chunks that `recover` has something for. */
  claim({ name, store }: GameWorld): ChunkCoordinates[] {
    const entries = store.backend ? [...this.#unapplied].filter(({ world }) => world === name) : [];
    const foreign = entries.filter(({ seed, savedAt }) => seed !== store.state.record.seed || savedAt > store.savedAt);
    if (foreign.length === 0) return entries;
    this.log.warn(`The world "${name}" has been replaced since the crash, and does not get the old one's entities.`);
    for (const entry of foreign) {
      this.#unapplied.delete(entry);
      this.journal.delete(entry);
    }
    this.#guard(store);
    // The next save meets the same failure, and reports it.
    this.journal.commit().catch(() => undefined);
    return entries.filter((entry) => this.#unapplied.has(entry));
  }

  /** Called for a chunk that has loaded, before its entities are read. */
  recover(world: GameWorld, x: number, z: number): void {
    if (this.#unapplied.size === 0 || !world.store.backend) return;
    const [entry, slot] = [this.journal.get(world.name, x, z), world.store.chunks.at(x, z)];
    if (!entry || !slot || !this.#unapplied.delete(entry)) return;
    this.#guard(world.store);
    world.setChunkData(x, z, ENTITIES_KEY, entry.entities === undefined ? undefined : Buffer.from(entry.entities));
    // Only a write takes it out of the journal, even if the chunk had it all.
    world.store.afterChange(slot);
  }

  #partyOf(shelf: Shelf): Party {
    const { store } = shelf.world;
    const party = this.#parties.get(keyOf(shelf)) ?? { store, shelf, others: new Set() };
    if (store.chunks.find(shelf.slot.x, shelf.slot.z) === shelf.slot) party.shelf = shelf;
    this.#parties.set(keyOf(shelf), party);
    this.#guard(store);
    return party;
  }

  #guard(store: BlockStore): void {
    if (store.writeAhead) return;
    const written: JournalEntry[] = [];
    store.writeAhead = {
      beforeWrite: async (chunks) => {
        this.#enter(store, chunks);
        const entries = chunks.flatMap(({ x, z }) => this.journal.get(store.name, x, z) ?? []);
        if (entries.length > 0) await this.journal.commit();
        return () => written.push(...entries);
      },
      flushed: () => {
        for (const entry of written.splice(0)) this.journal.delete(entry);
        return this.journal.commit();
      },
    };
  }

  /** Puts into the journal those of the chunks that are parties, and all that crossings tie to them. */
  #enter(store: BlockStore, chunks: readonly ChunkCoordinates[]): void {
    const due = new Set(chunks.flatMap(({ x, z }) => this.#parties.get(placeKey(store.name, x, z)) ?? []));
    const tied = new Set(due);
    for (const party of tied) for (const other of party.others) tied.add(other);
    for (const party of tied) {
      const { slot } = party.shelf;
      this.#parties.delete(keyOf(party.shelf));
      party.shelf.write();
      this.#record(party.store, slot);
      const loaded = due.has(party) ? undefined : party.store.chunks.find(slot.x, slot.z);
      if (loaded?.chunk) party.store.afterChange(loaded);
    }
    // While saves fail, an entry stays, and must not fall behind its chunk.
    for (const chunk of chunks) if (this.journal.get(store.name, chunk.x, chunk.z)) this.#record(store, chunk);
  }

  #record({ name, chunks, saver, state, savedAt }: BlockStore, { x, z }: ChunkCoordinates): void {
    const chunk = chunks.find(x, z)?.chunk ?? saver.parked.get(chunkKey(x, z));
    if (!chunk) return;
    const bytes = chunk.attachments.get(ENTITIES_KEY);
    const entities = bytes && Buffer.from(bytes).toString();
    this.journal.set({ world: name, seed: state.record.seed, savedAt, x, z, entities });
  }
}
