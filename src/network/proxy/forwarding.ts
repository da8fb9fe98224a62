import { createHmac } from 'node:crypto';
import type { GameProfile } from '@froglight/api';
import { normalAddress } from '../../permissions/addresses.js';
import type { ProfileProperty } from '../../protocol/messages.js';
import { ByteReader } from '../../protocol/wire/byte-reader.js';
import { readProfile, readProperties } from '../identity/read-profile.js';
import { sameSecret } from '../identity/same-secret.js';
import { BadInput } from '../wire/bad-input.js';

/** A player as a proxy describes them, or why the proxy is not believed. */
export type Forwarded = { readonly profile: GameProfile; readonly address: string } | 'direct' | 'wrong-secret';

export const VELOCITY_CHANNEL = 'velocity:player_info';
/** The later versions add only chat keys, which we do not use. */
export const VELOCITY_VERSION = 1;
const SIGNATURE_BYTES = 32;
const MAX_STRING_LENGTH = 32_767;

/** Reads the answer to a request on {@link VELOCITY_CHANNEL}. A game with no proxy gives none. */
export function readVelocityForwarding(answer: Uint8Array | undefined, secret: string): Forwarded {
  if (!answer || answer.length === 0) return 'direct';
  const signed = Buffer.from(answer.subarray(SIGNATURE_BYTES));
  const signature = createHmac('sha256', secret).update(signed).digest();
  if (!sameSecret(answer.subarray(0, SIGNATURE_BYTES), signature)) return 'wrong-secret';
  const fields = new ByteReader(signed, 0, signed.length);
  fields.varint();
  const address = fields.string(MAX_STRING_LENGTH);
  const id = fields.uuid();
  const name = fields.string(MAX_STRING_LENGTH);
  const properties: ProfileProperty[] = [];
  for (let left = fields.varint(); left > 0; left--) {
    const property = { name: fields.string(MAX_STRING_LENGTH), value: fields.string(MAX_STRING_LENGTH) };
    properties.push(fields.bool() ? { ...property, signature: fields.string(MAX_STRING_LENGTH) } : property);
  }
  return checked(readProfile(id, name, properties), address);
}

/** Reads what BungeeCord packs into the host name of the handshake, and checks the BungeeGuard token among it. */
export function readBungeeForwarding(host: string, name: string, secret: string): Forwarded {
  const [, address, id, json = '[]'] = host.split('\0');
  if (id === undefined || normalAddress(address) === undefined) return 'direct';
  let properties: ProfileProperty[] | undefined;
  try {
    properties = readProperties(JSON.parse(json));
  } catch {
    return 'wrong-secret';
  }
  const tokens = properties?.filter((property) => property.name === 'bungeeguard-token') ?? [];
  if (tokens.length !== 1 || !sameSecret(tokens[0].value, secret)) return 'wrong-secret';
  return checked(readProfile(id, name, properties), address);
}

function checked(profile: GameProfile | undefined, claimedAddress: string): Forwarded {
  const address = normalAddress(claimedAddress);
  if (!profile || !address) throw new BadInput('the proxy forwarded a name, UUID, skin or address that is not valid');
  return { profile, address };
}
