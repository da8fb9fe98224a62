import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { GameRegistries } from '../../../src/data/registries.js';
import { readPreparedTables } from '../../../src/protocol/tables/prepared-tables.js';
import { VersionCodec } from '../../../src/protocol/version-codec.js';
import { SUPPORTED_VERSIONS } from '../../../src/protocol/versions.js';
import { ByteReader } from '../../../src/protocol/wire/byte-reader.js';
import { ByteWriter } from '../../../src/protocol/wire/byte-writer.js';

const require = createRequire(import.meta.url);
const library = () => require('minecraft-protocol');

export const UNCOMPRESSED = { threshold: -1, frame: (body) => new ByteWriter().sized(body).finish() };

/** The library's parsed NBT as plain values. */
export const simplify = (tag) => createRequire(require.resolve('minecraft-protocol'))('prismarine-nbt').simplify(tag);

export function bodiesOf(frames) {
  const reader = new ByteReader(frames, 0, frames.length);
  const bodies = [];
  while (reader.remaining > 0) bodies.push(reader.take(reader.varint()));
  return bodies;
}

/** Everything that `updates` writes for one update. */
export function framesOf(updates, update, locale = 'en_us') {
  const parts = [];
  updates.write(update, locale, { write: (bytes, start, end) => parts.push(bytes.subarray(start, end)) });
  return Buffer.concat(parts);
}

/** One version: our codec at one end, and minecraft-protocol as a client at the other. */
class TestVersion {
  #codec;

  constructor(version, tables) {
    this.tables = tables;
    this.version = version;
    this.protocol = version.protocol;
    this.name = version.data;
  }

  get data() {
    return require('minecraft-data')(this.name);
  }

  get codec() {
    return (this.#codec ??= this.newCodec());
  }

  newCodec(registries = new GameRegistries(), framing = UNCOMPRESSED) {
    return new VersionCodec(this.version, this.tables, registries, framing);
  }

  /** Gives `{ name, params }`, and fails if a byte is left over. */
  parseBody(body, state = 'play') {
    const parser = library().createDeserializer({ state, version: this.name, noErrorLogging: true });
    const { data, metadata } = parser.parsePacketBuffer(body);
    assert.equal(metadata.size, body.length, `${data.name} has bytes to spare on ${this.name}`);
    return data;
  }

  parse(frames, state = 'play') {
    return bodiesOf(frames).map((body) => this.parseBody(body, state));
  }

  /** What a client reads when it is sent an update. */
  packets(update, locale = 'en_us') {
    return this.parse(framesOf(this.codec.configure(true).updates, update, locale));
  }

  /** The fields of an update that is one packet. */
  fields(update) {
    const packets = this.packets(update);
    assert.equal(packets.length, 1);
    return packets[0].params;
  }

  serialize(name, params, state = 'play') {
    return library().createSerializer({ state, version: this.name }).createPacketBuffer({ name, params });
  }

  /** Decodes from the middle of a buffer, as the network does. */
  decodeBody(body, state = 'play') {
    const padded = Buffer.concat([Buffer.from([1, 2, 3]), body, Buffer.alloc(40, 1)]);
    return this.codec.decode(state, padded, 3, 3 + body.length);
  }

  /** What the server makes of a packet that a client sends. */
  decode(name, params = {}, state = 'play') {
    return this.decodeBody(this.serialize(name, params, state), state);
  }
}

export const VERSIONS = await Promise.all(
  SUPPORTED_VERSIONS.map(async (version) => new TestVersion(version, await readPreparedTables(version.protocol))),
);
export const OLDEST = VERSIONS[0];
export const NEWEST = VERSIONS.at(-1);

/** Like `it`, with a body that is run for each version. */
export function itOnEveryVersion(title, body) {
  it(title, () => {
    for (const version of VERSIONS) {
      try {
        body(version);
      } catch (error) {
        throw new Error(`On ${version.name}: ${error.message}`, { cause: error });
      }
    }
  });
}

/** Checks only the keys that `expected` has. */
export function assertHas(actual, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
}
