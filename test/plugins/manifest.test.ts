import assert from 'node:assert/strict';
import { checkManifest } from '../../src/plugins/manifest.js';

describe('a manifest', () => {
  const cases = [
    [{ id: '../x' }, /id must be .*, not "..\/x"/],
    [{ id: 'froglight' }, /reserved/],
    [{ version: '1.0' }, /version must be a version such as "1.0.0", not "1.0"/],
    [{ api: 'newest' }, /api must be a version range/],
    [{ depends: ['economy'] }, /depends must be ids with version ranges/],
    [{ softDepends: { economy: true } }, /softDepends.economy must be a version range/],
    [{ dependencies: {} }, /no key "dependencies".*depends/],
  ];
  for (const [wrong, message] of cases) {
    it(`is refused for ${JSON.stringify(wrong)}`, () => {
      assert.throws(() => checkManifest({ id: 'shop', version: '1.0.0', ...wrong }), message);
    });
  }
});
