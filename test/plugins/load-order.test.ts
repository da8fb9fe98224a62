import assert from 'node:assert/strict';
import fc from 'fast-check';
import { planLoadOrder } from '../../src/plugins/load-order.js';
import { checkManifest } from '../../src/plugins/manifest.js';

function plan(manifests) {
  const plugins = Object.entries(manifests).map(([id, { imports = [], ...rest }]) => [
    id,
    { imports, manifest: checkManifest({ id, version: '1.0.0', ...rest }) },
  ]);
  return planLoadOrder(new Map(plugins), { apiVersion: '1.2.0', absence: () => 'is not installed' });
}

describe('load order', () => {
  it('puts dependencies first and follows loadBefore', () => {
    const { order } = plan({
      a: { depends: { b: '^1' } },
      b: { softDepends: { c: '*' } },
      c: {},
      d: { loadBefore: ['c', 'x'] },
    });
    assert.deepEqual(order, ['d', 'c', 'b', 'a']);
  });

  it('says what is lacking, and passes that on to dependents', () => {
    const { order, refused } = plan({
      mall: { depends: { shop: '*' } },
      shop: { depends: { economy: '^2.0.0' } },
      economy: { version: '1.4.0' },
      lonely: { depends: { friend: '*' } },
      future: { api: '^2.0.0' },
    });
    assert.deepEqual(order, ['economy']);
    assert.deepEqual(Object.fromEntries(refused), {
      future: '"future" needs API ^2.0.0, but this server has API 1.2.0.',
      shop: '"shop" needs "economy" ^2.0.0, but 1.4.0 is installed.',
      lonely: '"lonely" needs "friend" *, but it is not installed.',
      mall: '"mall" needs "shop" *, but it cannot start.',
    });
  });

  it('prints a cycle as a path', () => {
    const { refused } = plan({ a: { depends: { b: '*' } }, b: { depends: { c: '*' } }, c: { depends: { a: '*' } } });
    assert.match(refused.get('a'), /a -> b -> c -> a/);
  });

  it('breaks a soft cycle where nothing is imported', () => {
    const { order, dependencies } = plan({
      a: { softDepends: { b: '*' } },
      b: { softDepends: { a: '*' }, imports: ['a'] },
    });
    assert.deepEqual(order, ['a', 'b']);
    assert.deepEqual(Object.fromEntries(dependencies), { a: [], b: ['a'] });
  });

  it('takes a soft dependency of another version as absent', () => {
    assert.deepEqual(plan({ a: { softDepends: { b: '^2' } }, b: {} }).dependencies.get('a'), []);
  });

  it('runs everything whatever the soft wishes are', () => {
    const ids = ['a', 'b', 'c', 'd', 'e', 'f'];
    const wishes = fc.record({ hard: fc.subarray(ids), soft: fc.subarray(ids), loadBefore: fc.subarray(ids) });
    const anyVersion = (list) => Object.fromEntries(list.map((id) => [id, '*']));
    const property = fc.property(fc.array(wishes, { minLength: 6, maxLength: 6 }), (all) => {
      const manifests = all.map(({ hard, soft, loadBefore }, index) => [
        ids[index],
        { depends: anyVersion(hard.filter((id) => id > ids[index])), softDepends: anyVersion(soft), loadBefore },
      ]);
      const { order, dependencies } = plan(Object.fromEntries(manifests));
      assert.equal(order.length, 6);
      for (const [id, others] of dependencies)
        assert(others.every((other) => order.indexOf(other) < order.indexOf(id)));
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });
});
