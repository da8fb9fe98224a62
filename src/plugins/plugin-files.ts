import { mkdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { PluginFiles } from '@froglight/api';
import type { Scope } from '../core/scope.js';
import type { Workers } from '../core/workers.js';

function below(folder: string, path: string, what: string): string {
  const target = resolve(folder, path);
  const way = relative(folder, target);
  if (way.split(sep)[0] === '..' || isAbsolute(way)) throw new RangeError(`The path "${path}" leads outside ${what}.`);
  return target;
}

export class ScopedFiles extends PluginFiles {
  readonly #id: string;
  readonly #workers: Workers;
  readonly #dataFolder: string;
  readonly #bundleFolder: string | undefined;

  constructor(dataDir: string, { id, origin }: Scope, workers: Workers) {
    super();
    this.#workers = workers;
    this.#id = id;
    this.#dataFolder = join(dataDir, 'plugins', id);
    this.#bundleFolder = origin.folder;
  }

  dataPath(path: string = ''): string {
    const target = below(this.#dataFolder, path, `data/plugins/${this.#id}`);
    mkdirSync(target === this.#dataFolder ? target : dirname(target), { recursive: true });
    return target;
  }

  assetPath(path: string = ''): string {
    if (this.#bundleFolder === undefined) {
      throw new Error(
        `"${this.#id}" has no assets. Make it a folder with assets/ in it or, in code, give its manifest a folder.`,
      );
    }
    return below(join(this.#bundleFolder, 'assets'), path, `the assets of "${this.#id}"`);
  }

  async readAsset(path: string): Promise<Buffer> {
    try {
      return await this.#workers.track(readFile(this.assetPath(path)));
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'ENOENT') throw cause;
      throw new Error(`"${this.#id}" has no asset "${path}".`, { cause });
    }
  }

  async readAssetText(path: string): Promise<string> {
    return new TextDecoder().decode(await this.readAsset(path));
  }
}
