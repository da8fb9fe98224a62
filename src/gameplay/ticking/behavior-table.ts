import type { BlockBehavior, BlockSelector, BlockSite, BlockState, Disposable } from '@froglight/api';
import { block } from '@froglight/api';
import { stateById, stateId } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import type { Scope } from '../../core/scope.js';
import type { StateId } from '../../data/chunk-data.js';
import { checkFunction, shown } from '../../world/checks.js';

export type Hook = keyof BlockBehavior;
type Call = (site: BlockSite, detail?: unknown) => unknown;
type Calls = Readonly<Record<Hook, readonly Call[]>>;

interface Entry {
  readonly matches: (state: BlockState) => boolean | undefined;
  readonly calls: Readonly<Partial<Record<Hook, Call>>>;
}

const HOOKS: readonly Hook[] = ['onPlace', 'onNeighborChange', 'onScheduledTick', 'onRandomTick', 'onUse', 'onUseItem'];

/** Which behaviours each block state has. A state is looked at when it is first met, so registering costs nothing. */
@Component()
export class BehaviorTable {
  /** Rises whenever the states that take random ticks may have changed. */
  randomRevision: number = 0;
  /** Newest first. */
  #entries: readonly Entry[] = [];
  /** `null` for a state without any. */
  readonly #byState = new Map<StateId, Calls | null>();

  add(scope: Scope, selector: BlockSelector, behavior: BlockBehavior): Disposable {
    const hooks = HOOKS.filter((hook) => behavior?.[hook] !== undefined);
    if (hooks.length === 0) throw new TypeError(`A block behaviour needs at least one of ${HOOKS.join(', ')}.`);
    const calls = hooks.map((hook): [Hook, Call] => {
      const source = behavior[hook] as Call;
      checkFunction(`A block behaviour's ${hook}`, source);
      return [hook, scope.guard({ kind: 'callback', name: `block ${hook}`, source }, source.bind(behavior))];
    });
    const entry: Entry = { matches: matcherOf(scope, selector), calls: Object.fromEntries(calls) };
    this.#replace([entry, ...this.#entries], entry);
    return scope.own(() => {
      const others = this.#entries.filter((other) => other !== entry);
      this.#replace(others, entry);
    });
  }

  has(state: StateId, hook: Hook): boolean {
    const calls = this.#callsOf(state);
    return calls !== null && calls[hook].length > 0;
  }

  /** Calls the block's behaviours while it stays the same. For a click, says whether one has dealt with it. */
  call(hook: Hook, site: BlockSite, detail?: unknown): boolean {
    const { world, position, block: state } = site;
    const isClick = hook === 'onUse' || hook === 'onUseItem';
    for (const call of this.#callsOf(stateId(state))?.[hook] ?? []) {
      if (world.getBlock(position.x, position.y, position.z) !== state) return false;
      if (call(site, detail) === true && isClick) return true;
    }
    return false;
  }

  #callsOf(state: StateId): Calls | null {
    let calls = this.#byState.get(state);
    if (calls !== undefined) return calls;
    const entries = this.#entries.filter(({ matches }) => matches(stateById(state)));
    const lists = HOOKS.map((hook) => [hook, entries.flatMap((entry) => entry.calls[hook] ?? [])]);
    calls = entries.length > 0 ? (Object.fromEntries(lists) as Calls) : null;
    this.#byState.set(state, calls);
    return calls;
  }

  #replace(entries: readonly Entry[], changed: Entry): void {
    this.#entries = entries;
    this.#byState.clear();
    if (changed.calls.onRandomTick) this.randomRevision++;
  }
}

function matcherOf(scope: Scope, selector: BlockSelector): Entry['matches'] {
  if (typeof selector === 'function') return scope.guard({ kind: 'callback', name: 'block selector' }, selector);
  const list: readonly unknown[] = Array.isArray(selector) ? selector : [selector];
  const names = new Set<string>();
  for (const name of list) {
    if (typeof name !== 'string' || name.includes('[')) {
      throw new TypeError(`Blocks are selected by plain names or by a function, not by ${shown(name)}.`);
    }
    names.add(block(name).name);
  }
  return (state) => names.has(state.name);
}
