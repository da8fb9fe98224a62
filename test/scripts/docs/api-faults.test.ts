import assert from 'node:assert/strict';
import { findFaults } from '../../../scripts/docs/api-faults.js';
import { apiReference } from '../../../scripts/docs/api-reference.js';
import { apiReport } from '../../../scripts/docs/api-report.js';
import { readSurface } from '../../../scripts/docs/api-surface.js';
import { temporaryFolder } from '../../support/temporary-folder.js';

const SHOP = `import type { Till } from './till.js';
/** Sells a {@link Fruit}. */
export declare class Shop {
  #private;
  private till: Till;
  /** Sells one. */
  sell(price: number): void;
  sell(): void;
}`;

function surfaceOf(shop, fruits = 'abcdefghijkl') {
  const root = temporaryFolder({
    'api/dist/index.d.ts': "export * from './shops/shop.js';\nexport type { Fruit } from './generated/names.js';",
    'api/dist/shops/shop.d.ts': shop,
    'api/dist/shops/till.d.ts': 'export declare class Till {}',
    'api/dist/generated/names.d.ts': `/** A fruit. */\nexport type Fruit = '${[...fruits].join("' | '")}';`,
  });
  return readSurface(root, { '@froglight/api': 'api/dist/index.d.ts' });
}

describe('the checks of the public API', () => {
  it('pass a documented API, whatever is private in it', () => {
    assert.deepEqual(findFaults(surfaceOf(SHOP)), []);
  });

  for (const [from, to, fault] of [
    ['/** Sells a {@link Fruit}. */', '// Sells.', 'Shop has no doc comment'],
    ['/** Sells one. */', '', 'Shop.sell has no doc comment'],
    ['price: number', 'price: Promise<any>', 'Shop shows any'],
    ['price: number', 'price: Till[]', 'Shop shows Till, which is not exported'],
    ['price: number', "price: import('./till.js').Till", 'Shop shows Till, which is not exported'],
    ['class Shop', 'class Shop extends Till', 'Shop shows Till, which is not exported'],
  ]) {
    it(`find that ${fault}, given "${to}"`, () => {
      assert.deepEqual(findFaults(surfaceOf(SHOP.replace(from, to))), [`api/src/shops/shop.ts: ${fault}.`]);
    });
  }

  it('report a change of a signature or of a generated name, but not of a comment', () => {
    const report = apiReport(surfaceOf(SHOP));
    assert.match(report, /type Fruit = 'a' \| \.\.\. \| 'l'; \/\/ 12 names/);
    assert.notEqual(apiReport(surfaceOf(SHOP.replace('price:', 'price?:'))), report);
    assert.notEqual(apiReport(surfaceOf(SHOP, 'abcdeXghijkl')), report);
    assert.equal(apiReport(surfaceOf(SHOP.replace('Sells one', 'Sells'))), report);
  });

  it('link the reference from page to page', () => {
    assert.match(apiReference(surfaceOf(SHOP))['docs/reference/shops.md'], /Sells a \[`Fruit`\]\(names\.md#fruit\)/);
  });
});
