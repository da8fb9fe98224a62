import { Logger, Service, Store } from '@froglight/api';
import type { Portal } from '@froglight/api';
import { checkedPortal } from './checked-portal.js';
import { OpenPortals } from './open-portals.js';

const VERSION = 1;
const PREFIX = 'portal/';

interface StoredPortal extends Portal {
  readonly version: number;
}

/** The portals that stay after a restart. */
@Service()
export class SavedPortals {
  readonly #names = new Set<string>();
  /** Stored portals that cannot be read. They are never written over. */
  readonly #unreadable = new Set<string>();

  constructor(
    private readonly open: OpenPortals,
    private readonly store: Store,
    private readonly log: Logger,
  ) {}

  get names(): string[] {
    return [...this.#names];
  }

  isTaken(name: string): boolean {
    return this.#names.has(name) || this.#unreadable.has(name) || this.open.has(name);
  }

  async load(): Promise<void> {
    for (const { key, value } of await this.store.list<StoredPortal>(PREFIX)) {
      const name = key.slice(PREFIX.length);
      try {
        if (value.version !== VERSION)
          throw new Error(`It has format ${value.version}, and this Froglight reads ${VERSION}.`);
        this.open.open(checkedPortal({ ...value, name }));
        this.#names.add(name);
      } catch (error) {
        this.#unreadable.add(name);
        this.log.warn(`The saved portal "${name}" stays closed, and is left as it is. ${(error as Error).message}`);
      }
    }
  }

  async save(given: Portal): Promise<void> {
    const portal = checkedPortal(given);
    const { name } = portal;
    const isNew = !this.#names.has(name);
    if (isNew && this.isTaken(name)) throw new Error(`There is already a portal called "${name}".`);
    this.#names.add(name);
    try {
      await this.store.set<StoredPortal>(PREFIX + name, { version: VERSION, ...portal });
    } catch (error) {
      if (isNew) this.#names.delete(name);
      throw error;
    }
    this.#names.add(name);
    this.open.open(portal);
  }

  async delete(name: string): Promise<boolean> {
    if (!this.#names.has(name)) return false;
    await this.store.delete(PREFIX + name);
    this.#names.delete(name);
    this.open.close(name);
    return true;
  }
}
