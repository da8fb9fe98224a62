import assert from 'node:assert/strict';
import { OutputPace } from '../../src/client/output-pace.js';

describe('the pace of output', () => {
  /** The strides of ticks whose output would take `cost(tick)` if every move were sent. */
  function strides(pace, ticks, cost) {
    return Array.from({ length: ticks }, (_, tick) => (pace.record(cost(tick) / pace.stride), pace.stride));
  }

  it('ignores a slow tick now and then', () => {
    const seen = strides(new OutputPace(), 100, (tick) => (tick % 4 === 0 ? 200 : 10));
    assert.deepEqual(new Set(seen), new Set([1]));
  });

  it('settles on the least thinning that fits, and ends it when the load is gone', () => {
    const pace = new OutputPace();
    assert.deepEqual(new Set(strides(pace, 100, () => 70).slice(5)), new Set([3]));
    assert.equal(strides(pace, 20, () => 5).at(-1), 1);
  });

  it('never stops moves altogether', () => {
    assert.equal(strides(new OutputPace(), 50, () => 1e6).at(-1), 10);
  });
});
