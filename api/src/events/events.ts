import type { Disposable } from '../core/disposable.js';
import { addMethodBinding, checkCalled } from '../core/method-bindings.js';
import type { Token } from '../core/token.js';

/** When a listener runs, earliest first. `monitor` is for observing the outcome, and should change nothing. */
export type EventPriority = 'first' | 'early' | 'normal' | 'late' | 'last' | 'monitor';

/** Which events a listener gets, and when. */
export interface ListenerOptions {
  /** Only events with this key, which is usually a world's name. The world need not exist yet. */
  readonly key?: string;
  /** `normal` by default. Listeners of one priority run in the order they were added. */
  readonly priority?: EventPriority;
  /** Skips events that an earlier listener has cancelled. */
  readonly ignoreCancelled?: boolean;
}

/** Listens for events and emits them. An event is an instance of any class. */
export abstract class Events {
  /** Listens for a class of events, its subclasses included. A listener that throws does not stop the others. */
  abstract on<E extends object>(type: Token<E>, listener: (event: E) => unknown, options?: ListenerOptions): Disposable;
  /** Runs the listeners and returns the event. Async listeners are started, not awaited. */
  abstract emit<E extends object>(event: E): E;
  /** Runs the listeners, awaiting each in turn. One that takes over ten seconds is reported and left behind. */
  abstract emitAsync<E extends object>(event: E): Promise<E>;
}

/** Makes a method a listener. The twin of {@link Events.on}. */
export function On<E extends object>(
  type: Token<E>,
  options?: ListenerOptions,
): <M extends (event: E) => unknown>(
  prototype: object,
  key: string | symbol,
  method: TypedPropertyDescriptor<M>,
) => void {
  checkCalled('On', type, options);
  return (prototype, key) => {
    addMethodBinding(prototype, { key, register: (listener, resolve) => resolve(Events).on(type, listener, options) });
  };
}
