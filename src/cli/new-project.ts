import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { OperatorError } from '../core/operator-error.js';
import { packageFolder, PLUGIN_COMPILER_OPTIONS } from '../plugins/editor/type-settings.js';
import { checkManifest } from '../plugins/manifest.js';
import { MODULES } from '../server/module-list.js';
import { API_VERSION, PACKAGE_DIR, TOOL_RANGES } from '../server/package-info.js';

const TEMPLATE = join(PACKAGE_DIR, 'template');

function checkId(id: string): void {
  const advice = "The folder's name is the plugin's id, so choose another.";
  if (MODULES.some((module) => module.id === id)) throw new OperatorError(`"${id}" is a built-in module. ${advice}`);
  try {
    checkManifest({ id, version: '0.1.0' });
  } catch (error) {
    throw new OperatorError(`${(error as Error).message} ${advice}`);
  }
}

function checkIsFree(folder: string): void {
  if (!existsSync(folder)) return;
  if (statSync(folder).isDirectory() && readdirSync(folder).every((name) => name === '.git')) return;
  throw new OperatorError(`${folder} is there already, and is not an empty folder. Nothing was changed.`);
}

function link(path: string): string {
  return `file:${path.split(sep).join('/')}`;
}

/** The project links to this very Froglight, which needs no registry and no second copy of the game's data. */
function packageOf(id: string): object {
  return {
    name: id,
    private: true,
    type: 'module',
    main: 'src/index.ts',
    scripts: {
      dev: 'froglight start --dir .server --plugin . --host 127.0.0.1 --auth offline',
      test: 'node --test',
      build: 'froglight build',
    },
    devDependencies: {
      '@froglight/api': link(packageFolder('@froglight/api')),
      '@types/node': TOOL_RANGES['@types/node'],
      froglight: link(PACKAGE_DIR),
      typescript: TOOL_RANGES.typescript,
    },
  };
}

function templateFiles(id: string): [string, string][] {
  // The suffix keeps an id such as "store" from naming the class after an import.
  const className = id.replace(/[-_]?plugin$/, '').replace(/(?:^|[-_]+)(.?)/g, (_, letter) => letter.toUpperCase());
  const fillings: Record<string, string> = { 'my-plugin': id, MyPlugin: `${className || 'Main'}Plugin`, API_VERSION };
  return readdirSync(TEMPLATE, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(TEMPLATE, name)).isFile())
    .map((name) => {
      const text = readFileSync(join(TEMPLATE, name), 'utf8');
      return [name, text.replace(/my-plugin|MyPlugin|API_VERSION/g, (blank) => fillings[blank])];
    });
}

/** `froglight new`. Returns what to do next. */
export function newProject(dir: string): string {
  const folder = resolve(dir);
  const id = basename(folder);
  checkId(id);
  checkIsFree(folder);
  const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of [
      ...templateFiles(id),
      ['package.json', json(packageOf(id))],
      ['tsconfig.json', json({ compilerOptions: PLUGIN_COMPILER_OPTIONS, include: ['src', 'test', 'workers'] })],
      ['.gitignore', 'node_modules/\n.server/\n*.tgz\n'],
    ]) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  } catch (error) {
    throw new OperatorError(`The project cannot be written to ${folder}: ${(error as Error).message}.`);
  }
  const enter = `cd ${/^[\w./\\:-]+$/.test(dir) ? dir : JSON.stringify(dir)}`;
  return [`Made the plugin "${id}". Next:`, enter, 'npm install', 'npm test', 'npm run dev'].join('\n  ');
}
