import assert from 'node:assert/strict';
import { Writable } from 'node:stream';
import { OutputQueue, Scratch } from '../../../src/network/wire/output-queue.js';

describe('the output queue', () => {
  it('joins ranges of any size into one write', () => {
    const writes = [];
    const socket = new Writable({ write: (bytes, _, done) => (writes.push(Buffer.from(bytes)), done()) });
    const queue = new OutputQueue(socket, new Scratch());
    const source = Buffer.from(Array.from({ length: 100_000 }, (_, index) => index % 251));
    for (const ranges of [
      [
        [3, 9],
        [100, 900],
      ],
      [
        [0, 100_000],
        [5, 6],
      ],
    ]) {
      for (const [start, end] of ranges) queue.write(source, start, end);
      queue.flush();
      queue.flush();
      assert.deepEqual(writes.splice(0), [Buffer.concat(ranges.map((range) => source.subarray(...range)))]);
    }
  });

  it("never writes one player's bytes over those that a slow socket still holds", () => {
    const scratch = new Scratch();
    const held = [];
    for (const text of ['for the slow one', 'FOR ANOTHER']) {
      const queue = new OutputQueue(new Writable({ write: (bytes) => held.push(bytes) }), scratch);
      queue.write(Buffer.from(text), 0, text.length);
      queue.flush();
    }
    assert.deepEqual(held.map(String), ['for the slow one', 'FOR ANOTHER']);
  });
});
