import { readFileSync, writeFileSync } from 'node:fs';
import { clearScreenDown, createInterface, cursorTo, moveCursor } from 'node:readline';
import type { CompleterResult, Interface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatEntry } from '../server/logging/log-line.js';
import type { LogEntry } from '../server/logging/log-line.js';

export interface ConsoleHandler {
  run(line: string): Promise<unknown> | undefined;
  /** `start` is where in the line the matches begin. */
  complete(line: string): Promise<{ readonly start: number; readonly matches: readonly string[] }>;
  interrupt(): void;
}

const HISTORY_LINES = 500;
/** Lines run one after another, as a script expects, but one slow command must not lock the operator out. */
const LONGEST_WAIT_MILLISECONDS = 5000;

/** The console: standard input with or without a terminal, and log lines that keep clear of the prompt. */
export class Terminal {
  readonly #interactive: boolean;
  #reader: Interface | undefined;

  constructor(
    private readonly input: NodeJS.ReadStream,
    private readonly output: NodeJS.WriteStream,
  ) {
    this.#interactive = Boolean(input.isTTY && output.isTTY);
    // A console that has gone away is no reason to drop the players. The log file still gets everything.
    output.on('error', () => undefined);
  }

  show(entry: LogEntry): void {
    const line = `${formatEntry(entry, this.output.isTTY && this.output.hasColors() ? 'ansi' : 'plain')}\n`;
    const prompt = this.#interactive ? this.#reader : undefined;
    if (!prompt) return void this.output.write(line);
    const { rows } = prompt.getCursorPos();
    moveCursor(this.output, 0, -rows);
    cursorTo(this.output, 0);
    clearScreenDown(this.output);
    // Readline goes up by the rows of a wrapped line before it draws, so they must be there.
    this.output.write(line + '\n'.repeat(rows));
    prompt.prompt(true);
  }

  listen(historyFile: string, handler: ConsoleHandler): void {
    const reader = createInterface({
      input: this.input,
      output: this.#interactive ? this.output : undefined,
      terminal: this.#interactive,
      history: this.#interactive ? readHistory(historyFile) : [],
      historySize: HISTORY_LINES,
      removeHistoryDuplicates: true,
      completer: (line: string, done: (error: Error | null, result?: CompleterResult) => void) => {
        handler.complete(line).then(({ start, matches }) => done(null, [[...matches], line.slice(start)]), done);
      },
    });
    let previous: Promise<unknown> = Promise.resolve();
    reader.on('line', (line) => {
      if (this.#interactive) reader.prompt();
      if (line.trim() === '') return;
      previous = previous.then(() =>
        Promise.race([handler.run(line.trim()), sleep(LONGEST_WAIT_MILLISECONDS, undefined, { ref: false })]),
      );
    });
    reader.on('history', (lines) => writeHistory(historyFile, lines));
    reader.on('SIGINT', () => handler.interrupt());
    reader.on('error', () => reader.close());
    reader.on('close', () => (this.#reader = undefined));
    this.#reader = reader;
    if (this.#interactive) reader.prompt();
  }

  /** Resolves when everything shown has been written. */
  async close(): Promise<void> {
    if (this.#interactive && this.#reader) this.output.write('\r\x1b[K');
    this.#reader?.close();
    await Promise.race([new Promise((resolve) => this.output.write('', resolve)), sleep(LONGEST_WAIT_MILLISECONDS)]);
  }
}

function readHistory(file: string): string[] {
  try {
    return readFileSync(file, 'utf8').split('\n').filter(Boolean);
  } catch {
    return [];
  }
}

function writeHistory(file: string, lines: readonly string[]): void {
  try {
    writeFileSync(file, lines.join('\n'), { mode: 0o600 });
  } catch {
    // History is a convenience, and the log reports a folder that cannot be written.
  }
}
