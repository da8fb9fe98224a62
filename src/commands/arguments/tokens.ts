/**
 * How much of a line an argument takes: a number of words, a `quoted` string, a word whose `brackets` may hold spaces,
 * or the `rest`.
 */
export type Extent = number | 'quoted' | 'brackets' | 'rest';

export interface Token {
  readonly start: number;
  readonly end: number;
  /** Without its quotes, if it is a quoted string. */
  readonly value: string;
  /** False if the line ended before the last word, the closing quote or the closing bracket. */
  readonly whole: boolean;
}

export function skipSpaces(line: string, from: number): number {
  let index = from;
  while (line[index] === ' ') index++;
  return index;
}

function endOfWord(line: string, from: number): number {
  const space = line.indexOf(' ', from);
  return space < 0 ? line.length : space;
}

function isQuote(character: string): boolean {
  return character === '"' || character === "'";
}

/** The index of the quote that closes the one at `opening`, or -1. */
function closingQuote(line: string, opening: number): number {
  for (let index = opening + 1; index < line.length; index++) {
    if (line[index] === '\\') index++;
    else if (line[index] === line[opening]) return index;
  }
  return -1;
}

function readWords(line: string, start: number, count: number): Token {
  let end = start;
  for (let word = 0; word < count; word++) {
    const next = skipSpaces(line, end);
    if (next === line.length) return { start, end: next, value: line.slice(start), whole: false };
    end = endOfWord(line, next);
  }
  return { start, end, value: line.slice(start, end), whole: true };
}

function readQuoted(line: string, start: number): Token {
  if (!isQuote(line[start])) return readWords(line, start, 1);
  const closing = closingQuote(line, start);
  if (closing < 0) return { start, end: line.length, value: line.slice(start), whole: false };
  const end = endOfWord(line, closing);
  return { start, end, value: line.slice(start + 1, closing).replace(/\\(["'\\])/g, '$1'), whole: end === closing + 1 };
}

function readBrackets(line: string, start: number): Token {
  let depth = 0;
  let end = start;
  for (; end < line.length && (depth > 0 || line[end] !== ' '); end++) {
    if ('[{'.includes(line[end])) depth++;
    else if (']}'.includes(line[end])) depth--;
    else if (depth > 0 && isQuote(line[end])) end = Math.max(end, closingQuote(line, end));
  }
  return { start, end, value: line.slice(start, end), whole: depth <= 0 && end > start };
}

/** Reads the argument that begins at `start`. */
export function readToken(line: string, start: number, extent: Extent): Token {
  if (extent === 'quoted') return readQuoted(line, start);
  if (extent === 'brackets') return readBrackets(line, start);
  if (extent === 'rest') return { start, end: line.length, value: line.slice(start), whole: start < line.length };
  return readWords(line, start, extent);
}

/** Reads the word that follows `from`. Its value is empty at the end of the line. */
export function nextWord(line: string, from: number): Token {
  return readWords(line, skipSpaces(line, from), 1);
}

/** Writes a value so that a `quoted` argument reads it back, and the client accepts it. */
export function quoteIfNeeded(value: string): string {
  return /^[\w.+-]+$/.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`;
}
