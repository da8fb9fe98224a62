import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@froglight/api';
import { Component } from '../../../core/component.js';
import { Environment } from '../../../core/environment.js';
import type { Feature } from '../../../core/feature.js';
import { Settings } from '../../../core/settings.js';
import { databaseSettings } from '../settings.js';
import { Connection, UnavailableError } from './connection.js';
import type { ConnectionOptions } from './connection.js';
import { ConnectionPool } from './connection-pool.js';
import { DatabaseUrl } from './database-url.js';
import { prepareSchema } from './schema.js';

const BEAT_MILLISECONDS = 1000;

/** What keeps up with the database's comings and goings. */
export interface DatabaseWatcher {
  /** Called with each new connection, before the database counts as available. Rejecting keeps it unavailable. */
  admit?(link: Connection): Promise<void>;
  /** Called every second while it is there, with a connection that data never crowds. Rejecting counts as losing it. */
  beat?(link: Connection): Promise<void>;
  /** Called when it is back. Notifications sent meanwhile were missed. */
  returned?(): void;
  lost?(): void;
}

/**
 * The network's PostgreSQL database, if `database.url` names one. While it is away every statement fails at once, and
 * it is tried again each second.
 */
@Component()
export class Database implements Feature {
  readonly #options: ConnectionOptions | undefined;
  readonly #poolSize: number;
  readonly #channels = new Map<string, (payload: string) => void>();
  readonly #watchers: DatabaseWatcher[] = [];
  readonly #stopping = new AbortController();
  #state: { readonly link: Connection; readonly pool: ConnectionPool } | Error = new Error('No database is open.');
  #watching: Promise<void> | undefined;

  constructor(
    environment: Environment,
    settings: Settings,
    private readonly log: Logger,
  ) {
    const { url, timeoutSeconds, connections } = settings.get(databaseSettings);
    this.#options = url === '' || environment.inMemory ? undefined : { url: new DatabaseUrl(url), timeoutSeconds };
    this.#poolSize = connections;
  }

  /** Whether this server uses one at all. */
  get enabled(): boolean {
    return this.#options !== undefined;
  }

  get available(): boolean {
    return !(this.#state instanceof Error);
  }

  /** Called from a constructor. */
  listen(channel: string, listener: (payload: string) => void): void {
    this.#channels.set(channel, listener);
  }

  watch(watcher: DatabaseWatcher): void {
    this.#watchers.push(watcher);
  }

  async query<Row>(sql: string, values: readonly unknown[] = []): Promise<Row[]> {
    if (this.#state instanceof Error) throw this.#state;
    return this.#state.pool.query(sql, values);
  }

  async prepare(): Promise<void> {
    if (!this.#options) return;
    await this.#connect(this.#options);
    this.log.info(`Using the database at ${this.#options.url.label}`);
    this.#watching = this.#keepWatch(this.#options);
  }

  async stop(): Promise<void> {
    if (!this.#options) return;
    this.#stopping.abort();
    this.#disconnect(new UnavailableError(this.#options.url, 'this server has stopped'));
    await this.#watching;
  }

  async #connect(options: ConnectionOptions): Promise<void> {
    const link = await Connection.open(options);
    try {
      await prepareSchema(link);
      for (const [channel, listener] of this.#channels) await link.listen(channel, listener);
      for (const watcher of this.#watchers) await watcher.admit?.(link);
      this.#stopping.signal.throwIfAborted();
    } catch (error) {
      link.close();
      throw error;
    }
    link.onFailure = (failure) => this.#lose(failure);
    this.#state = { link, pool: new ConnectionPool(options, this.#poolSize, link.onFailure) };
  }

  async #keepWatch(options: ConnectionOptions): Promise<void> {
    const { signal } = this.#stopping;
    while (await sleep(BEAT_MILLISECONDS, true, { signal }).catch(() => false)) {
      if (this.#state instanceof Error) await this.#reconnect(options);
      if (this.#state instanceof Error) continue;
      const { link } = this.#state;
      try {
        await link.query('SELECT 1');
        for (const watcher of this.#watchers) await watcher.beat?.(link);
      } catch (error) {
        this.#lose(error as Error);
      }
    }
  }

  async #reconnect(options: ConnectionOptions): Promise<void> {
    const known = (this.#state as Error).message;
    try {
      await this.#connect(options);
    } catch (error) {
      if (this.#stopping.signal.aborted) return;
      this.#state = error as Error;
      if (this.#state.message !== known) this.log.warn(this.#state.message);
      return;
    }
    this.log.info('The database is back.');
    for (const watcher of this.#watchers) watcher.returned?.();
  }

  #lose(failure: Error): void {
    if (!this.available) return;
    this.#disconnect(failure);
    this.log.error(`${failure.message} Play goes on, but nobody can join and nothing is stored until it is back.`);
    for (const watcher of this.#watchers) watcher.lost?.();
  }

  #disconnect(failure: Error): void {
    const state = this.#state;
    this.#state = failure;
    if (state instanceof Error) return;
    state.link.close();
    state.pool.close(failure);
  }
}
