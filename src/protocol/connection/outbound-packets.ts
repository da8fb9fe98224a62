import type { Dialect } from '../dialect.js';
import { PacketOutput } from '../encoders/packet-output.js';
import type { Outbound, VersionedState } from '../messages.js';
import { checkedIdentifier } from '../wire/identifier.js';
import { checkedPayload, MAX_COOKIE_SIZE, MAX_OUTBOUND_PLUGIN_MESSAGE_SIZE } from './payload-limits.js';

const COOKIE_KEY = "A cookie's key";

function packetOf(state: VersionedState, message: Outbound, dialect: Dialect): [name: string, fields: object] {
  switch (message.type) {
    case 'disconnect': {
      const reason = new PacketOutput(dialect, message.locale).text(message.reason);
      return [state === 'play' ? 'kick_disconnect' : 'disconnect', { reason }];
    }
    case 'keepAlive':
      return ['keep_alive', { keepAliveId: BigInt.asIntN(64, message.id) }];
    case 'pluginMessage': {
      const data = checkedPayload(message.data, MAX_OUTBOUND_PLUGIN_MESSAGE_SIZE, 'A plugin message');
      return ['custom_payload', { channel: checkedIdentifier(message.channel, 'A channel'), data }];
    }
    case 'transfer':
      return ['transfer', message];
    case 'storeCookie': {
      const value = checkedPayload(message.data, MAX_COOKIE_SIZE, 'A cookie');
      return ['store_cookie', { key: checkedIdentifier(message.key, COOKIE_KEY), value }];
    }
    case 'requestCookie':
      return ['cookie_request', { cookie: checkedIdentifier(message.key, COOKIE_KEY) }];
    case 'startConfiguration':
      return ['start_configuration', {}];
    case 'pong':
      return ['ping_response', { id: message.payload }];
  }
}

export function outboundPacket(state: VersionedState, message: Outbound, dialect: Dialect): Buffer {
  return dialect.wire.packet(state, ...packetOf(state, message, dialect));
}
