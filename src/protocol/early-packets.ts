// The handshake, status and login states. They are the same in every version that we support and written by hand, so
// that a ping or a stray connection never makes the server load a version.
import { BadPacketError } from './bad-packet-error.js';
import { readCookieReply } from './connection/cookie-reply.js';
import {
  checkedPayload,
  MAX_INBOUND_PLUGIN_MESSAGE_SIZE,
  MAX_OUTBOUND_PLUGIN_MESSAGE_SIZE,
} from './connection/payload-limits.js';
import type { EarlyInbound, EarlyOutbound, EarlyState } from './messages.js';
import { textToJson } from './text/text-json.js';
import { ByteReader } from './wire/byte-reader.js';
import { ByteWriter } from './wire/byte-writer.js';
import { checkedIdentifier } from './wire/identifier.js';

const INTENTS = [undefined, 'status', 'login', 'transfer'] as const;
const MAX_ENCRYPTED_SIZE = 512;

function readHandshake(reader: ByteReader): EarlyInbound {
  const protocolVersion = reader.varint();
  const host = reader.string(32_767);
  const port = reader.u16();
  const intent = INTENTS[reader.varint()];
  if (!intent) throw new BadPacketError('it asks for neither status, login nor transfer');
  return { type: 'handshake', protocolVersion, host, port, intent };
}

function readLoginPluginResponse(reader: ByteReader): EarlyInbound {
  const id = reader.varint();
  const understood = reader.bool();
  if (reader.remaining > MAX_INBOUND_PLUGIN_MESSAGE_SIZE) throw new BadPacketError('its data is too large');
  return { type: 'loginPluginResponse', id, data: understood ? reader.take(reader.remaining) : undefined };
}

/** By packet id. */
const READERS: Record<EarlyState, readonly ((reader: ByteReader) => EarlyInbound)[]> = {
  handshake: [readHandshake],
  status: [() => ({ type: 'statusRequest' }), (reader) => ({ type: 'ping', payload: reader.i64() })],
  login: [
    (reader) => ({ type: 'loginStart', name: reader.string(16), uuid: reader.uuid() }),
    (reader) => ({
      type: 'encryptionResponse',
      sharedSecret: reader.take(reader.count(MAX_ENCRYPTED_SIZE)),
      verifyToken: reader.take(reader.count(MAX_ENCRYPTED_SIZE)),
    }),
    readLoginPluginResponse,
    () => ({ type: 'loginAcknowledged' }),
    readCookieReply,
  ],
};

/** Reads one packet's id and fields, and keeps nothing of `bytes`. Throws `BadPacketError` for a bad one. */
export function decodeEarly(state: EarlyState, bytes: Buffer, start: number, end: number): EarlyInbound {
  const reader = new ByteReader(bytes, start, end);
  let id: number | undefined;
  try {
    id = reader.varint();
    const read = READERS[state][id];
    if (!read) throw new BadPacketError('there is no such packet');
    const message = read(reader);
    reader.finish();
    return message;
  } catch (error) {
    throw new BadPacketError(`Bad ${state} packet${id === undefined ? '' : ` ${id}`}: ${(error as Error).message}.`);
  }
}

/** A packet's id and fields, not framed, since compression begins half way through a login. */
export function encodeEarly(message: EarlyOutbound): Buffer {
  const writer = new ByteWriter();
  switch (message.type) {
    case 'statusResponse':
      return writer.varint(0).string(message.json).finish();
    case 'pong':
      return writer.varint(1).i64(message.payload).finish();
    case 'disconnect': {
      const reason = textToJson(message.reason, message.locale, message.protocolVersion);
      return writer.varint(0).string(JSON.stringify(reason)).finish();
    }
    case 'encryptionRequest':
      return writer.varint(1).string('').sized(message.publicKey).sized(message.verifyToken).bool(true).finish();
    case 'loginSuccess':
      writer.varint(2).uuid(message.uuid).string(message.name).varint(message.properties.length);
      for (const { name, value, signature } of message.properties) {
        writer.string(name).string(value).bool(Boolean(signature));
        if (signature) writer.string(signature);
      }
      return writer.finish();
    case 'compression':
      return writer.varint(3).varint(message.threshold).finish();
    case 'loginPluginRequest':
      writer.varint(4).varint(message.id).string(checkedIdentifier(message.channel, 'A channel'));
      return writer.raw(checkedPayload(message.data, MAX_OUTBOUND_PLUGIN_MESSAGE_SIZE, 'A plugin message')).finish();
    case 'requestCookie':
      return writer.varint(5).string(checkedIdentifier(message.key, "A cookie's key")).finish();
  }
}
