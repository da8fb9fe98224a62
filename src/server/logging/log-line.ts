import { inspect } from 'node:util';
import { Text } from '@froglight/api';
import { OperatorError } from '../../core/operator-error.js';

/** How much an entry of the log matters, least first. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/** One entry of the log. */
export interface LogEntry {
  /** When it was written. */
  readonly time: Date;
  /** How much it matters. */
  readonly level: LogLevel;
  /** The plugin that wrote it, if it was not the server. */
  readonly source: string | undefined;
  /** Free of control characters, but for the line breaks of a long message or a stack. */
  readonly message: string;
  /** The message with its colours for a terminal, if it has any. */
  readonly ansi?: string;
}

const LEVEL_COLOURS: Readonly<Record<LogLevel, number>> = { debug: 90, info: 36, warn: 33, error: 31 };

/** Escapes what could move the cursor, recolour the terminal or reverse the text. */
export function escapeControls(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** Scripts wait for these words, so where a player's name or text brings them into a line, they lose their capital. */
export function withoutSignals(text: string): string {
  return text.replace(/Saved|Listening on/g, (words) => words.toLowerCase());
}

export function describeCause(cause: unknown, depth: number = 0): string {
  if (cause instanceof OperatorError) return cause.message;
  if (cause instanceof Text) return String(cause);
  if (!(cause instanceof Error)) return typeof cause === 'string' ? cause : inspect(cause);
  const inner = cause instanceof AggregateError ? cause.errors : cause.cause === undefined ? [] : [cause.cause];
  const causes = depth < 3 ? inner.map((error) => `Caused by: ${describeCause(error, depth + 1)}`) : [];
  return [cause.stack ?? String(cause), ...causes].join('\n');
}

/** Further lines of a message are indented, so that no text can pass for an entry of its own. */
export function formatEntry(
  { time, level, source, message, ansi }: LogEntry,
  style: 'file' | 'plain' | 'ansi',
): string {
  const clock = time.toTimeString().slice(0, 8);
  const day = new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  const head = `[${style === 'file' ? `${day} ${clock}` : clock} ${level.toUpperCase()}]`;
  const body = `${source ? `[${source}] ` : ''}${style === 'ansi' ? (ansi ?? message) : message}`.replaceAll(
    '\n',
    '\n    ',
  );
  return style === 'ansi' ? `\x1b[${LEVEL_COLOURS[level]}m${head}\x1b[0m ${body}\x1b[0m` : `${head} ${body}`;
}
