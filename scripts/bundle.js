// Joins the compiled server into a few files in dist/bundle/, which the command line runs. Node.js takes several times
// as long over the same code in 900 modules. Embedding and tests use the plain modules.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const root = fileURLToPath(new URL('..', import.meta.url));
const dir = join(root, 'dist', 'bundle');
const API = { '@froglight/api': 'index.js', '@froglight/api/host': 'host.js' };
/** The packages that every start loads. They and their own dependencies go into the bundle, and others stay outside. */
const JOINED = new Set([
  'chokidar',
  'commander',
  'dot-properties',
  'fastest-levenshtein',
  'reflect-metadata',
  'rotating-file-stream',
  'semver',
  'toml-eslint-parser',
  'tsyringe',
]);
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
/** How the server names a module that another thread or process is to run. */
const SIDE_MODULE = /new URL\('([\w./-]+\.js)', import\.meta\.url\)/g;

/** The folder of the package that a module belongs to, unless it is ours. The checkout may lie in a `node_modules`. */
function packageOf(id) {
  const folder = PACKAGE_FOLDER.exec(id)?.[0];
  return folder && !root.startsWith(folder) ? folder : undefined;
}

/** Such a module becomes an entry of the bundle. Any other use of a module's URL still means its place in dist/. */
const ownUrls = {
  name: 'own-urls',
  transform(code, id) {
    if (!code.includes('import.meta.url')) return null;
    const place = relative(dir, id).replaceAll(sep, '/');
    const entries = code.replace(SIDE_MODULE, (call, path) => {
      const target = resolve(dirname(id), path);
      if (!existsSync(target)) return call;
      const fileName = relative(join(root, 'dist'), target).replaceAll(sep, '-');
      this.emitFile({ type: 'chunk', id: target, fileName, preserveSignature: 'strict' });
      return `new URL('./${fileName}', BUNDLE_URL)`;
    });
    return entries
      .replaceAll('import.meta.url', `new URL('${place}', BUNDLE_URL).href`)
      .replaceAll('BUNDLE_URL', 'import.meta.url');
  },
};

const ownApi = {
  name: 'own-api',
  resolveId(name, importer) {
    if (name in API) return join(root, 'api', 'dist', API[name]);
    if (JOINED.has(name.split('/')[0]) || (importer && packageOf(importer))) return null;
    return /^[\w@]/.test(name) && !name.startsWith(root) ? { id: name, external: true } : null;
  },
};

/** The runtime keeps every source in memory, at two bytes a character if any one is not ASCII. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, chunks) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(chunks)) chunk.code = chunk.code.replace(/[\x80-\uffff]/g, escape);
  },
};

/** Their licences ask that a copy of their code carries their notice. */
const licences = {
  name: 'licences',
  generateBundle() {
    const folders = new Set([...this.getModuleIds()].map(packageOf).filter(Boolean));
    const notices = [...folders].toSorted().map((folder) => {
      const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copyright|notice)/i.test(file));
      if (files.length === 0) throw new Error(`${name} has no licence file, so it cannot go into the bundle.`);
      return [`## ${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join('\n\n');
    });
    this.emitFile({ type: 'asset', fileName: 'third-party-licences.txt', source: notices.join('\n\n') });
  },
};

rmSync(dir, { recursive: true, force: true });
await build({
  input: { main: join(root, 'dist', 'cli', 'main.js') },
  platform: 'node',
  resolve: { mainFields: ['module', 'main'] },
  plugins: [ownApi, ownUrls, asciiOnly, licences],
  output: { dir, keepNames: true, comments: false },
});
