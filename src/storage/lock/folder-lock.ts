import { readFileSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { writeFileAtomically } from '../../core/atomic-file.js';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { Workers } from '../../core/workers.js';
import type { Remote } from '../../core/workers.js';
import type * as lockFile from './lock-file.js';

/** In `data/`: the file that is locked, and the one that says by whom. */
export const LOCK_FILES = ['server.lock', 'server.owner'] as const;

/** Keeps a second server out of a folder that is in use. */
@Component()
export class FolderLock implements Feature {
  readonly #file: Remote<typeof lockFile>;
  readonly #lockPath: string;
  readonly #ownerPath: string;
  #held = false;

  constructor(
    private readonly environment: Environment,
    workers: Workers,
  ) {
    this.#file = workers.module('storage', new URL('./lock-file.js', import.meta.url));
    [this.#lockPath, this.#ownerPath] = LOCK_FILES.map((name) => join(environment.dir, 'data', name));
  }

  async prepare(): Promise<void> {
    const { dir, inMemory } = this.environment;
    if (inMemory) return;
    try {
      this.#held = await this.#file.acquire(this.#lockPath);
      const owner = `process ${process.pid} on ${hostname()}, started ${new Date().toISOString()}\n`;
      if (this.#held) writeFileAtomically(this.#ownerPath, owner);
    } catch (error) {
      throw new OperatorError(`${join(dir, 'data')} cannot be written: ${(error as Error).message}.`);
    }
    if (!this.#held) {
      throw new OperatorError(
        `${dir} is in use by another server (${this.#owner()}). Stop it, or choose another --dir.`,
      );
    }
  }

  async stop(): Promise<void> {
    if (!this.#held) return;
    rmSync(this.#ownerPath, { force: true });
    await this.#file.release(this.#lockPath);
  }

  #owner(): string {
    try {
      return readFileSync(this.#ownerPath, 'utf8').trim();
    } catch {
      return 'it is starting or stopping';
    }
  }
}
