/** Writes to the console and the log files, under the plugin's id. Control characters in a message are escaped. */
export abstract class Logger {
  /** Shown only when `logging.level` is `debug`. */
  abstract debug(message: string): void;
  /** Something an operator may like to know. */
  abstract info(message: string): void;
  /** Something an operator should look at. A `cause` is printed with its stack. */
  abstract warn(message: string, cause?: unknown): void;
  /** Something that failed. A `cause` is printed with its stack. */
  abstract error(message: string, cause?: unknown): void;
}
