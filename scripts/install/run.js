// `npm run test:install`: tries every way to install Froglight, and an author's first steps, outside the checkout.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { run, withServer } from './processes.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'froglight-install-')));
const [clone, fromTarball, fromGit] = ['clone', 'from-tarball', 'from-git'].map((name) => join(scratch, name));
const INSTALL = 'npm install --no-audit --no-fund --prefer-offline';

async function step(title, work) {
  const began = performance.now();
  await work();
  console.log(`ok  ${title} (${((performance.now() - began) / 1000).toFixed(0)} s)`);
}

/** A repository of the checkout's files as they are now, committed or not. */
function makeClone() {
  const files = run(root, 'git ls-files -z --cached --others --exclude-standard').split('\0');
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(clone, file));
  run(clone, 'git init -q && git add -A');
  run(clone, 'git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm Copy');
}

function pack(flags) {
  const name = run(clone, `npm pack --silent --pack-destination .. ${flags}`).trim();
  return `../${name}`;
}

function install(folder, what) {
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, `${INSTALL} "${what}"`);
}

function embed(folder) {
  cpSync(new URL('embedding.ts', import.meta.url), join(folder, 'embedding.ts'));
  const flags = '--module nodenext --types node --strict --experimentalDecorators --emitDecoratorMetadata';
  run(folder, `npx --no -- tsc --ignoreConfig ${flags} embedding.ts`);
  run(folder, 'node embedding.js');
}

async function tryInstalled(folder) {
  await withServer(folder, 'npx --no -- froglight start', (expect) => expect('tps', /TPS/));
  run(folder, 'npx --no -- tsc -p plugins');
  embed(folder);
}

/** Returns the archive. */
async function writePlugin(from, command, id) {
  const project = join(scratch, id);
  run(from, `${command} new "${project}"`);
  run(project, INSTALL);
  run(project, 'npm test');
  const source = join(project, 'src', 'index.ts');
  const edit = () => writeFileSync(source, readFileSync(source, 'utf8').replace('recipient.name', "'again'"));
  await withServer(project, 'npm run dev --', async (expect) => {
    await expect('hello', /Hello, Server!/);
    await expect(edit, new RegExp(`Reloaded ${id}`));
    await expect('hello', /Hello, again!/);
  });
  run(project, 'npm run build');
  return join(project, `${id}-0.1.0.tgz`);
}

try {
  let archive;
  makeClone();
  await step('npm start in a fresh clone, which stays clean', async () => {
    assert.doesNotMatch(await withServer(clone, 'npm start --'), /npm warn/i);
    assert.equal(run(clone, 'git status --porcelain'), '');
  });
  await step('new, test, dev and build, from the clone', () => writePlugin(clone, 'node bin/froglight.js', 'first'));
  await step("froglight's tarball alone", async () => {
    install(fromTarball, pack(''));
    await tryInstalled(fromTarball);
  });
  await step('both tarballs', () => {
    install(fromTarball, pack('--workspace api'));
    embed(fromTarball);
  });
  await step('new, test, dev and build, from the installed package', async () => {
    archive = await writePlugin(fromTarball, 'npx --no -- froglight', 'second');
  });
  await step('the git URL', async () => {
    install(fromGit, `git+${pathToFileURL(clone)}`);
    await tryInstalled(fromGit);
  });
  await step('the archive, dropped into another server', async () => {
    await withServer(fromGit, 'npx --no -- froglight start', async (expect) => {
      await expect(() => cpSync(archive, join(fromGit, 'plugins', 'second-0.1.0.tgz')), /Loaded second 0\.1\.0/);
      await expect('hello', /Hello, again!/);
    });
    const user = "import Second from 'plugin:second';\nexport type Hello = Second['hello'];\n";
    writeFileSync(join(fromGit, 'plugins', 'user.ts'), user);
    run(fromGit, 'npx --no -- tsc -p plugins');
  });
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
