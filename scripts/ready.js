// Installs and builds whatever is missing or out of date, so that a fresh clone needs no other step.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function run(command, args, options) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 'inherit', 'inherit'], ...options });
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

function compile(project) {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  run(process.execPath, [join(typescript, 'bin', 'tsc'), '-p', project]);
}

whenChanged('node_modules/.froglight-stamp', readFileSync(join(root, 'package-lock.json')), () => {
  console.log('Installing dependencies...');
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', [], { shell: true });
});
const generators = readdirSync(join(root, 'scripts')).filter((file) => file.startsWith('generate-'));
const dataVersion = createRequire(import.meta.url)('minecraft-data/package.json').version;
for (const generator of generators) {
  whenChanged(
    `api/src/generated/.${generator}.stamp`,
    dataVersion + readFileSync(join(root, 'scripts', generator)),
    () => run(process.execPath, [join('scripts', generator)]),
  );
}
whenChanged('api/dist/.stamp', describeFolder('api/src'), () => compile('api/tsconfig.build.json'));
whenChanged('dist/.stamp', describeFolder('src'), () => compile('tsconfig.build.json'));
