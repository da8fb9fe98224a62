import { createHmac } from 'node:crypto';
import type { GameProfile } from '@froglight/api';
import { readProfile, readProperties } from '../identity/read-profile.js';
import type { ProfileProperty } from '../identity/read-profile.js';
import { sameSecret } from '../identity/same-secret.js';
import { normalizeAddress } from '../limits/addresses.js';
import { BadInput } from '../wire/bad-input.js';

/** A player as a proxy describes them, or why the proxy is not believed. */
export type Forwarded = { readonly profile: GameProfile; readonly address: string } | 'direct' | 'wrong-secret';

export const VELOCITY_CHANNEL = 'velocity:player_info';
/** The later versions add only chat keys, which we do not use. */
export const VELOCITY_VERSION = 1;
const SIGNATURE_BYTES = 32;

/** Reads the answer to a request on {@link VELOCITY_CHANNEL}. A game with no proxy gives none. */
export function readVelocityForwarding(answer: Uint8Array | undefined, secret: string): Forwarded {
  if (!answer || answer.length === 0) return 'direct';
  const signed = Buffer.from(answer.subarray(SIGNATURE_BYTES));
  const signature = createHmac('sha256', secret).update(signed).digest();
  if (!sameSecret(answer.subarray(0, SIGNATURE_BYTES), signature)) return 'wrong-secret';
  const fields = new Fields(signed);
  fields.varint();
  const address = fields.string();
  const id = fields.bytes(16).toString('hex');
  const name = fields.string();
  const properties: ProfileProperty[] = [];
  for (let left = fields.varint(); left > 0; left--) {
    const property = { name: fields.string(), value: fields.string() };
    properties.push(fields.bytes(1)[0] === 0 ? property : { ...property, signature: fields.string() });
  }
  return checked(readProfile(id, name, properties), address);
}

/** Reads what BungeeCord packs into the host name of the handshake, and checks the BungeeGuard token among it. */
export function readBungeeForwarding(host: string, name: string, secret: string): Forwarded {
  const [, address, id, json = '[]'] = host.split('\0');
  if (id === undefined || normalizeAddress(address) === undefined) return 'direct';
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
  const address = normalizeAddress(claimedAddress);
  if (!profile || !address) throw new BadInput('the proxy forwarded a name, UUID, skin or address that is not valid');
  return { profile, address };
}

class Fields {
  #at = 0;

  constructor(private readonly source: Buffer) {}

  bytes(length: number): Buffer {
    if (length > this.source.length - this.#at) throw new BadInput("the proxy's forwarding data ends too soon");
    this.#at += length;
    return this.source.subarray(this.#at - length, this.#at);
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const [byte] = this.bytes(1);
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw new BadInput("the proxy's forwarding data holds a number that is too large");
  }

  string(): string {
    return this.bytes(this.varint()).toString();
  }
}
