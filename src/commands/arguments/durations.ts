const DAY = 86_400_000;
const UNITS: Readonly<Record<string, number>> = {
  y: 365 * DAY,
  w: 7 * DAY,
  d: DAY,
  h: 3_600_000,
  m: 60_000,
  s: 1000,
  t: 50,
};
/** Keeps the present plus any duration a valid date. */
const LONGEST = 5000 * UNITS.y;

/** The milliseconds in a text such as `1d12h`. */
export function parseDuration(input: string): number | undefined {
  const part = /(\d+(?:\.\d+)?)([ywdhmst])/iy;
  let total = 0;
  do {
    const match = part.exec(input);
    if (!match) return undefined;
    total += Number(match[1]) * UNITS[match[2].toLowerCase()];
  } while (part.lastIndex < input.length);
  return total <= LONGEST ? Math.round(total) : undefined;
}

/** Offers the units once a number has been typed. */
export function suggestDurations(typed: string): string[] {
  return /\d$/.test(typed) ? ['s', 'm', 'h', 'd', 'w'].map((unit) => typed + unit) : [];
}
