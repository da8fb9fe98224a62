import { Logger } from '@froglight/api';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import type { Feature } from '../core/feature.js';
import { SideFiles } from '../storage/side-files.js';
import { Database } from '../storage/store/postgres/database.js';

const FILE = 'network.json';
const VERSION = 1;

/** Keeps a forgotten `database.url` from silently bringing back old inventories, and letting the banned in. */
@Component()
export class NetworkMark implements Feature {
  constructor(
    private readonly database: Database,
    private readonly environment: Environment,
    private readonly files: SideFiles,
    private readonly log: Logger,
  ) {}

  async prepare(): Promise<void> {
    if (this.environment.inMemory) return;
    if (!this.files.has(FILE)) {
      if (this.database.enabled) await this.files.write(FILE, VERSION, {});
    } else if (!this.database.enabled) {
      this.log.warn(
        'This server has been in a network, but database.url is not set, so it runs without the players, permissions ' +
          `and bans that are in PostgreSQL. If that is meant, delete data/${FILE}.`,
      );
    }
  }
}
