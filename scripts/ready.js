// Installs and builds whatever is missing or out of date, so that a fresh clone needs no other step.
//
// For a git URL, npm runs `npm install` in a clone and packs that. The `postprepare` script builds it there, with
// `--installed`. `prepare` would too, but npm would also run that, and warn of it, in everyone's installed copy.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function run(command, args, options) {
  // Standard output is left to `npm pack`, whose answer scripts read.
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', process.stderr, 'inherit'], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

/** Does `work` unless it was last done for the same `inputs`. */
function whenChanged(stampFile, inputs, work) {
  const path = join(root, stampFile);
  const stamp = createHash('sha256').update(inputs).digest('hex');
  if (existsSync(path) && readFileSync(path, 'utf8') === stamp) return;
  work();
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, stamp);
}

function describeFolder(folder) {
  return readdirSync(join(root, folder), { recursive: true })
    .map((file) => `${file} ${statSync(join(root, folder, file)).mtimeMs}`)
    .join('\n');
}

/** The compiler leaves the output of deleted sources behind, where it would be packed. */
function removeOrphans(folder) {
  for (const file of readdirSync(join(root, folder, 'dist'), { recursive: true })) {
    const source = file.replace(/\.(js|js\.map|d\.ts)$/, '.ts');
    if (source === file || file.endsWith('.entry.js') || existsSync(join(root, folder, 'src', source))) continue;
    rmSync(join(root, folder, 'dist', file));
  }
}

function compile(folder) {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  run(process.execPath, [join(typescript, 'bin', 'tsc'), '-p', join(folder, 'tsconfig.build.json')]);
  removeOrphans(folder);
}

function install(work) {
  whenChanged('node_modules/.froglight-stamp', readFileSync(join(root, 'package-lock.json')), work);
}

if (!process.argv.includes('--installed')) {
  install(() => {
    console.error('Installing dependencies...');
    const flags = '--include=dev --ignore-scripts --no-audit --no-fund --loglevel=error --dry-run=false';
    run(`npm ci ${flags}`, [], { shell: true });
  });
} else if (existsSync(join(root, 'node_modules', 'mocha'))) {
  install(() => {});
}
const generators = readdirSync(join(root, 'scripts')).filter((file) => file.startsWith('generate-'));
const dataVersion = createRequire(import.meta.url)('minecraft-data/package.json').version;
for (const generator of generators) {
  whenChanged(
    `api/src/generated/.${generator}.stamp`,
    dataVersion + readFileSync(join(root, 'scripts', generator)),
    () => run(process.execPath, [join('scripts', generator)]),
  );
}
whenChanged('api/dist/.stamp', describeFolder('api/src') + readFileSync(join(root, 'api', 'package.json')), () => {
  compile('api');
  run(process.execPath, [join('scripts', 'share-api.js')]);
});
whenChanged('dist/.stamp', describeFolder('src'), () => compile('.'));
whenChanged(
  'dist/.bundle-stamp',
  ['api/dist/.stamp', 'dist/.stamp', 'scripts/bundle.js', 'package-lock.json']
    .map((file) => readFileSync(join(root, file)))
    .join(),
  () => run(process.execPath, [join('scripts', 'bundle.js')]),
);
whenChanged(
  'dist/.versions-stamp',
  [describeFolder('src/protocol'), describeFolder('src/data'), readFileSync(join(root, 'package-lock.json'))].join(),
  () => run(process.execPath, [join('scripts', 'prepare-versions.js')]),
);
