import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { deflateSync, inflateSync } from 'node:zlib';
import { text } from '@froglight/api';
import { localizedText } from '@froglight/api/host';
import fc from 'fast-check';
import { ByteWriter } from '../../src/protocol/wire/byte-writer.js';
import { chunkUpdate } from './support/chunks.js';
import { bodiesOf, framesOf, itOnEveryVersion, NEWEST, simplify, UNCOMPRESSED } from './support/codecs.js';

const message = (content) => ({ type: 'message', text: content, actionBar: false });

function counting() {
  const framing = { threshold: -1, count: 0, frame: (body) => (framing.count++, UNCOMPRESSED.frame(body)) };
  const { updates } = NEWEST.newCodec(undefined, framing).configure(true);
  framing.count = 0;
  return { updates, framing };
}

function compressing(threshold) {
  const frame = (body) => {
    const inner = new ByteWriter().varint(body.length < threshold ? 0 : body.length);
    return UNCOMPRESSED.frame(inner.raw(body.length < threshold ? body : deflateSync(body)).finish());
  };
  return { threshold, frame };
}

const step = fc.integer({ min: -32768, max: 32767 });
const angle = fc.integer({ min: -720, max: 720 });
const coordinate = fc.double({ min: -3e7, max: 3e7, noNaN: true });
const anyMove = fc.record({
  entityId: fc.nat(),
  ...Object.fromEntries(['x', 'y', 'z'].map((key) => [key, coordinate])),
  ...Object.fromEntries(['dx', 'dy', 'dz'].map((key) => [key, step])),
  ...Object.fromEntries(['yaw', 'pitch', 'headYaw'].map((key) => [key, angle])),
  ...Object.fromEntries(['absolute', 'moved', 'turned', 'onGround'].map((key) => [key, fc.boolean()])),
});

/** The same move through the generated writers. */
function plainly(move, wire) {
  const byte = (degrees) => Int8Array.of(Math.floor((degrees / 360) * 256))[0];
  const fields = { ...move, dX: move.dx, dY: move.dy, dZ: move.dz, yaw: byte(move.yaw), pitch: byte(move.pitch) };
  const head = wire.packet('play', 'entity_head_rotation', { ...move, headYaw: byte(move.headYaw) });
  if (move.absolute) return [wire.packet('play', 'sync_entity_position', { ...move, dx: 0, dy: 0, dz: 0 }), head];
  if (move.turned) return [wire.packet('play', move.moved ? 'entity_move_look' : 'entity_look', fields), head];
  return [wire.packet('play', 'rel_entity_move', fields)];
}

describe('the update writer', () => {
  it('encodes an update once for all languages', () => {
    const { updates, framing } = counting();
    const update = message(text('Hello'));
    for (const locale of ['en_us', 'de_de', 'en_us']) framesOf(updates, update, locale);
    assert.equal(framing.count, 1);
  });

  it('encodes localized text once for each language', () => {
    const { updates, framing } = counting();
    const update = message(localizedText((locale) => `in ${locale}`));
    const seen = ['en_us', 'de_de', 'en_us'].map((locale) => NEWEST.parse(framesOf(updates, update, locale))[0]);
    assert.deepEqual(
      seen.map(({ params }) => simplify(params.content).text),
      ['in en_us', 'in de_de', 'in en_us'],
    );
    assert.equal(framing.count, 2);
  });

  it('keeps neither an update nor its frames once the game has let go of it', async () => {
    const { updates } = counting();
    const references = (() => {
      const update = chunkUpdate();
      const found = [new WeakRef(update)];
      updates.write(update, 'en_us', { write: (bytes) => found.push(new WeakRef(bytes)) });
      return found;
    })();
    await setImmediate();
    globalThis.gc();
    assert.deepEqual(
      references.map((reference) => reference.deref()),
      [undefined, undefined],
    );
  });

  it('names the packet and writes nothing when an update holds nonsense', () => {
    const { updates } = counting();
    const write = (update) => () => updates.write(update, 'en_us', { write: () => assert.fail('It wrote.') });
    assert.throws(write({ type: 'viewCentre', x: NaN, z: 0 }), /update_view_position.*NaN is not a whole number/);
    assert.throws(write({ type: 'difficulty', difficulty: 'brutal' }), /"brutal" is not a name/);
    assert.throws(write({ type: 'sound', sound: 'No Such Sound' }), /"No Such Sound"/);
  });

  itOnEveryVersion('writes moves as the generated writers do, but for those that a viewer must not get', (version) => {
    const { updates } = version.codec.configure(true);
    const property = fc.property(fc.array(fc.tuple(anyMove, fc.boolean()), { maxLength: 8 }), (pairs) => {
      const except = pairs.flatMap(([, hidden], index) => (hidden ? [index] : []));
      const frames = framesOf(updates, { type: 'moves', batch: { moves: pairs.map(([move]) => move) }, except });
      const expected = pairs.flatMap(([move, hidden]) => (hidden ? [] : plainly(move, updates.dialect.wire)));
      assert.deepEqual(bodiesOf(frames), expected);
      assert.equal(version.parse(frames).length, expected.length);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('frames moves for any compression threshold', () => {
    const moves = fc.sample(anyMove, { seed: 2, numRuns: 20 });
    for (const threshold of [0, 16, 64, 65, 256]) {
      const { updates } = NEWEST.newCodec(undefined, compressing(threshold)).configure(true);
      const bodies = bodiesOf(framesOf(updates, { type: 'moves', batch: { moves }, except: [] })).map((frame) => {
        const body = frame[0] === 0 ? frame.subarray(1) : inflateSync(frame.subarray(1));
        assert.equal(frame[0] === 0, body.length < threshold);
        return body;
      });
      assert.deepEqual(
        bodies,
        moves.flatMap((move) => plainly(move, updates.dialect.wire)),
      );
    }
  });
});
