import { Logger, Server } from '@froglight/api';
import type { Token } from '@froglight/api';
import type { DependencyContainer, InjectionToken } from 'tsyringe';
import { commonSettings } from '../core/common-settings.js';
import type { Feature } from '../core/feature.js';
import { OperatorError } from '../core/operator-error.js';
import { Services } from '../core/services.js';
import { Settings } from '../core/settings.js';
import { GAME_VERSIONS } from '../protocol/versions.js';
import { layers } from './features.js';
import { ServerLogs } from './logging/server-logs.js';
import { API_VERSION, VERSION } from './package-info.js';
import { TickHistory } from './tick-history.js';
import { TickLoop } from './tick-loop.js';

/** Takes the features of one server through their life: prepared, started and stopped, each once. */
export class ServerLife {
  /** Resolves once the server has stopped, whoever stopped it, to what went wrong in stopping. */
  readonly stopped: Promise<readonly unknown[]>;
  readonly log: Logger;
  readonly #features: readonly Feature[];
  /** Those that have begun to prepare, and so may hold something. */
  readonly #begun: Feature[] = [];
  #starting: Promise<void> | undefined;
  #stopRequested = false;
  #requestStop!: () => void;

  /** With `ticksItself` false, the caller advances the game. */
  constructor(
    private readonly container: DependencyContainer,
    private readonly ticksItself: boolean = true,
  ) {
    this.log = this.component(Logger);
    this.stopped = new Promise<void>((resolve) => (this.#requestStop = resolve)).then(() => this.#stopFeatures());
    this.component(Services).provide(Server, () => this.#describe());
    this.#features = layers.flatMap(({ features }) => features.map((feature) => this.component(feature)));
  }

  get stopping(): boolean {
    return this.#stopRequested;
  }

  component<T>(token: Token<T>): T {
    return this.container.resolve(token as InjectionToken<T>);
  }

  /** If it fails, whatever had started is stopped before it rejects. */
  async start(): Promise<void> {
    if (this.#stopRequested) throw new Error('A server that was stopped cannot start again. Create a new one.');
    try {
      await (this.#starting ??= this.#startFeatures());
    } catch (error) {
      this.log.error(error instanceof OperatorError ? error.message : 'The server could not start.', unexpected(error));
      await this.stop().catch(() => undefined);
      throw error;
    }
  }

  /** Rejects if something could not be saved. The reasons are in the log by then. */
  async stop(): Promise<void> {
    this.#stopRequested = true;
    this.#requestStop();
    const errors = await this.stopped;
    if (errors.length > 0) throw new AggregateError(errors, 'The server stopped, but not everything could be saved.');
  }

  async #startFeatures(): Promise<void> {
    // Ticks run from the first hook on, since a plugin may wait for one while it starts.
    if (this.ticksItself) this.component(TickLoop).start();
    for (const feature of this.#features) {
      if (this.#stopRequested) return;
      this.#begun.push(feature);
      await feature.prepare?.();
    }
    for (const feature of this.#features) if (!this.#stopRequested) await feature.start?.();
  }

  async #stopFeatures(): Promise<unknown[]> {
    const started = await this.#starting?.then(
      () => true,
      () => false,
    );
    if (started) this.log.info('Stopping');
    const errors: unknown[] = [];
    for (const feature of this.#begun.toReversed()) {
      try {
        await feature.stop?.();
      } catch (error) {
        errors.push(error);
        this.log.error(error instanceof OperatorError ? error.message : 'Stopping went wrong.', unexpected(error));
      }
    }
    this.component(TickLoop).stop();
    this.component(Services).serverScope.dispose();
    if (started) this.log.info(errors.length === 0 ? 'Stopped' : 'Stopped, but not everything could be saved');
    await this.component(ServerLogs).close();
    return errors;
  }

  #describe(): Server {
    return {
      version: VERSION,
      apiVersion: API_VERSION,
      gameVersions: Object.freeze([...GAME_VERSIONS]),
      maxPlayers: this.component(Settings).get(commonSettings).maxPlayers,
      tickStats: (seconds) => this.component(TickHistory).stats(seconds),
      stop: () => this.stop().catch(() => undefined),
    };
  }
}

function unexpected(error: unknown): unknown {
  return error instanceof OperatorError ? undefined : error;
}
