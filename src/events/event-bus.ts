import { Events } from '@froglight/api';
import type { Disposable, EventPriority, ListenerOptions, Token } from '@froglight/api';
import { checkOptionKeys } from '@froglight/api/host';
import { Component } from '../core/component.js';
import type { Scope, Work } from '../core/scope.js';
import { Services } from '../core/services.js';
import { ListenerTable } from './listener-table.js';
import type { Listener } from './listener-table.js';

const PRIORITIES: readonly EventPriority[] = ['first', 'early', 'normal', 'late', 'last', 'monitor'];
const ASYNC_LISTENER_SECONDS = 10;

/** The fields that the bus looks for on any event. */
interface Routed {
  readonly key?: unknown;
  readonly cancelled?: boolean;
}

/** Delivers events. The server's own code uses it directly, and plugins through `Events`. */
@Component()
export class EventBus {
  readonly #table = new ListenerTable();
  #added = 0;

  constructor(private readonly services: Services) {
    services.provide(Events, (scope) => ({
      on: (type, listener, options) => this.on(type, listener, options, scope),
      emit: (event) => this.emit(event),
      emitAsync: (event) => this.emitAsync(event),
    }));
  }

  on<E extends object>(
    type: Token<E>,
    code: (event: E) => unknown,
    options: ListenerOptions = {},
    scope: Scope = this.services.serverScope,
  ): Disposable {
    if (typeof type !== 'function') throw new TypeError(`A listener needs an event class, not ${String(type)}.`);
    if (typeof code !== 'function') throw new TypeError(`A listener must be a function, not ${typeof code}.`);
    checkOptionKeys(`A listener for ${type.name}`, options, ['key', 'priority', 'ignoreCancelled']);
    const { key, priority = 'normal', ignoreCancelled = false } = options;
    if (key !== undefined && typeof key !== 'string') {
      throw new TypeError(`A listener's key must be a string, such as world.name, not ${typeof key}.`);
    }
    if (!PRIORITIES.includes(priority)) {
      throw new RangeError(`A listener's priority must be one of ${PRIORITIES.join(', ')}, not "${priority}".`);
    }
    const work: Work = { kind: 'listener', name: type.name };
    const call = scope.guard(work, code as (event: object) => unknown);
    const listener = {
      scope,
      work,
      call,
      ignoreCancelled,
      priority: PRIORITIES.indexOf(priority),
      order: this.#added++,
    };
    return scope.own(this.#table.add(type, key, listener));
  }

  /** Lets a hot path skip making an event that nobody would get. */
  hasListeners(type: Token<object>, key?: string | readonly string[]): boolean {
    const audience = this.#table.audienceOf(type);
    return !audience.empty && (key === undefined || audience.forKey(key).length > 0);
  }

  emit<E extends object>(event: E): E {
    for (const listener of this.#listenersOf(event)) {
      if (!(listener.ignoreCancelled && (event as Routed).cancelled)) listener.call?.(event);
    }
    return event;
  }

  /** Like {@link emit}, and returns what async listeners are still doing. None of it rejects. */
  emitAndGather(event: object): Promise<unknown>[] {
    const pending: Promise<unknown>[] = [];
    for (const listener of this.#listenersOf(event)) {
      if (listener.ignoreCancelled && (event as Routed).cancelled) continue;
      const result = listener.call?.(event);
      if (result instanceof Promise) pending.push(result);
    }
    return pending;
  }

  /** `onTimeout` lets the caller fail safe when a listener never answers. */
  async emitAsync<E extends object>(event: E, onTimeout?: () => void): Promise<E> {
    for (const listener of this.#listenersOf(event)) {
      if (listener.ignoreCancelled && (event as Routed).cancelled) continue;
      const result = listener.call?.(event);
      if (result instanceof Promise && !(await settlesInTime(result, listener))) onTimeout?.();
    }
    return event;
  }

  #listenersOf(event: object): readonly Listener[] {
    if (typeof event !== 'object' || event === null) {
      throw new TypeError(
        `An event must be an instance of a class, not ${event === null ? 'null' : `a ${typeof event}`}.`,
      );
    }
    return this.#table.audienceOf(event.constructor).forKey((event as Routed).key);
  }
}

/** Also gives up when the listener's plugin is disabled, which cancels the timers it may be waiting for. */
function settlesInTime(result: Promise<unknown>, { scope, work }: Listener): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      scope.log.warn(`The listener for ${work.name} took over ${ASYNC_LISTENER_SECONDS} seconds and was left behind.`);
      waiting.dispose();
    }, ASYNC_LISTENER_SECONDS * 1000);
    const waiting = scope.own(() => {
      clearTimeout(timer);
      resolve(false);
    });
    void result.then(() => {
      resolve(true);
      waiting.dispose();
    });
  });
}
