import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import { OperatorError } from '../core/operator-error.js';
import { Workers } from '../core/workers.js';
import type * as sideFileJob from './side-file-job.js';
import { causeOf } from './worlds/world-driver.js';

/** Versioned JSON files in `data/`, for what cannot go into the store or a world. Names are relative to that folder. */
@Component()
export class SideFiles {
  constructor(
    private readonly environment: Environment,
    private readonly workers: Workers,
  ) {}

  has(name: string): boolean {
    return existsSync(this.#pathOf(name));
  }

  /** The names of the files in a folder. */
  list(folder: string): string[] {
    const path = this.#pathOf(folder);
    const names = existsSync(path) ? readdirSync(path) : [];
    return names.filter((name) => name.endsWith('.json')).map((name) => `${folder}/${name}`);
  }

  /** `undefined` if there is no such file. `check` throws what else is wrong with the content. */
  read<T>(name: string, version: number, check: (content: T) => void): T | undefined {
    const path = this.#pathOf(name);
    if (!existsSync(path)) return undefined;
    try {
      const content = JSON.parse(readFileSync(path, 'utf8')) as T & { version: number };
      if (content.version > version) throw new Error(`It has format ${content.version}, from a newer Froglight`);
      if (content.version !== version) throw new Error('It has no format version');
      check(content);
      return content;
    } catch (error) {
      throw new OperatorError(
        `data/${name} cannot be read, and is left as it is. ${causeOf(error)}. Move it away to do without it.`,
      );
    }
  }

  /** Resolves once the file is durable. Calls take effect in the order made. */
  write(name: string, version: number, content: object): Promise<void> {
    return this.#replace(name, JSON.stringify({ version, ...content }));
  }

  remove(name: string): Promise<void> {
    return this.#replace(name, undefined);
  }

  async #replace(name: string, content: string | undefined): Promise<void> {
    const job = this.workers.module<typeof sideFileJob>('storage', new URL('./side-file-job.js', import.meta.url));
    await job.replace(this.#pathOf(name), content).catch((error: unknown) => {
      throw new OperatorError(`data/${name} cannot be written. ${causeOf(error)}.`);
    });
  }

  #pathOf(name: string): string {
    return join(this.environment.dir, 'data', name);
  }
}
