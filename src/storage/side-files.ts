import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import { OperatorError } from '../core/operator-error.js';
import { Workers } from '../core/workers.js';
import type * as sideFileJob from './side-file-job.js';
import { causeOf } from './worlds/world-driver.js';

/** A crash may have cut the last addition short, and then nothing has relied on it. */
function parseLines(text: string): unknown[] {
  const lines = text.trim().split('\n');
  return lines.flatMap((line, index): unknown[] => {
    try {
      return [JSON.parse(line)];
    } catch (error) {
      if (index > 0 && index === lines.length - 1) return [];
      throw error;
    }
  });
}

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
    return this.#read(name, version, check, (text) => [JSON.parse(text)])[0];
  }

  /** For a file that `append` has added to: what was written, and then each addition. */
  readLines<T>(name: string, version: number, check: (content: T) => void): T[] {
    return this.#read(name, version, check, parseLines);
  }

  /** Resolves once the file is durable. Calls take effect in the order made. */
  write(name: string, version: number, content: object): Promise<void> {
    return this.#change(name, (job, path) => job.replace(path, JSON.stringify({ version, ...content })));
  }

  /** Adds a line to what `write` began. After a failure or a crash, only `write` makes the file fit for more. */
  append(name: string, version: number, content: object): Promise<void> {
    return this.#change(name, (job, path) => job.append(path, `\n${JSON.stringify({ version, ...content })}`));
  }

  remove(name: string): Promise<void> {
    return this.#change(name, (job, path) => job.replace(path, undefined));
  }

  #read<T>(name: string, version: number, check: (content: T) => void, parse: (text: string) => unknown[]): T[] {
    const path = this.#pathOf(name);
    if (!existsSync(path)) return [];
    try {
      const contents = parse(readFileSync(path, 'utf8')) as (T & { version: number })[];
      for (const content of contents) {
        if (content.version > version) throw new Error(`It has format ${content.version}, from a newer Froglight`);
        if (content.version !== version) throw new Error('It has no format version');
        check(content);
      }
      return contents;
    } catch (error) {
      throw new OperatorError(
        `data/${name} cannot be read, and is left as it is. ${causeOf(error)}. Move it away to do without it.`,
      );
    }
  }

  async #change(name: string, work: (job: typeof sideFileJob, path: string) => Promise<void>): Promise<void> {
    const job = this.workers.module<typeof sideFileJob>('storage', new URL('./side-file-job.js', import.meta.url));
    await work(job, this.#pathOf(name)).catch((error: unknown) => {
      throw new OperatorError(`data/${name} cannot be written. ${causeOf(error)}.`);
    });
  }

  #pathOf(name: string): string {
    return join(this.environment.dir, 'data', name);
  }
}
