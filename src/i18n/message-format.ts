import type { MessageValue } from '@froglight/api';
import type { PatternPiece } from '@froglight/api/host';

const ELEMENT = /^\s*(\d+)\s*(?:,\s*(\w+)\s*(?:,(.*))?)?$/s;
const CHOICE = /^\s*(-?(?:[\d.]+|∞))\s*([#<≤])(.*)$/s;
const DATE_STYLES = ['short', 'medium', 'long', 'full'] as const;

/**
 * Fills a pattern of java.text.MessageFormat: an apostrophe starts and ends a quotation, and two are an apostrophe.
 * An element that Java would reject stays as it is written. `locale` is as `Intl` spells it.
 */
export function fillMessageFormat(pattern: string, values: readonly MessageValue[], locale: string): PatternPiece[] {
  const pieces: PatternPiece[] = [];
  let literal = '';
  let quoted = false;
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern[index];
    const end = character === '{' && !quoted ? closingBrace(pattern, index) : -1;
    if (end >= 0) {
      const element = pattern.slice(index + 1, end);
      pieces.push(literal, ...(formatElement(element, values, locale) ?? [`{${element}}`]));
      literal = '';
      index = end;
    } else if (character !== "'") {
      literal += character;
    } else if (pattern[index + 1] === "'") {
      literal += pattern[index++];
    } else {
      quoted = !quoted;
    }
  }
  return [...pieces, literal];
}

function closingBrace(pattern: string, start: number): number {
  let depth = 0;
  let quoted = false;
  for (let index = start; index < pattern.length; index++) {
    if (pattern[index] === "'") quoted = !quoted;
    else if (!quoted && pattern[index] === '{') depth++;
    else if (!quoted && pattern[index] === '}' && --depth === 0) return index;
  }
  return -1;
}

function formatElement(element: string, values: readonly MessageValue[], locale: string): PatternPiece[] | undefined {
  const [, index, written, style = ''] = ELEMENT.exec(element) ?? [];
  if (index === undefined || Number(index) >= values.length) return undefined;
  const value = values[Number(index)];
  const type = written?.toLowerCase();
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  if (isNumber && type === 'choice') return fillMessageFormat(choose(style, Number(value)), values, locale);
  if (value instanceof Date || (isNumber && (type === 'date' || type === 'time'))) {
    return [{ value: new Date(Number(value)).toLocaleString(locale, dateOptions(type, style.trim())) }];
  }
  return [{ value: isNumber ? new Intl.NumberFormat(locale, numberOptions(style.trim())).format(value) : value }];
}

/** The last of the choices, as in `0#none|1#one|1<many`, whose limit the number reaches, or else the first. */
function choose(style: string, number: number): string {
  let chosen: string | undefined;
  for (const choice of style.match(/(?:'[^']*'|[^|])+/g) ?? []) {
    const [, written = '', relation, pattern] = CHOICE.exec(choice) ?? [];
    const limit = Number(written.replace('∞', 'Infinity'));
    if (chosen === undefined || (relation && (relation === '<' ? number > limit : number >= limit))) chosen = pattern;
  }
  return chosen ?? '';
}

function numberOptions(style: string): Intl.NumberFormatOptions {
  if (style === 'integer') return { maximumFractionDigits: 0 };
  if (style === 'percent') return { style: 'percent' };
  const [, whole, zeros = '', hashes = '', percent] = /^([#,0]+)(?:\.(0{0,10})(#{0,10}))?(%?)$/.exec(style) ?? [];
  if (whole === undefined) return {};
  return {
    style: percent ? 'percent' : 'decimal',
    useGrouping: whole.includes(','),
    minimumIntegerDigits: Math.min(21, Math.max(1, whole.replace(/[#,]/g, '').length)),
    minimumFractionDigits: zeros.length,
    maximumFractionDigits: zeros.length + hashes.length,
  };
}

function dateOptions(type: string | undefined, written: string): Intl.DateTimeFormatOptions {
  const style = DATE_STYLES.find((candidate) => candidate === written) ?? 'medium';
  if (type === 'date') return { dateStyle: style };
  return type === 'time' ? { timeStyle: style } : { dateStyle: 'short', timeStyle: 'short' };
}
