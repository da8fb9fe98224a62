import { OperatorError } from '../core/operator-error.js';
import { Scope } from '../core/scope.js';

/** Tells the classes that end with a reload from those that stay, such as the server's. */
export type IsReloaded = (type: object) => boolean;

/** Copies plain data. What is `owned`, or of a class that stays, is not copied but added to `kept`. */
function copyState(state: unknown, isReloaded: IsReloaded, owned: ReadonlySet<object>, kept: Set<object>): unknown {
  const copies = new Map<object, unknown>();
  const copy = (value: unknown, path: string): unknown => {
    if (typeof value === 'function' || value instanceof Promise) {
      const kind = typeof value === 'function' ? 'function' : 'promise';
      throw new OperatorError(`${path} is a ${kind}, which would keep the old code running. Hand over data instead.`);
    }
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    const remember = <T>(twin: T): T => {
      copies.set(value, twin);
      return twin;
    };
    if (Array.isArray(value)) {
      const list = remember<unknown[]>([]);
      for (const [index, item] of value.entries()) list.push(copy(item, `${path}[${index}]`));
      return list;
    }
    if (value instanceof Set) {
      const set = remember(new Set());
      for (const item of value) set.add(copy(item, `An item of ${path}`));
      return set;
    }
    if (value instanceof Map) {
      const map = remember(new Map());
      for (const [key, item] of value) {
        map.set(
          copy(key, `A key of ${path}`),
          copy(item, `${path}.get(${typeof key === 'object' ? '' : String(key)})`),
        );
      }
      return map;
    }
    const type: object | undefined = Object.getPrototypeOf(value)?.constructor;
    if (owned.has(value) || (type !== undefined && type !== Object && !isReloaded(type))) {
      kept.add(value);
      return value;
    }
    const record = remember({});
    for (const [key, item] of Object.entries(value)) {
      const property = { value: copy(item, `${path}.${key}`), writable: true, enumerable: true, configurable: true };
      Object.defineProperty(record, key, property);
    }
    return record;
  };
  return copy(state, 'state');
}

/** What one version of a plugin left for the next. It keeps the owned things in it until that one is enabled. */
export class HandOver {
  readonly #kept: Set<object>;
  readonly #state: unknown;
  readonly #keeper: Scope;

  constructor(state: unknown, from: Scope, isReloaded: IsReloaded) {
    const owned = from.movableThings();
    const reached = new Set<object>();
    this.#state = copyState(state, isReloaded, owned, reached);
    this.#kept = reached;
    this.#keeper = new Scope(from.id, from.log, from.origin);
    from.move(this.#keeper, reached);
  }

  /** A fresh copy, so that a version that fails half way cannot spoil it for the one that is rolled back to. */
  state(): unknown {
    return copyState(this.#state, () => false, this.#kept, new Set());
  }

  complete(heir: Scope): void {
    this.#keeper.move(heir, this.#kept);
  }

  /** Ends whatever no version took. */
  dispose(): void {
    this.#keeper.dispose();
  }
}
