import type { ConfigOf, Logger } from '@froglight/api';
import { Logs } from '../../core/logs.js';
import { LogFile } from './log-file.js';
import { describeCause, escapeControls, formatEntry, withoutSignals } from './log-line.js';
import type { LogEntry, LogLevel } from './log-line.js';
import { LOG_LEVELS } from './settings.js';
import type { loggingSettings } from './settings.js';

const SIGNAL = /^(Saved the game|Listening on \S+)$/;

/** Sends entries to the console, or to whatever an embedding program gave instead, and to the log file. */
export class ServerLogs extends Logs {
  readonly #least: number;
  readonly #file: LogFile | undefined;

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

  async close(): Promise<void> {
    await this.#file?.close();
  }

  #write(entry: LogEntry): void {
    this.output(entry);
    this.#file?.write(formatEntry(entry, 'file'));
  }
}
