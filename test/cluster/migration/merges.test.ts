import assert from 'node:assert/strict';
import { merge } from '../../../src/cluster/migration/merges.js';
import { blankAccount } from '../../../src/permissions/records.js';

describe('merging the entries of two servers', () => {
  const access = (key, ...records) =>
    merge('shared/access', key, ...records.map((record) => ({ version: 1, record })), false);
  const ban = (expires) => ({ source: 'Console', created: 0, expires });

  it('keeps the longer ban, whichever came first, and no pardon lifts it', () => {
    const [brief, lasting] = [ban(Date.now() + 1e6), ban(undefined)].map((each) => ({
      ...blankAccount('A'),
      ban: each,
    }));
    for (const pair of [
      [brief, lasting],
      [lasting, brief],
      [null, lasting],
      [lasting, null],
    ]) {
      assert.deepEqual(access('account/a', ...pair), { value: { version: 1, record: lasting }, whole: true });
    }
  });

  it('sets aside a grant or a switch that contradicts the database', () => {
    const group = (...grants) => ({ groups: [], grants: grants.map(([node, value]) => ({ node, value })) });
    assert.deepEqual(access('group/mods', group(['fly', false]), group(['fly', true], ['kick', true])), {
      value: { version: 1, record: group(['fly', false], ['kick', true]) },
      whole: false,
    });
    assert.equal(access('switch/whitelist', false, true).whole, false);
  });

  it('adds counts once for each server, and never in a form that it does not know', () => {
    const [present, added] = [5, 7].map((jump) => ({ version: 1, totals: { jump }, writes: [] }));
    const statistics = (...rest) => merge('shared/plugin/statistics', 'player/a', present, ...rest);
    assert.deepEqual(statistics(added, false).value.totals, { jump: 12 });
    assert.deepEqual(statistics(added, true), { value: present, whole: false });
    assert.deepEqual(statistics({ ...added, version: 2 }, false), { value: present, whole: false });
  });
});
