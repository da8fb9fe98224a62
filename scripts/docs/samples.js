// Compiles the ```ts samples of the docs against the built packages. Each is a whole file. One that begins with a
// comment such as `// bank.ts` can be imported under that name on its page, and any plugin by `plugin:ID`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageFolder, PLUGIN_COMPILER_OPTIONS } from '../../dist/plugins/editor/type-settings.js';

function samplesIn(page, text) {
  return [...text.matchAll(/^ *```(?:ts|typescript)\r?\n([^]*?)^ *```/gm)].map(({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const name = /^\/\/ ([\w/.-]+\.ts)\s/.exec(code)?.[1] ?? `line-${line}.ts`;
    return { page, line, code, file: `${page.replace(/\W/g, '-')}/${name}` };
  });
}

/** `pages` holds texts by path. `folder` is emptied and used, and must lie inside the checkout. */
export function checkSamples(pages, folder) {
  const samples = Object.entries(pages).flatMap(([page, text]) => samplesIn(page, text));
  const paths = {};
  rmSync(folder, { recursive: true, force: true });
  for (const { file, code } of samples) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
    const id = /@Plugin\(\{\s*id: '([\w-]+)'/.exec(code)?.[1];
    if (id) paths[`plugin:${id}`] ??= [`./${file}`];
  }
  const compilerOptions = { ...PLUGIN_COMPILER_OPTIONS, moduleDetection: 'force', paths };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: samples.map(({ file }) => file) }),
  );
  const tsc = join(packageFolder('typescript'), 'bin', 'tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, encoding: 'utf8' });
  const placed = (stdout + stderr).trim().replace(/^(\S+)\((\d+),\d+\)/gm, (place, file, line) => {
    const sample = samples.find((candidate) => candidate.file === file);
    return sample ? `${sample.page}:${sample.line + Number(line)}` : place;
  });
  return { count: samples.length, faults: status === 0 ? [] : placed.split(/\r?\n(?=\S)/) };
}
