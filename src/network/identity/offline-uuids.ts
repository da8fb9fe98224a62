import { createHash } from 'node:crypto';

export type OfflineUuidScheme = 'vanilla' | 'reversible';

/** The names that can log in without a proxy. */
export const PLAYER_NAME = /^\w{1,16}$/;

/** Six bits a character. The space pads a short name. */
const ALPHABET = ' 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
/** The middle of a reversible UUID: version 8 (free-form), the standard variant, and a mark of our own. */
const REVERSIBLE_MARK = '8f09a11e';

/** A UUID with or without dashes, in its usual form. `undefined` if the text is none. */
export function parseUuid(text: string): string | undefined {
  const parts = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/.exec(text.toLowerCase());
  return parts?.slice(1).join('-');
}

/** Accounts have version 4 UUIDs, and offline players never do. */
export function isAccountUuid(uuid: string): boolean {
  return uuid[14] === '4';
}

export function offlineUuid(name: string, scheme: OfflineUuidScheme): string {
  if (typeof name !== 'string' || !PLAYER_NAME.test(name)) {
    throw new RangeError(`A player's name is 1 to 16 letters, digits and underscores, not "${String(name)}".`);
  }
  return parseUuid(scheme === 'vanilla' ? hashName(name) : packName(name))!;
}

/** The name in a reversible UUID. */
export function offlineName(uuid: string): string | undefined {
  const hex = parseUuid(uuid)?.replaceAll('-', '');
  if (hex?.slice(12, 20) !== REVERSIBLE_MARK) return undefined;
  let name = '';
  for (let bits = BigInt(`0x${hex.slice(0, 12)}${hex.slice(20)}`); name.length < 16; bits >>= 6n) {
    name = ALPHABET[Number(bits & 63n)] + name;
  }
  name = name.trimEnd();
  return PLAYER_NAME.test(name) ? name : undefined;
}

function hashName(name: string): string {
  const hash = createHash('md5').update(`OfflinePlayer:${name}`).digest();
  hash[6] = (hash[6] & 0x0f) | 0x30;
  hash[8] = (hash[8] & 0x3f) | 0x80;
  return hash.toString('hex');
}

function packName(name: string): string {
  let bits = 0n;
  for (const character of name.padEnd(16)) bits = (bits << 6n) | BigInt(ALPHABET.indexOf(character));
  const hex = bits.toString(16).padStart(24, '0');
  return hex.slice(0, 12) + REVERSIBLE_MARK + hex.slice(12);
}
