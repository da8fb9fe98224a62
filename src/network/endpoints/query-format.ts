import type { BasicQueryAnswer, FullQueryAnswer } from '@froglight/api';

/** A GameSpy4 request. Its `id` is echoed in the reply. */
export type QueryRequest =
  | { readonly kind: 'challenge'; readonly id: number }
  | { readonly kind: 'basic' | 'full'; readonly id: number; readonly token: number };

const CHALLENGE = 9;
const STATUS = 0;
const MAX_DATAGRAM_BYTES = 65_000;
const MAX_FIELD_LENGTH = 8192;

/** `undefined` for anything else, which gets no reply. */
export function parseQuery(bytes: Buffer): QueryRequest | undefined {
  if (bytes.length < 7 || bytes.length > 15 || bytes[0] !== 0xfe || bytes[1] !== 0xfd) return undefined;
  const id = bytes.readInt32BE(3);
  if (bytes[2] === CHALLENGE) return { kind: 'challenge', id };
  if (bytes[2] !== STATUS || (bytes.length !== 11 && bytes.length !== 15)) return undefined;
  return { kind: bytes.length === 11 ? 'basic' : 'full', id, token: bytes.readInt32BE(7) };
}

export function challengeReply(id: number, token: number): Buffer {
  return reply(CHALLENGE, id, field(token));
}

export function basicReply(id: number, answer: BasicQueryAnswer): Buffer {
  const fields = [answer.motd, 'SMP', answer.map, answer.onlinePlayers, answer.maxPlayers].map(field);
  const port = String.fromCharCode(answer.port & 0xff, (answer.port >> 8) & 0xff);
  return reply(STATUS, id, fields.join('') + port + field(answer.host));
}

/** `software` leads the list of plugins, as tools expect. */
export function fullReply(id: number, answer: FullQueryAnswer, software: string): Buffer {
  const pairs = {
    hostname: answer.motd,
    gametype: 'SMP',
    game_id: 'MINECRAFT',
    version: answer.version,
    plugins: answer.plugins.length > 0 ? `${software}: ${answer.plugins.join('; ')}` : software,
    map: answer.map,
    numplayers: answer.onlinePlayers,
    maxplayers: answer.maxPlayers,
    hostport: answer.port,
    hostip: answer.host,
    ...answer.custom,
  };
  // An empty key or name would end its list early.
  const keys = Object.entries(pairs).flatMap(([key, value]) => (key === '' ? [] : field(key) + field(value)));
  const names = answer.players.filter((name) => name !== '').map(field);
  const head = appendWhileFits('splitnum\0\x80\0', keys);
  return reply(STATUS, id, `${appendWhileFits(`${head}\0\x01player_\0\0`, names)}\0`);
}

function appendWhileFits(start: string, items: readonly string[]): string {
  let text = start;
  for (const item of items) if (text.length + item.length <= MAX_DATAGRAM_BYTES) text += item;
  return text;
}

/** Latin-1 with a closing NUL, so the value itself may hold none. */
function field(value: string | number): string {
  const latin1 = String(value)
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[^ -ÿ]/gu, '?');
  return `${latin1.slice(0, MAX_FIELD_LENGTH)}\0`;
}

function reply(type: number, id: number, body: string): Buffer {
  const bytes = Buffer.from(`\0\0\0\0\0${body}`, 'latin1');
  bytes[0] = type;
  bytes.writeInt32BE(id, 1);
  return bytes;
}
