import type { GameProfile } from '@froglight/api';
import type { ProfileProperty } from '../../protocol/messages.js';
import { parseUuid } from './offline-uuids.js';

/** Wider than a login name, for old accounts and for the prefixes that proxies give to Bedrock players. */
const VOUCHED_NAME = /^[\w.*$][\w.*$-]{0,15}$/;
const BASE64 = /^[\w+/=-]*$/;
/** The game disconnects everyone who is shown a longer one. */
const MAX_SKIN_LENGTH = 32_767;
const MAX_SIGNATURE_LENGTH = 1024;

/** `undefined` unless `value` is a list of properties. */
export function readProperties(value: unknown): ProfileProperty[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const valid = value.every(
    (property: Partial<Record<keyof ProfileProperty, unknown>> | null) =>
      typeof property?.name === 'string' &&
      typeof property.value === 'string' &&
      typeof (property.signature ?? '') === 'string',
  );
  return valid ? (value as ProfileProperty[]) : undefined;
}

/** Checks what another party says about a player. Of the properties only the skin is kept, so no token gets further. */
export function readProfile(id: unknown, name: unknown, properties: unknown): GameProfile | undefined {
  const uuid = typeof id === 'string' ? parseUuid(id) : undefined;
  const list = readProperties(properties ?? []);
  if (!uuid || !list || typeof name !== 'string' || !VOUCHED_NAME.test(name)) return undefined;
  const textures = list.find((property) => property.name === 'textures');
  if (!textures) return { uuid, name };
  const { value, signature } = textures;
  if (!isEncoded(value, MAX_SKIN_LENGTH) || !isEncoded(signature ?? '', MAX_SIGNATURE_LENGTH)) return undefined;
  return { uuid, name, skin: signature ? { value, signature } : { value } };
}

function isEncoded(text: string, maxLength: number): boolean {
  return text.length <= maxLength && BASE64.test(text);
}
