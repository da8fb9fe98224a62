import assert from 'node:assert/strict';
import { deflateSync } from 'node:zlib';
import { framePacket } from '../../../src/network/wire/frame-packet.js';
import { FrameReader } from '../../../src/network/wire/frame-reader.js';

function read(bytes, threshold = -1) {
  const reader = new FrameReader({ packet: () => assert.fail('A packet was delivered.') }, 8192);
  reader.threshold = threshold;
  reader.push(Buffer.from(bytes));
}

function compressed(declared, body) {
  const payload = [...declared, ...deflateSync(body)];
  return [payload.length, ...payload];
}

describe('frames', () => {
  it('refuses a bad length before any of its bytes arrive', () => {
    assert.throws(() => read([0]), /empty frame/);
    assert.throws(() => read([0xff, 0xff, 0xff]), /more than three bytes/);
    assert.throws(() => read([0x81, 0x40]), /8193 bytes, over the limit of 8192/);
  });

  it('holds a compressed packet to the size it declares', () => {
    assert.throws(() => read([1, 0], 256), /empty packet/);
    assert.throws(() => read(compressed([10], Buffer.alloc(10)), 256), /declares 10 bytes/);
    assert.throws(() => read(compressed([0x80, 0x80, 0x01], Buffer.alloc(16_384)), 256), /declares 16384 bytes/);
    assert.throws(() => read(compressed([0x80, 0x02], Buffer.alloc(50_000)), 256), /does not hold the 256 bytes/);
    assert.throws(() => read(compressed([0x80, 0x02], Buffer.alloc(255)), 256), /does not hold the 256 bytes/);
  });

  it('will not make a frame that the game cannot read', () => {
    assert.throws(() => framePacket(Buffer.alloc(2_097_152), -1), /too large for the game/);
  });
});
