const LONGEST_KEY = 512;

export function checkKey(key: string, what: string = 'key'): void {
  if (typeof key !== 'string') throw new TypeError(`A store's ${what} must be a string, not ${typeof key}.`);
  if (key.length > LONGEST_KEY || (key === '' && what === 'key')) {
    throw new RangeError(`A store's ${what} must have 1 to ${LONGEST_KEY} characters, not ${key.length}.`);
  }
  if (key.includes('\0') || /\p{Surrogate}/u.test(key)) {
    throw new RangeError(`The ${what} ${JSON.stringify(key)} holds a character that cannot be stored.`);
  }
}

/** Names a value that JSON would silently turn into something else. */
function describeUnfit(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (['bigint', 'function', 'symbol'].includes(typeof value)) return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return undefined;
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tag === 'Object' || tag === 'Array' ? undefined : `a ${tag}`;
}

export function toJson(key: string, value: unknown): string {
  if (value === undefined) throw new TypeError(`The value for "${key}" is undefined. Use delete() to remove a key.`);
  return JSON.stringify(value, function (this: Record<string, unknown>, field: string, converted: unknown) {
    const unfit = Array.isArray(this) && converted === undefined ? 'undefined' : describeUnfit(this[field]);
    if (!unfit) return converted;
    throw new TypeError(`The value for "${key}" cannot be stored as JSON: ${field ? `"${field}"` : 'it'} is ${unfit}.`);
  });
}
