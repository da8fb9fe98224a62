import type { WorldOptions } from '@froglight/api';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import { OperatorError } from '../core/operator-error.js';
import { ServerStore } from '../storage/store/server-store.js';
import { ChunkBytes } from '../storage/worlds/chunk-bytes.js';
import type { WorldFormat, WorldSource } from '../storage/worlds/world-file.js';
import { WorldFiles } from '../storage/worlds/world-files.js';
import { BlockStore } from './block-store.js';
import { pluginBackend } from './chunks/plugin-backend.js';
import { BUILT_IN_STORAGE } from './providers.js';
import { Saves } from './saves.js';
import { KeptMetadata } from './state/kept-metadata.js';
import { hasRecord, toMetadata } from './state/world-record.js';
import type { WorldState } from './state/world-state.js';
import { WorldConfigs } from './world-configs.js';
import { WorldContext } from './world-context.js';

/**
 * Opens and closes block stores. A stored one stays open while a share or a copy reads from it, or while it has changes
 * that could not be saved, and a world that is loaded again meanwhile gets that same one.
 */
@Component()
export class BlockStores {
  readonly #all = new Set<BlockStore>();
  /** By name, with what takes each off the list of saves. */
  readonly #stored = new Map<string, { readonly store: BlockStore; readonly unlist: () => void }>();
  readonly #closing = new Map<string, Promise<unknown>>();

  constructor(
    private readonly context: WorldContext,
    private readonly environment: Environment,
    private readonly files: WorldFiles,
    private readonly bytes: ChunkBytes,
    private readonly configs: WorldConfigs,
    private readonly saves: Saves,
    private readonly serverStore: ServerStore,
  ) {
    context.providers.onAdded((name) => {
      for (const store of this.#all) {
        if (
          ![store.generator.name, store.storage, store.type, store.source?.storage, store.source?.type].includes(name)
        )
          continue;
        store.supply.forgetFailures();
        store.chunks.retry();
      }
    });
  }

  sources(): WorldSource[] {
    return this.environment.inMemory ? [] : this.files.list();
  }

  /** The stored world of this name, if there is one. */
  async open(name: string): Promise<BlockStore | undefined> {
    await this.#closing.get(name);
    const open = this.#stored.get(name)?.store;
    const source = open || this.environment.inMemory ? undefined : this.files.find(name);
    if (!source) return open;
    const file = await this.files.open(source, { readOnly: this.configs.isReadOnly(name) });
    try {
      const state = this.configs.forStored(name, file.metadata);
      return this.#add(new BlockStore(this.context, { name, storage: source.format, state, file }));
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  /** The world of this name on one of the storages that plugins have registered, if there is one. */
  async openFromPlugins(name: string): Promise<BlockStore | undefined> {
    for (const storage of this.context.providers.storages.names) {
      const kept = await this.#keptMetadata(storage, name);
      if (hasRecord(kept.metadata)) return this.#onPluginStorage(name, storage, kept);
    }
    return undefined;
  }

  async create(name: string, state: WorldState, options: WorldOptions): Promise<BlockStore> {
    const storage = storageOf(options);
    const common = { name, storage, state, type: options.type };
    if (!BUILT_IN_STORAGE.includes(storage)) {
      this.context.providers.storages.require(storage);
      const kept = await this.#keptMetadata(storage, name);
      if (hasRecord(kept.metadata)) return this.#onPluginStorage(name, storage, kept);
      await kept.writeMetadata(toMetadata(state.record, state.moment));
      return this.#onPluginStorage(name, storage, kept, state);
    }
    if (storage === 'memory' || this.environment.inMemory) return this.#add(new BlockStore(this.context, common));
    const file = await this.files.create(name, toMetadata(state.record, state.moment), storage as WorldFormat);
    return this.#add(new BlockStore(this.context, { ...common, file }));
  }

  copy(source: BlockStore, name: string, state: WorldState): BlockStore {
    return this.#add(new BlockStore(this.context, { name, storage: 'memory', state }, source));
  }

  /** Saves a store, and closes it if nothing needs it any more. If saving fails it stays, and the next save tries again. */
  async release(store: BlockStore): Promise<void> {
    if (store.backend) await store.saver.save();
    if (store.inUse || !this.#all.has(store)) return;
    // In the test kit there is no file that a stored world could come back from.
    if (store.storage !== 'memory' && !store.backend) return;
    await this.#close(store);
  }

  /** Saves and closes every stored world, and rejects if one could not be saved. */
  async closeAll(): Promise<void> {
    const failures: string[] = [];
    const closing = [...this.#stored.values()].map(async ({ store }) => {
      const fail = (error: unknown): number => failures.push(`"${store.name}": ${(error as Error).message}`);
      await store.saver.save().catch(fail);
      await this.#close(store).catch(fail);
    });
    await Promise.all([...closing, ...this.#closing.values()]);
    for (const store of this.#all) store.chunks.close();
    if (failures.length > 0)
      throw new OperatorError(`Changes to these worlds are lost. ${[...new Set(failures)].join(' ')}`);
  }

  #keptMetadata(storage: string, name: string): Promise<KeptMetadata> {
    return KeptMetadata.read(this.serverStore.local('worlds'), storage, name);
  }

  #onPluginStorage(
    name: string,
    storage: string,
    keptMetadata: KeptMetadata,
    state: WorldState = this.configs.forStored(name, keptMetadata.metadata),
  ): BlockStore {
    const backend = pluginBackend(this.context.providers, this.bytes, storage, name);
    return this.#add(new BlockStore(this.context, { name, storage, state, backend, keptMetadata }));
  }

  #add(store: BlockStore): BlockStore {
    this.#all.add(store);
    if (store.storage === 'memory') return store;
    const save = (): Promise<void> => (store.abandoned ? this.release(store) : store.saver.save());
    this.#stored.set(store.name, { store, unlist: this.saves.register(`the world "${store.name}"`, save) });
    return store;
  }

  async #close(store: BlockStore): Promise<void> {
    const { name, backend, source } = store;
    if (!this.#all.delete(store)) return;
    store.chunks.close();
    if (store.storage !== 'memory') {
      this.#stored.get(name)!.unlist();
      this.#stored.delete(name);
    }
    if (backend) {
      const closed = backend.close();
      const settled = closed.catch(() => undefined).then(() => this.#closing.delete(name));
      this.#closing.set(name, settled);
      await closed;
    }
    if (!source) return;
    source.copies.delete(store);
    store.resources.leaveSource();
    if (!source.inUse) await this.release(source);
  }
}

export function storageOf({ storage, type }: WorldOptions): string {
  return type === undefined ? (storage ?? 'frog') : 'memory';
}
