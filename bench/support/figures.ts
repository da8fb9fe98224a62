export function percentile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))];
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** Three significant digits. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** The median with its spread, such as `12.3 ms (11.9 to 14)`. */
export function summary(values: readonly number[], unit: string): string {
  return `${figure(median(values))} ${unit} (${figure(Math.min(...values))} to ${figure(Math.max(...values))})`;
}

/** Prints one result, and whether it meets its target if it has one. */
export function row(label: string, result: string, target?: { readonly text: string; readonly met: boolean }): void {
  console.log(`${label.padEnd(56)} ${result}${target ? `  [${target.met ? 'meets' : 'MISSES'} ${target.text}]` : ''}`);
}

/** The results of running something several times, one after another. */
export async function repeat<T>(times: number, measure: () => T | Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < times) results.push(await measure());
  return results;
}

/** A bound on a figure, and the words for it. */
export interface Target {
  readonly text: string;
  holds(value: number): boolean;
}

export function atMost(limit: number): Target {
  return { text: `at most ${limit}`, holds: (value) => value <= limit };
}

export function atLeast(limit: number): Target {
  return { text: `at least ${limit}`, holds: (value) => value >= limit };
}

/** Prints the median and spread of several runs, and whether the median meets the target. */
export function report(label: string, values: readonly number[], unit: string, target?: Target): void {
  row(label, summary(values, unit), target && { text: target.text, met: target.holds(median(values)) });
}

/** How often a long case is repeated. */
export const ROUNDS: number = Math.min(Number(process.env.BENCH_ROUNDS ?? 3), 20);
