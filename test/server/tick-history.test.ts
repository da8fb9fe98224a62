import assert from 'node:assert/strict';
import { TickHistory } from '../../src/server/tick-history.js';

describe('the tick history', () => {
  it('describes only the time asked for, long after it has wrapped round', () => {
    const history = new TickHistory();
    for (let tick = 0; tick < 10_000; tick++) history.record(tick * 50, 1);
    for (let tick = 1; tick <= 100; tick++) history.record(500_000 + tick * 100, 100);
    assert.deepEqual(history.stats(5, 510_000), { ticksPerSecond: 10, mean: 100, p99: 100, max: 100 });
    assert.equal(history.stats(5, 520_000).ticksPerSecond, 0);
  });
});
