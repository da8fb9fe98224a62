// What must hold for any bytes that a stranger can send. `npm test` tries each a few hundred times from a fixed seed,
// and `npm run fuzz` for as long as it is told to.
import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { deflateSync } from 'node:zlib';
import { nbt, NbtError } from '@froglight/api';
import fc from 'fast-check';
import { parseQuery } from '../../src/network/endpoints/query-format.js';
import { MAX_RCON_BODY_BYTES, readRconPacket, writeRconPackets } from '../../src/network/endpoints/rcon-format.js';
import { readBungeeForwarding, readVelocityForwarding } from '../../src/network/proxy/forwarding.js';
import { readProxyHeader } from '../../src/network/proxy/proxy-header.js';
import { BadInput } from '../../src/network/wire/bad-input.js';
import { framePacket } from '../../src/network/wire/frame-packet.js';
import { FrameReader } from '../../src/network/wire/frame-reader.js';
import { BadPacketError } from '../../src/protocol/bad-packet-error.js';
import { decodeEarly } from '../../src/protocol/early-packets.js';

const bytes = (maxLength, minLength = 0) =>
  fc.uint8Array({ minLength, maxLength, size: 'max' }).map((array) => Buffer.from(array));
const sized = (text) => Buffer.concat([Buffer.from([text.length]), Buffer.from(text)]);

/** Lengths and counts are where parsers break, so edits favour their extreme values. */
const EXTREMES = ['00', '7f', '80', 'ff', '7fffffff', 'ffffffff', 'ffffff7f', 'ffffffff07', 'ffffffff0f'];
const patch = fc.oneof(bytes(4), fc.constantFrom(...EXTREMES.map((hex) => Buffer.from(hex, 'hex'))));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(5), patch), { maxLength: 4 });

/** Random bytes, or valid ones with up to four edits. */
export function hostile(valid) {
  const mutated = fc.tuple(valid, edits).map(([original, changes]) =>
    changes.reduce((current, [place, removed, added]) => {
      const at = place % (current.length + 1);
      return Buffer.concat([current.subarray(0, at), added, current.subarray(at + removed)]);
    }, Buffer.from(original)),
  );
  return fc.oneof(bytes(300), { arbitrary: mutated, weight: 4 });
}

/** The result, or `undefined` if the parser refused the input. Any other error is a crash. */
export function unlessRefused(parse) {
  try {
    return parse();
  } catch (error) {
    if ([BadInput, BadPacketError, NbtError].some((type) => error instanceof type)) return undefined;
    throw error;
  }
}

/** Checks a property. A parser that hangs is interrupted, which no timer could do. */
export function check(property, options) {
  runInNewContext('run()', { run: () => fc.assert(property, options) }, { timeout: 50_000 });
}

function pushInPieces(reader, stream, pieces, afterEach = () => {}) {
  for (let at = 0, index = 0; at < stream.length; index++) {
    const size = pieces[index % pieces.length];
    reader.push(stream.subarray(at, at + size));
    at += size;
    afterEach();
  }
}

/** A floor for the memory that a value takes, and how deep it nests. */
function measure(value) {
  if (typeof value === 'string') return { size: value.length, depth: 0 };
  if (ArrayBuffer.isView(value)) return { size: value.byteLength, depth: 0 };
  if (!['list', 'compound'].includes(nbt.typeOf(value))) return { size: 8, depth: 0 };
  const parts = Object.values(value).map(measure);
  const size = parts.reduce((sum, part) => sum + part.size, 16);
  return { size, depth: 1 + Math.max(0, ...parts.map((part) => part.depth)) };
}

const FRAME_LIMIT = 1024;
const pieces = fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1 });
const bodies = fc.array(bytes(600, 1), { maxLength: 5 });
const threshold = fc.constantFrom(-1, 0, 64, 256);
const bomb = deflateSync(Buffer.alloc(500_000));
const bombFrame = Buffer.concat([
  Buffer.from([((bomb.length + 2) & 127) | 128, (bomb.length + 2) >> 7, 0x80, 0x08]),
  bomb,
]);
const streams = (limit) =>
  fc.oneof(
    bodies.map((list) => Buffer.concat(list.map((body) => framePacket(body, limit)))),
    fc.constant(bombFrame),
  );

const NBT_SAMPLES = [
  '{a:1b,b:2s,c:3,d:4L,e:5f,f:6d,g:"text \u{1F600}",h:[B;1b,2b],i:[I;1,2],j:[L;1L],k:[{x:[]},{y:[[1],[2]]}]}',
  `{deep:${'['.repeat(20)}${']'.repeat(20)}}`,
  `{wide:[${'{},'.repeat(600)}{}]}`,
].map((snbt) => nbt.encode(nbt.parse(snbt), { nameless: true }));
const QUERIES = ['fefd0900000001', 'fefd000000000100000002', 'fefd00000000010000000200000000'];
const PROXY_HEADERS = [
  Buffer.from('PROXY TCP4 192.0.2.1 192.0.2.2 50000 25565\r\n'),
  Buffer.from('0d0a0d0a000d0a515549540a2111000cc0000201c0000202c35063dd', 'hex'),
];
const EARLY_PACKETS = [
  Buffer.concat([Buffer.from('008106', 'hex'), sized('localhost'), Buffer.from('63dd02', 'hex')]),
  Buffer.concat([Buffer.from([0]), sized('Steve'), Buffer.alloc(16)]),
  Buffer.concat([Buffer.from([1]), sized('secret'), sized('token')]),
];
const VELOCITY_DATA = Buffer.concat([
  Buffer.from([1]),
  sized('192.0.2.1'),
  Buffer.alloc(16, 0x44),
  sized('Steve'),
  Buffer.from([1]),
  sized('textures'),
  sized('c2tpbg=='),
  Buffer.from([0]),
]);
const BUNGEE_HOST = `host\x00192.0.2.1\0${'4'.repeat(32)}\0[{"name":"bungeeguard-token","value":"s3cret"}]`;

export const PROPERTIES = {
  'framing gives back what was framed, however it is cut': fc.property(
    bodies,
    threshold,
    pieces,
    (sent, limit, cuts) => {
      const received = [];
      const sink = { packet: (source, start, end) => received.push(Buffer.from(source.subarray(start, end))) };
      const reader = Object.assign(new FrameReader(sink, FRAME_LIMIT), { threshold: limit });
      pushInPieces(reader, Buffer.concat(sent.map((body) => framePacket(body, limit))), cuts);
      assert.deepEqual(received, sent);
      assert.equal(reader.heldBytes, 0);
    },
  ),

  'framing neither holds nor delivers more than its limit': fc.property(
    threshold.chain((limit) => fc.tuple(fc.constant(limit), hostile(streams(limit)))),
    pieces,
    ([limit, stream], cuts) => {
      const packet = (source, start, end) =>
        assert.ok(start < end && end <= source.length && end - start <= FRAME_LIMIT);
      const reader = Object.assign(new FrameReader({ packet }, FRAME_LIMIT), { threshold: limit });
      unlessRefused(() => pushInPieces(reader, stream, cuts, () => assert.ok(reader.heldBytes < FRAME_LIMIT + 3)));
    },
  ),

  'NBT is refused, or stays within its depth and size': fc.property(
    hostile(fc.constantFrom(...NBT_SAMPLES)),
    (input) => {
      const value = unlessRefused(() => nbt.decode(input, { nameless: true, maxDepth: 8, maxSize: 8192 }));
      if (value === undefined) return;
      const { size, depth } = measure(value);
      assert.ok(size <= 8192 && depth <= 9, `${size} bytes, ${depth} deep`);
    },
  ),

  'a query is one of the three requests, or ignored': fc.property(
    hostile(fc.constantFrom(...QUERIES.map((hex) => Buffer.from(hex, 'hex')))),
    (input) => {
      const request = parseQuery(input);
      if (!request) return;
      assert.match(input.toString('hex'), request.kind === 'challenge' ? /^fefd09.{8,24}$/ : /^fefd00(.{16}|.{24})$/);
    },
  ),

  'RCON never waits for, or reads, more than its limit': fc.property(
    hostile(fc.string({ maxLength: 5000, size: 'max' }).map((body) => writeRconPackets({ id: 7, type: 2, body }))),
    (input) => {
      const result = unlessRefused(() => readRconPacket(input) ?? 'waiting');
      const largest = MAX_RCON_BODY_BYTES + 14;
      if (result === 'waiting') assert.ok(input.length < 4 || input.readUInt32LE() + 4 <= largest);
      else if (result) assert.ok(result.length >= 14 && result.length <= Math.min(input.length, largest));
    },
  ),

  'a PROXY header gives an address and stays within its bytes': fc.property(
    hostile(fc.constantFrom(...PROXY_HEADERS)),
    (input) => {
      const header = unlessRefused(() => readProxyHeader(input));
      if (header) assert.ok(header.length <= input.length && /^[\da-f.:]*$/.test(header.address ?? ''));
    },
  ),

  'a packet before login is read whole, or refused': fc.property(
    fc.constantFrom('handshake', 'status', 'login'),
    hostile(fc.constantFrom(...EARLY_PACKETS)),
    (state, input) => {
      const message = unlessRefused(() => decodeEarly(state, input, 0, input.length));
      if (!message || message.type === 'loginPluginResponse') return;
      assert.throws(() => decodeEarly(state, Buffer.concat([input, Buffer.alloc(1)]), 0, input.length + 1), /spare/);
    },
  ),

  'forwarding believes only the secret, and only legal names': fc.property(
    hostile(fc.constant(VELOCITY_DATA)),
    hostile(fc.constant(Buffer.from(BUNGEE_HOST))),
    (data, host) => {
      const answer = Buffer.concat([createHmac('sha256', 's3cret').update(data).digest(), data]);
      assert.equal(readVelocityForwarding(answer, 'another'), 'wrong-secret');
      assert.match(
        unlessRefused(() => readVelocityForwarding(answer, 's3cret'))?.profile.name ?? '',
        /^[\w.*$-]{0,16}$/,
      );
      const forwarded = unlessRefused(() => readBungeeForwarding(host.toString(), 'Steve', 's3cret'));
      if (forwarded?.profile) assert.ok(host.includes('"s3cret"'));
    },
  ),
};
