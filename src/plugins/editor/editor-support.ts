import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { copyFile, mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { Settings } from '../../core/settings.js';
import { stampOf } from '../compiler/file-stamp.js';
import { pluginSettings } from '../settings.js';
import { packageFolder, PLUGIN_COMPILER_OPTIONS } from './type-settings.js';

/** Inside `plugins/`. All that is in it is the server's to replace. */
export const EDITOR_FOLDER = '.froglight';

const OPERATORS_CONFIG = `// For your editor. This file is yours; the one that it extends is kept up to date by the server.
{ "extends": "./${EDITOR_FOLDER}/tsconfig.json" }
`;

function contentOf(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

async function copyDeclarations(from: string, to: string): Promise<void> {
  const files = readdirSync(from, { recursive: true, encoding: 'utf8' }).filter(
    (file) => /(\.d\.ts|^package\.json|^LICENSE)$/.test(file) && !file.startsWith('node_modules'),
  );
  for (const folder of new Set(files.map(dirname))) await mkdir(join(to, folder), { recursive: true });
  await Promise.all(files.map((file) => copyFile(join(from, file), join(to, file))));
}

/**
 * Leaves beside the plugins what an editor needs for completion and type checks. The types are copied, not pointed to,
 * since the folder may be edited on another machine or outside a container.
 */
@Component()
export class EditorSupport {
  readonly #plugins: string;
  readonly #folder: string;
  /** Resolves to whether the files are there. */
  #prepared: Promise<boolean> | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly settings: Settings,
    private readonly log: Logger,
  ) {
    this.#plugins = join(environment.dir, 'plugins');
    this.#folder = join(this.#plugins, EDITOR_FOLDER);
  }

  /** Copies the types while the server starts. */
  begin(): void {
    if (!this.environment.usesPluginFolder || !this.settings.get(pluginSettings).editorSupport) return;
    this.#prepared = this.#copyTypes().then(
      () => true,
      (error: Error) => this.#giveUp(error),
    );
  }

  /** Makes `plugin:ID` imports lead to these files, given by id. Never rejects. */
  async update(mainFiles: ReadonlyMap<string, string>): Promise<void> {
    if (!(await this.#prepared)) return;
    try {
      const path = join(this.#folder, 'tsconfig.json');
      const config = this.#describe(mainFiles);
      if (contentOf(path) !== config && existsSync(this.#folder)) await writeFile(path, config);
    } catch (error) {
      this.#prepared = Promise.resolve(this.#giveUp(error as Error));
    }
  }

  async close(): Promise<void> {
    await this.#prepared;
  }

  #giveUp(error: Error): false {
    this.log.warn(`Types for editors cannot be written (plugins.editor-support): ${error.message}`);
    return false;
  }

  async #copyTypes(): Promise<void> {
    const api = join(packageFolder('@froglight/api'), 'dist');
    const node = packageFolder('@types/node');
    const stamp = `${stampOf(join(api, 'index.entry.js'))} ${stampOf(join(node, 'package.json'))}`;
    if (contentOf(join(this.#folder, 'stamp')) !== stamp) {
      await rm(this.#folder, { recursive: true, force: true });
      await copyDeclarations(api, join(this.#folder, 'api'));
      await copyDeclarations(node, join(this.#folder, 'node_modules', '@types', 'node'));
      await copyDeclarations(packageFolder('undici-types', node), join(this.#folder, 'node_modules', 'undici-types'));
      await writeFile(join(this.#folder, '.gitignore'), '*\n');
      await writeFile(join(this.#folder, 'stamp'), stamp);
    }
    if (['tsconfig.json', 'jsconfig.json'].some((name) => existsSync(join(this.#plugins, name)))) return;
    await writeFile(join(this.#plugins, 'tsconfig.json'), OPERATORS_CONFIG, { flag: 'wx' });
  }

  #describe(mainFiles: ReadonlyMap<string, string>): string {
    const paths: Record<string, string[]> = { '@froglight/api': ['./api/index.d.ts'] };
    for (const [id, file] of [...mainFiles].sort()) {
      const declarations = file.replace(/\.js$/, '.d.ts');
      const way = relative(this.#folder, existsSync(declarations) ? declarations : file);
      paths[`plugin:${id}`] = [way.split(sep).join('/')];
    }
    const config = {
      compilerOptions: { ...PLUGIN_COMPILER_OPTIONS, typeRoots: ['./node_modules/@types'], paths },
      files: ['./api/index.d.ts'],
      include: ['../**/*'],
      exclude: ['../**/node_modules', '../**/test', '../**/*.test.*', '../**/*.spec.*'],
    };
    return `${JSON.stringify(config, undefined, 2)}\n`;
  }
}
