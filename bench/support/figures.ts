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
