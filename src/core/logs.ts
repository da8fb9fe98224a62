import type { Logger } from '@froglight/api';

/** The server's log. Its own code injects `Logger` instead, which writes without a name. */
export abstract class Logs {
  /** A logger whose lines carry this name. */
  abstract named(name: string): Logger;
  /** Shows the console a message that may span lines: `plain` in log files, and `ansi` on a terminal. */
  abstract print(plain: string, ansi: string): void;
  /** Keeps back what is logged once `performance.now()` has passed `time`, until the result is called. */
  abstract holdFrom(time: number): () => void;
}
