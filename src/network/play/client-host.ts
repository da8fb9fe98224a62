import type { Client } from '../../client/client.js';
import type { OutputPace } from '../../client/output-pace.js';
import type { ThrottledLog } from '../limits/throttled-log.js';
import type { LimitSettings } from '../settings.js';

/** A client that has something to do at the end of each tick. */
export interface Flushable {
  flush(now: number): void;
}

/** What a client on a socket needs of the server around it. */
export interface ClientHost {
  readonly limits: LimitSettings;
  readonly log: ThrottledLog;
  readonly defaultLocale: string;
  readonly pace: OutputPace;
  readonly clients: Set<Flushable>;
  isOperator(client: Client): boolean;
  pluginMessage(client: Client, channel: string, data: Buffer): void;
}
