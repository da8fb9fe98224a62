/** Throws for a key that is not an option. A misspelt `permission` or `key` must not quietly mean "everybody". */
export function checkOptionKeys<T extends object>(
  owner: string,
  options: T,
  keys: readonly (keyof T & string)[],
): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${owner} takes its options as an object, not ${JSON.stringify(options)}.`);
  }
  const unknown = Object.keys(options).find((key) => !(keys as readonly string[]).includes(key));
  if (unknown !== undefined) throw new TypeError(`${owner} has no option "${unknown}". It takes ${keys.join(', ')}.`);
}
