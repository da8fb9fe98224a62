import type { Client } from 'pg';
import { OperatorError } from '../../../core/operator-error.js';
import type { DatabaseUrl } from './database-url.js';

/** The SQLSTATE classes for a broken connection, and for a database that gave up or is shutting down. */
const FATAL_STATE = /^(08|57)/;

/** The database cannot be reached, as opposed to having refused one statement. */
export class UnavailableError extends OperatorError {
  constructor(url: DatabaseUrl, reason: string) {
    super(`The database at ${url.label} is unavailable: ${reason}.`);
  }
}

export interface ConnectionOptions {
  readonly url: DatabaseUrl;
  readonly timeoutSeconds: number;
}

/** Only the message is taken: the driver's errors may carry the whole URL in other fields. */
function reasonOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return (message || code || 'no reason was given').replace(/\.$/, '');
}

/** One connection to PostgreSQL. Its statements run in order, and none is waited for without a limit. */
export class Connection {
  /** Set once it is of no more use. */
  failure: Error | undefined;
  onFailure: ((failure: Error) => void) | undefined;
  readonly #client: Client;
  #queue: Promise<unknown> = Promise.resolve();
  #abort: ((failure: Error) => void) | undefined;

  private constructor(
    client: Client,
    private readonly options: ConnectionOptions,
  ) {
    this.#client = client;
    client.on('error', (error) => this.#fail(reasonOf(error)));
  }

  static async open(options: ConnectionOptions): Promise<Connection> {
    const { default: pg } = await import('pg');
    const milliseconds = Math.ceil(options.timeoutSeconds * 1000);
    try {
      const client = new pg.Client({
        connectionString: options.url.reveal(),
        fallback_application_name: 'froglight',
        // So that what was given up here does not go on there, holding locks or landing long afterwards.
        statement_timeout: milliseconds,
        idle_in_transaction_session_timeout: milliseconds * 2,
      });
      const connection = new Connection(client, options);
      await connection.#bounded(client.connect()).catch((error: unknown) => {
        throw connection.#fail(reasonOf(error));
      });
      return connection;
    } catch (error) {
      throw error instanceof UnavailableError ? error : new UnavailableError(options.url, reasonOf(error));
    }
  }

  query<Row>(sql: string, values: readonly unknown[] = []): Promise<Row[]> {
    const result = this.#queue.then(() => this.#run<Row>(sql, values));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Nothing else may use the connection meanwhile. */
  async transaction<T>(work: () => Promise<T>): Promise<T> {
    await this.query('BEGIN');
    try {
      const result = await work();
      await this.query('COMMIT');
      return result;
    } catch (error) {
      await this.query('ROLLBACK').catch(() => undefined);
      throw error;
    }
  }

  async listen(channel: string, listener: (payload: string) => void): Promise<void> {
    this.#client.on('notification', (notification) => {
      if (notification.channel === channel) listener(notification.payload ?? '');
    });
    await this.query(`LISTEN ${this.#client.escapeIdentifier(channel)}`);
  }

  /** Takes its leave without waiting for an answer. A statement under way rejects with `failure`. */
  close(failure: Error = new UnavailableError(this.options.url, 'the connection was closed')): void {
    if (this.failure) return;
    this.failure = failure;
    this.#abort?.(failure);
    this.#client.end().catch(() => undefined);
    this.#client.connection.stream.destroy();
  }

  async #run<Row>(sql: string, values: readonly unknown[]): Promise<Row[]> {
    if (this.failure) throw this.failure;
    try {
      return (await this.#bounded(this.#client.query(sql, [...values]))).rows as Row[];
    } catch (error) {
      const { severity, code = '' } = error as { severity?: string; code?: string };
      if (severity === undefined || FATAL_STATE.test(code)) throw this.#fail(reasonOf(error));
      throw new OperatorError(`The database at ${this.options.url.label} refused: ${reasonOf(error)}.`);
    }
  }

  async #bounded<T>(work: Promise<T>): Promise<T> {
    const { timeoutSeconds } = this.options;
    let answered = false;
    const giveUp = (): unknown => answered || this.#fail(`it did not answer within ${timeoutSeconds} s`);
    // When it was this process that stalled, the answer is waiting, and is read before the immediate runs.
    const timer = setTimeout(() => setImmediate(giveUp), timeoutSeconds * 1000);
    try {
      return await new Promise<T>((resolve, reject) => {
        this.#abort = reject;
        work.then(resolve, reject);
      });
    } finally {
      answered = true;
      this.#abort = undefined;
      clearTimeout(timer);
    }
  }

  #fail(reason: string): Error {
    if (this.failure) return this.failure;
    const failure = new UnavailableError(this.options.url, reason);
    this.close(failure);
    this.onFailure?.(failure);
    return failure;
  }
}
