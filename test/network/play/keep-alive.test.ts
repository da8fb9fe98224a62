import assert from 'node:assert/strict';
import { KeepAlive } from '../../../src/network/play/keep-alive.js';

describe('the timing of keep-alives', () => {
  function after(roundTrips) {
    const keepAlive = new KeepAlive();
    let now = 0;
    for (const roundTrip of roundTrips) keepAlive.answer(keepAlive.poll((now += 2000), true), (now += roundTrip));
    return { keepAlive, now, quality: keepAlive.qualityAt(now) };
  }

  it('tells a steady connection from a jittery one with the same mean', () => {
    assert.equal(after([200, 200, 200, 200]).quality.jitter, 0);
    const { keepAlive, quality } = after([200, 160, 240, 160, 240, 160, 240]);
    assert.ok(quality.jitter > 30 && quality.stalls === 0 && Math.abs(keepAlive.roundTrip - 200) < 10);
  });

  it('counts a lone late answer as a stall, which leaves the mean alone and is soon forgotten', () => {
    const { keepAlive, now, quality } = after([50, 50, 450]);
    assert.deepEqual([keepAlive.roundTrip, quality], [50, { jitter: 0, stalls: 1, recentStall: 400 }]);
    assert.equal(keepAlive.qualityAt(now + 6000).recentStall, 0);
  });

  it('notices a stall that is still going on', () => {
    const { keepAlive, now } = after([50, 50]);
    keepAlive.poll(now + 2000, true);
    assert.deepEqual(
      [keepAlive.qualityAt(now + 2060).recentStall, keepAlive.qualityAt(now + 2350).recentStall],
      [0, 300],
    );
  });

  it('follows a route that has become slower for good', () => {
    assert.ok(after([50, 50, ...Array(10).fill(450)]).keepAlive.roundTrip > 400);
  });
});
