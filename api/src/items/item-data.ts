/** What JSON can hold. */
export type ItemDataValue = string | number | boolean | null | readonly ItemDataValue[] | ItemData;

/** What plugins keep on a stack. Begin each key with your plugin's id, as in `shop:price`. Clients never see it. */
export interface ItemData {
  readonly [key: string]: ItemDataValue | undefined;
}

const MAX_DEPTH = 32;
/** In characters of JSON. It must fit one NBT string, whose 65,535 bytes hold up to three for each. */
const MAX_SIZE = 20_000;

/** A frozen copy with its keys in order, so that equal data has equal JSON. */
export function checkedItemData(data: ItemData): ItemData {
  if (!isPlainObject(data)) throw new TypeError(`The data of an item must be an object, not ${String(data)}.`);
  const copy = copyOf(data, 'data', 0) as ItemData;
  const size = JSON.stringify(copy).length;
  if (size > MAX_SIZE) throw new RangeError(`The data of an item may be ${MAX_SIZE} characters of JSON, not ${size}.`);
  return copy;
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function copyOf(value: unknown, path: string, depth: number): ItemDataValue {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (depth > MAX_DEPTH) throw new RangeError(`The data of an item is nested more than ${MAX_DEPTH} deep.`);
  if (Array.isArray(value)) {
    return Object.freeze(Array.from(value, (element, index) => copyOf(element, `${path}[${index}]`, depth + 1)));
  }
  if (!isPlainObject(value)) throw new TypeError(`An item holds only JSON, and its ${path} is ${String(value)}.`);
  const entries = Object.entries(value)
    .filter(([, entry]) => entry !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, entry]) => [key, copyOf(entry, `${path}.${key}`, depth + 1)]);
  return Object.freeze(Object.fromEntries(entries));
}
