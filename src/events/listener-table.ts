import type { Scope, Work } from '../core/scope.js';

export interface Listener {
  readonly scope: Scope;
  readonly work: Work;
  readonly priority: number;
  /** Counts up with each listener added. */
  readonly order: number;
  readonly ignoreCancelled: boolean;
  /** Unset on removal, so that an emit under way skips it and nothing keeps the plugin's code. */
  call: ((event: object) => unknown) | undefined;
}

type ByKey = Map<string | undefined, Set<Listener>>;

const NONE: readonly Listener[] = [];

function inRunningOrder(listeners: Iterable<Listener>): readonly Listener[] {
  return [...listeners].sort((a, b) => a.priority - b.priority || a.order - b.order);
}

/** The listeners of one class of events and of its base classes, sorted ahead of time. */
export class Audience {
  readonly #unkeyed: readonly Listener[];
  readonly #keyed = new Map<string, readonly Listener[]>();
  readonly empty: boolean;

  constructor(private readonly tables: readonly ByKey[]) {
    this.#unkeyed = inRunningOrder(this.#withKey(undefined));
    this.empty = tables.length === 0;
  }

  forKey(key: unknown): readonly Listener[] {
    if (typeof key === 'string') return this.#keyed.get(key) ?? this.#sortKey(key);
    if (!Array.isArray(key)) return this.#unkeyed;
    return inRunningOrder(new Set([...this.#unkeyed, ...key.flatMap((one: string) => this.#withKey(one))]));
  }

  #sortKey(key: string): readonly Listener[] {
    // Keys without listeners are not remembered: worlds come and go without bound.
    let known = false;
    for (const table of this.tables) known ||= table.has(key);
    if (!known) return this.#unkeyed;
    const listeners = inRunningOrder([...this.#unkeyed, ...this.#withKey(key)]);
    this.#keyed.set(key, listeners);
    return listeners;
  }

  #withKey(key: string | undefined): Listener[] {
    return this.tables.flatMap((table) => [...(table.get(key) ?? NONE)]);
  }
}

/** Listeners by event class and key. It holds classes weakly, since plugins define their own. */
export class ListenerTable {
  readonly #byType = new WeakMap<object, ByKey>();
  #audiences = new WeakMap<object, Audience>();

  /** Returns the function that removes it. */
  add(type: object, key: string | undefined, listener: Listener): () => void {
    const byKey: ByKey = this.#byType.get(type) ?? new Map();
    const listeners = byKey.get(key) ?? new Set();
    this.#byType.set(type, byKey.set(key, listeners.add(listener)));
    this.#audiences = new WeakMap();
    return () => {
      listener.call = undefined;
      listeners.delete(listener);
      if (listeners.size === 0) byKey.delete(key);
      if (byKey.size === 0) this.#byType.delete(type);
      this.#audiences = new WeakMap();
    };
  }

  audienceOf(type: object): Audience {
    let audience = this.#audiences.get(type);
    if (!audience) {
      const tables: ByKey[] = [];
      for (let base: object | null = type; base; base = Object.getPrototypeOf(base)) {
        const table = this.#byType.get(base);
        if (table) tables.push(table);
      }
      this.#audiences.set(type, (audience = new Audience(tables)));
    }
    return audience;
  }
}
