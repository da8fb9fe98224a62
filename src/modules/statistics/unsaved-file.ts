import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { Logger, PluginFiles, Service } from '@froglight/api';
import type { KeptTally } from './tally.js';

const VERSION = 1;
const NAME = 'unsaved.json';

/** Carries what the store did not take before the module ended over to its next start. */
@Service()
export class UnsavedFile {
  #present = false;

  constructor(
    private readonly files: PluginFiles,
    private readonly log: Logger,
  ) {}

  read(): readonly KeptTally[] {
    const path = this.files.dataPath(NAME);
    if (!existsSync(path)) return [];
    try {
      const { version, players } = JSON.parse(readFileSync(path, 'utf8')) as { version: number; players: KeptTally[] };
      if (version > VERSION) throw new Error('It is from a newer Froglight');
      if (version !== VERSION || !Array.isArray(players)) throw new Error('It is damaged');
      this.#present = true;
      return players;
    } catch (error) {
      throw new Error(`${path} cannot be read, and is left as it is. Move it away to do without it.`, { cause: error });
    }
  }

  write(players: readonly KeptTally[]): void {
    if (players.length === 0) return this.remove();
    const path = this.files.dataPath(NAME);
    writeFileSync(`${path}.tmp`, JSON.stringify({ version: VERSION, players }), { flush: true });
    renameSync(`${path}.tmp`, path);
    this.log.warn(`What could not be stored waits in ${path} for the next start.`);
  }

  remove(): void {
    if (this.#present) rmSync(this.files.dataPath(NAME), { force: true });
    this.#present = false;
  }
}
