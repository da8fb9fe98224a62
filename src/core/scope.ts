import type { Disposable, Logger, PluginTiming } from '@froglight/api';

/** Names a piece of a plugin's code in error reports and timings. */
export interface Work {
  readonly kind: PluginTiming['kind'];
  readonly name: string;
  /** The plugin's own function, where what is guarded only wraps it. The watchdog says where it is written. */
  readonly source?: unknown;
}

/** Where a plugin came from. */
export interface Origin {
  /** True for the server itself and its modules. */
  readonly builtIn: boolean;
  /** The folder that holds the bundle's `lang/` and `assets/`. */
  readonly folder: string | undefined;
}

/** Watches over the calls into one plugin. */
export interface Supervisor {
  /** Gives a function that does what `code` does, timed and under the watchdog. */
  wrap<A extends unknown[], R>(work: Work, code: (...args: A) => R): (...args: A) => R;
  report(work: Work, error: unknown): void;
}

/** Lets something that a plugin owns pass to its next version. */
export interface Movable {
  /** The very object that the plugin holds, such as a `World`. It moves if the state handed over contains it. */
  readonly thing: object;
  /** Told of each new owner: first a scope that keeps it between the versions, then the next version's. */
  readonly moved?: (owner: Scope) => void;
}

interface Registration extends Disposable {
  owner: Scope;
  readonly movable: Movable | undefined;
}

/** Everything that one version of one plugin has registered or created, and the way into its code. */
export class Scope {
  readonly #registrations = new Set<Registration>();
  #disposed = false;

  constructor(
    readonly id: string,
    readonly log: Logger,
    readonly origin: Origin = { builtIn: true, folder: undefined },
    private readonly supervisor?: Supervisor,
  ) {}

  get disposed(): boolean {
    return this.#disposed;
  }

  /**
   * Runs `cleanup` when the result or the scope is disposed, and at once if the scope already is. The cleanup of
   * something movable must hold none of the plugin's functions, since it may outlive them.
   */
  own(cleanup: () => void, movable?: Movable): Disposable {
    let pending: (() => void) | undefined = cleanup;
    const registration: Registration = {
      owner: this,
      movable,
      dispose: () => {
        const run = pending;
        pending = undefined;
        registration.owner.#registrations.delete(registration);
        run?.();
      },
    };
    this.#registrations.add(registration);
    if (this.#disposed) registration.dispose();
    return { dispose: registration.dispose };
  }

  movableThings(): Set<object> {
    return new Set([...this.#registrations].flatMap(({ movable }) => (movable ? [movable.thing] : [])));
  }

  /** Makes `heir` the owner of those of `things` that are movable. Their `Disposable`s go on working. */
  move(heir: Scope, things: ReadonlySet<object>): void {
    for (const registration of this.#registrations) {
      if (!registration.movable || !things.has(registration.movable.thing)) continue;
      this.#registrations.delete(registration);
      heir.#registrations.add(registration);
      registration.owner = heir;
      registration.movable.moved?.(heir);
    }
  }

  /**
   * Wraps a plugin's function, once, when it is registered. What it throws or rejects with is reported in the plugin's
   * name, and the result is then `undefined`. Every call from the server into a plugin goes through here.
   */
  guard<A extends unknown[], R>(work: Work, code: (...args: A) => R): (...args: A) => R | undefined {
    const call = this.supervise(work, code);
    return (...args) => {
      try {
        const result = call(...args);
        return result instanceof Promise ? (result.catch((error) => this.report(work, error)) as R) : result;
      } catch (error) {
        this.report(work, error);
        return undefined;
      }
    };
  }

  /** Like {@link guard}, for a caller that must know of a failure: it is thrown, and the caller reports it. */
  supervise<A extends unknown[], R>(work: Work, code: (...args: A) => R): (...args: A) => R {
    return this.supervisor ? this.supervisor.wrap(work, code) : code;
  }

  report(work: Work, error: unknown): void {
    if (this.supervisor) this.supervisor.report(work, error);
    else this.log.error(`The ${work.kind} ${work.name} failed.`, error);
  }

  /** Runs every cleanup, the newest first. */
  dispose(): void {
    this.#disposed = true;
    for (const registration of [...this.#registrations].reverse()) {
      try {
        registration.dispose();
      } catch (error) {
        this.report({ kind: 'callback', name: 'cleanup' }, error);
      }
    }
  }
}
