import assert from 'node:assert/strict';
import * as api from '@froglight/api';

describe('the API', () => {
  it('exports no object that one plugin could change for all', () => {
    const objects = Object.entries(api).filter(([name, value]) => name !== 'default' && typeof value === 'object');
    assert.ok(objects.some(([name]) => name === 'arg'));
    assert.deepEqual(
      objects.filter(([, value]) => !Object.isFrozen(value)).map(([name]) => name),
      [],
    );
  });
});
