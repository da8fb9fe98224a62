import assert from 'node:assert/strict';
import { JsonStore } from '../../../src/storage/store/json-store.js';

/** What a store must do on any back end. Call it inside `describe`. */
export function storeContract(backend) {
  let store;
  let count = 0;
  beforeEach(() => (store = new JsonStore(backend(), `contract/${++count}`)));

  it('gives back what was stored, and forgets what was deleted', async () => {
    const value = { text: "'; DROP TABLE entries; -- \0 😀 \ud800", list: [1.5, null, false] };
    await store.set("it's", value);
    assert.deepEqual(await store.get("it's"), value);
    assert.deepEqual(
      [await store.delete("it's"), await store.delete("it's"), await store.get("it's")],
      [true, false, undefined],
    );
  });

  it('keeps namespaces apart', async () => {
    await store.set('key', 1);
    assert.deepEqual(await new JsonStore(backend(), 'other').list(), []);
  });

  it('applies calls in the order they were made', async () => {
    void store.set('key', 1);
    void store.update('key', (value) => value * 10);
    assert.deepEqual(await Promise.all([store.get('key'), store.list()]), [10, [{ key: 'key', value: 10 }]]);
  });

  it('loses no update, even to another writer', async () => {
    const rival = new JsonStore(backend(), `contract/${count}`);
    await Promise.all(Array.from({ length: 40 }, (_, i) => (i % 2 ? store : rival).update('n', (n = 0) => n + 1)));
    assert.equal(await store.get('n'), 40);
  });

  it('lists by a literal prefix, sorted, in pages', async () => {
    for (const key of ['a%/😀', 'a%/b', 'a%/B', 'a%/\uffff', 'ab/c', 'a%0', 'A%/a']) await store.set(key, key);
    const keys = async (options) => (await store.list('a%/', options)).map(({ key }) => key);
    assert.deepEqual(await keys({}), ['a%/B', 'a%/b', 'a%/\uffff', 'a%/😀']);
    assert.deepEqual(await keys({ after: 'a%/B', limit: 1 }), ['a%/b']);
  });

  it('lists by a prefix that ends in the last character of a range', async () => {
    const prefixes = ['\ud7ff', '\ue000', '\uffff', '\u{10ffff}', 'a\u{10ffff}', 'b'];
    for (const prefix of prefixes) await store.set(`${prefix}x`, 1);
    for (const prefix of prefixes) assert.deepEqual(await store.list(prefix), [{ key: `${prefix}x`, value: 1 }]);
  });

  it('refuses what JSON would lose, and keeps the old value', async () => {
    await store.set('key', 1);
    await assert.rejects(store.set('key', { homes: new Map() }), /"homes" is a Map/);
    await assert.rejects(store.set('key', [NaN]), /"0" is NaN/);
    await assert.rejects(
      store.update('key', async () => 2),
      /it is a Promise/,
    );
    await assert.rejects(
      store.update('key', () => undefined),
      /Use delete/,
    );
    await assert.rejects(store.get(7), /must be a string, not number/);
    assert.equal(await store.get('key'), 1);
  });
}
