import type { ConfigOf, Logger } from '@froglight/api';
import { Logs } from '../../core/logs.js';
import { LogFile } from './log-file.js';
import { describeCause, escapeControls, formatEntry, withoutSignals } from './log-line.js';
import type { LogEntry, LogLevel } from './log-line.js';
import { LOG_LEVELS } from './settings.js';
import type { loggingSettings } from './settings.js';

const SIGNAL = /^(Saved the game|Listening on \S+)$/;
/** A stuck loop may log without end. */
const MOST_HELD_ENTRIES = 10_000;

/** Sends entries to the console, or to whatever an embedding program gave instead, and to the log file. */
export class ServerLogs extends Logs {
  readonly #least: number;
  readonly #file: LogFile | undefined;
  #hold: { readonly from: number; readonly entries: LogEntry[]; dropped: number } | undefined;

  constructor(
    private readonly output: (entry: LogEntry) => void,
    settings: ConfigOf<typeof loggingSettings.schema>,
    folder: string | undefined,
  ) {
    super();
    this.#least = LOG_LEVELS.indexOf(settings.level);
    const warn = (error: Error): void => this.named(undefined).warn(`The log file cannot be written: ${error.message}`);
    this.#file = folder === undefined ? undefined : new LogFile(folder, settings, warn);
  }

  named(source: string | undefined): Logger {
    const at =
      (level: LogLevel) =>
      (text: string, cause?: unknown): void => {
        if (LOG_LEVELS.indexOf(level) < this.#least) return;
        const head = describeCause(text);
        const message = escapeControls(cause === undefined ? head : `${head}\n${describeCause(cause)}`);
        // Faults may quote a path or a stack, which must stay exact.
        const mayQuotePlayers = source === undefined && level === 'info' && !SIGNAL.test(message);
        this.#write({ time: new Date(), level, source, message: mayQuotePlayers ? withoutSignals(message) : message });
      };
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
  }

  /** Not held back by the level: an operator who types a command wants its answer. */
  print(plain: string, ansi: string): void {
    const message = withoutSignals(escapeControls(plain));
    this.#write({ time: new Date(), level: 'info', source: undefined, message, ansi: withoutSignals(ansi) });
  }

  holdFrom(time: number): () => void {
    const hold = (this.#hold = { from: time, entries: [], dropped: 0 });
    return () => {
      this.#hold = undefined;
      for (const entry of hold.entries) this.#write(entry);
      if (hold.dropped > 0) this.named(undefined).warn(`${hold.dropped} more lines of one long call are left out.`);
    };
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }

  #write(entry: LogEntry): void {
    const hold = this.#hold;
    if (hold && performance.now() >= hold.from) {
      // The last is kept too, since it may be the watchdog's report.
      if (hold.entries.length >= MOST_HELD_ENTRIES) {
        hold.entries.pop();
        hold.dropped++;
      }
      hold.entries.push(entry);
      return;
    }
    this.output(entry);
    this.#file?.write(formatEntry(entry, 'file'));
  }
}
