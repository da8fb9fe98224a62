import { Component } from './component.js';

export type StrayKind = 'exception' | 'rejection';

/** Returns whether it has dealt with the error. */
export type StrayHandler = (error: unknown, kind: StrayKind) => boolean;

// Servers in one process find each other through their listeners, so that they need no state in common.
const OWNER = Symbol.for('froglight.stray-errors');
const EVENTS = { exception: 'uncaughtException', rejection: 'unhandledRejection' } as const;
const emitter: NodeJS.EventEmitter = process;

type Listener = ((error: unknown) => void) & { [OWNER]?: StrayErrors };

/**
 * Takes the errors that nothing caught. Those of a plugin go to `blame`. The rest belong to the program that the server
 * is part of, and end as they would have without it.
 */
@Component()
export class StrayErrors {
  /** Set by the plugin layer. */
  blame: StrayHandler | undefined;
  /** Set where the server is the whole program: takes what is no plugin's. */
  fallback: StrayHandler | undefined;
  #listening = false;
  readonly #listeners: Record<StrayKind, Listener> = {
    exception: Object.assign((error: unknown) => this.#handle(error, 'exception'), { [OWNER]: this }),
    rejection: Object.assign((error: unknown) => this.#handle(error, 'rejection'), { [OWNER]: this }),
  };

  listen(): void {
    if (this.#listening) return;
    this.#listening = true;
    for (const kind of ['exception', 'rejection'] as const) emitter.on(EVENTS[kind], this.#listeners[kind]);
  }

  /** Leaves the process alone again, unless the server is the whole program. */
  close(): void {
    if (this.fallback) return;
    this.#listening = false;
    for (const kind of ['exception', 'rejection'] as const) emitter.off(EVENTS[kind], this.#listeners[kind]);
  }

  #handle(error: unknown, kind: StrayKind): void {
    const listeners = emitter.listeners(EVENTS[kind]) as Listener[];
    const servers = listeners.flatMap((listener) => listener[OWNER] ?? []);
    // The last one speaks for all, so that none is called after it has stepped aside.
    if (servers.at(-1) !== this) return;
    if (servers.some((server) => server.blame?.(error, kind))) return;
    if (servers.some((server) => server.fallback?.(error, kind)) || listeners.length > servers.length) return;
    for (const server of servers) emitter.off(EVENTS[kind], server.#listeners[kind]);
    if (kind === 'exception') {
      process.nextTick(() => {
        throw error;
      });
      return;
    }
    // Node decides what an unhandled rejection does, and may let the process live.
    void Promise.reject(error);
    setImmediate(() => {
      for (const server of servers) {
        if (!server.#listening) continue;
        server.close();
        server.listen();
      }
    });
  }
}
