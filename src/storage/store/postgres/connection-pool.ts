import { Connection, UnavailableError } from './connection.js';
import type { ConnectionOptions } from './connection.js';

interface Request {
  readonly sql: string;
  readonly values: readonly unknown[];
  resolve(rows: never[]): void;
  reject(error: unknown): void;
}

/**
 * Spreads statements over a few connections. The driver's own pool limits the time spent in its queue, which fails a
 * burst that the database is working through. Here only silence fails a statement, and it fails all that wait.
 */
export class ConnectionPool {
  readonly #open = new Set<Connection>();
  readonly #idle: Connection[] = [];
  readonly #waiting = new Set<Request>();
  #working = 0;
  #failure: Error | undefined;

  constructor(
    private readonly options: ConnectionOptions,
    private readonly size: number,
    private readonly onFailure: (failure: UnavailableError) => void,
  ) {}

  query<Row>(sql: string, values: readonly unknown[]): Promise<Row[]> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      this.#waiting.add({ sql, values, resolve, reject });
      if (this.#working < this.size) void this.#work();
    });
  }

  /** Rejects everything that waits or is under way. */
  close(failure: Error): void {
    this.#failure ??= failure;
    for (const connection of this.#open) connection.close(failure);
    for (const { reject } of this.#waiting) reject(failure);
    this.#waiting.clear();
  }

  async #work(): Promise<void> {
    this.#working++;
    let connection = this.#idle.pop();
    for (const request of this.#waiting) {
      this.#waiting.delete(request);
      try {
        if (!connection || connection.failure) connection = await this.#connect();
        request.resolve(await connection.query(request.sql, request.values));
      } catch (error) {
        request.reject(error);
        if (error instanceof UnavailableError && !this.#failure) this.onFailure(error);
      }
    }
    if (connection) this.#idle.push(connection);
    this.#working--;
  }

  async #connect(): Promise<Connection> {
    const connection = await Connection.open(this.options);
    if (this.#failure) connection.close(this.#failure);
    else this.#open.add(connection);
    connection.onFailure = () => this.#open.delete(connection);
    return connection;
  }
}
