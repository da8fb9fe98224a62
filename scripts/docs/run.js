// `npm run docs` writes every generated file, and `npm run docs:check` fails if one is out of date instead. Both fail
// for a fault in the public API or in a code sample.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findFaults } from './api-faults.js';
import { apiReference } from './api-reference.js';
import { apiReport } from './api-report.js';
import { readSurface } from './api-surface.js';
import { commandListFile } from './command-list-page.js';
import { configurationFiles } from './configuration-page.js';
import { checkSamples } from './samples.js';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const onlyCheck = process.argv.includes('--check');
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);
const pagesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);

const surface = readSurface('.');
const files = {
  'api/report.txt': apiReport(surface),
  ...apiReference(surface),
  ...configurationFiles(),
  ...(await commandListFile()),
};
const stale = [...new Set([...Object.keys(files), ...pagesIn('docs/reference')])].filter(
  (path) => read(path) !== files[path],
);
for (const path of onlyCheck ? [] : stale) {
  mkdirSync(dirname(path), { recursive: true });
  if (path in files) writeFileSync(path, files[path]);
  else rmSync(path);
  console.log(`${path in files ? 'Wrote' : 'Removed'} ${path}`);
}

const pages = ['README.md', ...pagesIn('docs')].filter(existsSync);
const samples = checkSamples(Object.fromEntries(pages.map((path) => [path, read(path)])), '.cache/samples');
const faults = [
  ...findFaults(surface),
  ...samples.faults,
  ...(onlyCheck ? stale.map((path) => `${path} is out of date. Run "npm run docs" and review the change.`) : []),
];
console.log(faults.join('\n') || `${surface.length} exports are documented, and ${samples.count} samples compile.`);
process.exitCode = faults.length > 0 ? 1 : 0;
