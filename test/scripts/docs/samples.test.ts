import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { checkSamples } from '../../../scripts/docs/samples.js';

describe('the check of code samples', () => {
  it('names the page and line of a sample that does not compile', () => {
    const page = ['# Title', '```ts', '// one.ts', 'export const one = 1;', '```', '', '```ts'];
    const broken = [...page, "import { one } from './one.js';", 'one.trim();', '```'].join('\n');
    const folder = fileURLToPath(new URL('../../../.cache/samples-test', import.meta.url));
    const { count, faults } = checkSamples({ 'docs/page.md': broken }, folder);
    assert.equal(count, 2);
    assert.match(faults.join('\n'), /^docs\/page\.md:9: error TS2339: Property 'trim'[^\n]*$/);
  });
});
