import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { OperatorError } from '../../core/operator-error.js';
import { EDITOR_FOLDER } from '../../plugins/editor/editor-support.js';
import { packageFolder, PLUGIN_COMPILER_OPTIONS } from '../../plugins/editor/type-settings.js';

function typescriptFor(project: string): string {
  try {
    return packageFolder('typescript', project);
  } catch {
    return packageFolder('typescript');
  }
}

/** Where `plugin:` imports lead for a folder that lies in a server's `plugins/`. */
function pathsOfNeighbors(project: string): Record<string, string[]> {
  const folder = join(dirname(project), EDITOR_FOLDER);
  if (!existsSync(join(folder, 'tsconfig.json'))) return {};
  const { paths } = JSON.parse(readFileSync(join(folder, 'tsconfig.json'), 'utf8')).compilerOptions;
  return Object.fromEntries(
    Object.entries<string[]>(paths).map(([name, [target]]) => [name, [resolve(folder, target)]]),
  );
}

/** Runs TypeScript over a project: with its own compiler and tsconfig.json if it has them, or else with the server's. */
export class ProjectTypes {
  readonly #ownConfig: string | undefined;

  constructor(
    private readonly project: string,
    private readonly entry: string,
    private readonly scratch: string,
  ) {
    const path = join(project, 'tsconfig.json');
    this.#ownConfig = existsSync(path) ? path : undefined;
  }

  check(): void {
    const { ok, output } = this.#run('-p', this.#ownConfig ?? this.#writeConfig({}), '--noEmit');
    if (ok) return;
    const hint = output.includes("module 'plugin:")
      ? '\nTo give a plugin: import its types, map it to that plugin\'s entry under "paths" in tsconfig.json.'
      : output.includes("module '@froglight/api'")
        ? '\nHas "npm install" been run?'
        : '';
    throw new OperatorError(`${output}${hint}\nThe types do not check, so nothing was built.`);
  }

  /** Writes `index.d.ts` and `types/`, for plugins that import this one. Says whether that could be done. */
  declare(target: string): boolean {
    // Everything that the entry imports is declared, wherever it lies, and only the project's part is kept.
    const root = resolve(this.project, sep);
    const outDir = join(this.scratch, 'declarations');
    const options = {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      declarationMap: false,
    };
    const places = { rootDir: root, outDir, declarationDir: outDir, incremental: false, composite: false };
    this.#run('-p', this.#writeConfig({ ...options, ...places }));
    const way = relative(this.project, this.entry);
    const own = join(outDir, relative(root, this.project));
    if (isAbsolute(way) || !existsSync(join(own, way.replace(/\.([cm]?)[jt]s$/, '.d.$1ts')))) return false;
    cpSync(own, join(target, 'types'), { recursive: true });
    const module = JSON.stringify(`./types/${way.replaceAll(sep, '/').replace(/\.([cm]?)ts$/, '.$1js')}`);
    const lines = [`export * from ${module};`, `export { default } from ${module};`];
    writeFileSync(join(target, 'index.d.ts'), `${lines.join('\n')}\n`);
    return true;
  }

  #writeConfig(options: object): string {
    const typeRoots = [join(this.project, 'node_modules', '@types'), dirname(packageFolder('@types/node'))];
    const api = join(packageFolder('@froglight/api'), 'dist', 'index.d.ts');
    const paths = { ...pathsOfNeighbors(this.project), '@froglight/api': [api] };
    const base = this.#ownConfig ? {} : { ...PLUGIN_COMPILER_OPTIONS, paths };
    const compilerOptions = { ...base, typeRoots, ...options };
    const path = join(this.scratch, 'tsconfig.json');
    const include = [
      join(this.project, 'workers'),
      join(this.project, '*.d.ts'),
      join(this.project, 'src', '**', '*.d.ts'),
    ];
    const config = { extends: this.#ownConfig, compilerOptions, files: [this.entry], include };
    writeFileSync(path, JSON.stringify(config));
    return path;
  }

  #run(...args: string[]): { ok: boolean; output: string } {
    const tsc = join(typescriptFor(this.project), 'bin', 'tsc');
    const { status, stdout, stderr, error } = spawnSync(process.execPath, [tsc, ...args], {
      cwd: this.project,
      encoding: 'utf8',
    });
    return { ok: status === 0, output: error?.message ?? (stdout + stderr).trim() };
  }
}
