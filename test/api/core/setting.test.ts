import assert from 'node:assert/strict';
import { setting } from '@froglight/api';

describe('setting', () => {
  it('refuses a plain value where a setting belongs', () => {
    assert.throws(() => setting.optional('lobby'), /Expected a setting, .* not "lobby"/);
    assert.throws(() => setting.list([], 3), /Expected a setting, .* not 3/);
    assert.throws(() => setting.table({ x: 0 }), /Expected a setting/);
  });
});
