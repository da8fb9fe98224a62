import { join, relative, sep } from 'node:path';
import type { FSWatcher } from 'chokidar';
import type { Logger } from '@froglight/api';
import type { Environment } from '../../core/environment.js';

/** Longer than the 50 ms in which chokidar drops further changes to a file. */
const QUIET_MS = 60;
/** A file that is written without pause must not hold up the others for ever. */
const LONGEST_WAIT_MS = 2000;

/** Says when something that plugins are made from may have changed. What did is for the listener to find out. */
export class FolderWatcher {
  readonly #watcher: Promise<FSWatcher | undefined>;
  #extraFiles: ReadonlySet<string> = new Set();
  #timer: NodeJS.Timeout | undefined;
  #firstEventAt = 0;
  #closed = false;

  constructor(
    private readonly places: Pick<Environment, 'dir' | 'bundles'>,
    private readonly changed: () => void,
    log: Logger,
  ) {
    const failed = (error: unknown): undefined => {
      log.warn(`Some changes to plugins will go unnoticed; /plugin reload still works. ${(error as Error).message}`);
    };
    this.#watcher = import('chokidar').then(({ watch }) => {
      if (this.#closed) return undefined;
      // From the server's folder down, so that plugins/ and the others can themselves be deleted and made again.
      const roots = [places.dir, ...places.bundles];
      const watcher = watch(roots, { ignoreInitial: true, atomic: false, ignored: (path) => !this.#matters(path) });
      // Once when ready too, for what changed while it was starting.
      return watcher
        .on('ready', () => this.#notice())
        .on('all', () => this.#notice())
        .on('error', failed);
    }, failed);
  }

  /** Also watches those of these files that lie elsewhere, but not installed packages. */
  include(files: readonly string[]): void {
    const known = this.#extraFiles;
    const extra = files.filter((file) => !this.#isInside(file) && !file.split(sep).includes('node_modules'));
    const outside = extra.filter((file) => !file.startsWith(join(this.places.dir, 'data', 'cache')));
    this.#extraFiles = new Set(outside);
    const added = outside.filter((file) => !known.has(file));
    if (added.length > 0) void this.#watcher.then((watcher) => this.#closed || watcher?.add(added));
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    await (await this.#watcher)?.close();
  }

  #matters(path: string): boolean {
    // Chokidar writes paths with forward slashes on Windows too.
    return this.#isInside(path) || this.#extraFiles.has(join(path));
  }

  #isInside(path: string): boolean {
    // Of a bundle that lies elsewhere, the rest may be anything, even the server's own folder.
    const isOf = (bundle: string): boolean => ['', 'lang', 'src'].includes(relative(bundle, path).split(sep)[0]);
    if (this.places.bundles.some(isOf)) return true;
    const parts = relative(this.places.dir, path).split(sep);
    if (parts.some((part) => part.startsWith('.') || part === 'node_modules')) return false;
    const [top, second = 'plugins'] = parts;
    return top === '' || top === 'plugins' || top === 'lang' || (top === 'config' && second === 'plugins');
  }

  #notice(): void {
    if (this.#closed) return;
    if (!this.#timer) this.#firstEventAt = performance.now();
    else if (performance.now() - this.#firstEventAt > LONGEST_WAIT_MS) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.changed();
    }, QUIET_MS);
  }
}
