import assert from 'node:assert/strict';
import { RepeatedFaults } from '../../../src/plugins/supervision/repeated-faults.js';

describe('a failure that repeats', () => {
  it('is logged three times, and then once a minute with a count', () => {
    const faults = new RepeatedFaults();
    const lines = Array.from({ length: 2401 }, (_, tick) => faults.admit('It failed.', tick));
    assert.deepEqual(lines.filter(Boolean), [
      'It failed.',
      'It failed.',
      'It failed. From now on this is logged once a minute at most.',
      'It failed. Repeats since it was last logged: 1197.',
      'It failed. Repeats since it was last logged: 1199.',
    ]);
    assert.equal(faults.admit('Another failed.', 2401), 'Another failed.');
  });
});
