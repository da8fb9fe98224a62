import type { WorldResources } from '@froglight/api';
import type { WorldFile } from '../../storage/worlds/world-file.js';
import { checkBytes, checkKey } from '../checks.js';
import type { Providers } from '../providers.js';
import type { WorldState } from './world-state.js';

interface Owner {
  readonly name: string;
  readonly state: WorldState;
  readonly file: WorldFile | undefined;
  readonly writable: boolean;
}

/** A world's named data: in a plugin's storage, its file or memory. A copy's is its source's as it was then. */
export class ResourceShelf implements WorldResources {
  readonly #inMemory = new Map<string, Promise<Uint8Array | undefined>>();
  readonly #copies = new Set<ResourceShelf>();
  readonly #providers: Providers;
  readonly #owner: Owner;
  readonly #source: ResourceShelf | undefined;

  constructor(providers: Providers, owner: Owner, source: ResourceShelf | undefined) {
    this.#providers = providers;
    this.#owner = owner;
    this.#source = source;
    if (source) source.#copies.add(this);
  }

  async get(name: string): Promise<Uint8Array | undefined> {
    const data = await (this.#inMemory.get(checkKey(name)) ?? this.#read(name));
    return data && new Uint8Array(data);
  }

  async set(name: string, data: Uint8Array | undefined): Promise<void> {
    const copy = checkBytes(data);
    await this.#preserve(checkKey(name));
    const { name: world, state, file, writable } = this.#owner;
    const { resources } = state.record;
    if (!writable || (resources === undefined && !file)) return void this.#inMemory.set(name, Promise.resolve(copy));
    if (resources !== undefined) await this.#providers.resources.require(resources).save(world, name, copy);
    else await file!.writeResource(name, copy).then(() => file!.flush());
    this.#inMemory.delete(name);
  }

  leaveSource(): void {
    if (this.#source) this.#source.#copies.delete(this);
  }

  #read(name: string): Promise<Uint8Array | undefined> | undefined {
    const { name: world, state, file } = this.#owner;
    const { resources } = state.record;
    if (resources !== undefined) return this.#providers.resources.require(resources).load(world, name);
    return this.#source ? this.#source.get(name) : file?.readResource(name);
  }

  async #preserve(name: string): Promise<void> {
    const lacking = [...this.#copies].filter((copy) => !copy.#inMemory.has(name));
    if (lacking.length === 0) return;
    const before = this.get(name);
    for (const copy of lacking) copy.#inMemory.set(name, before);
    await before;
  }
}
