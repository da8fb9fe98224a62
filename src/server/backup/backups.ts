import { existsSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { Commands, Logger, setting } from '@froglight/api';
import type { ConfigOf } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { Services } from '../../core/services.js';
import { defineSection, Settings } from '../../core/settings.js';
import { Workers } from '../../core/workers.js';
import { Ticker } from '../../scheduler/ticker.js';
import { LOCK_FILES } from '../../storage/lock/folder-lock.js';
import { Database } from '../../storage/store/postgres/database.js';
import { CommandSupport } from '../../world/commands/command-support.js';
import { Saves } from '../../world/saves.js';
import { VERSION } from '../package-info.js';
import type * as backupJob from './backup-job.js';

export const backupSettings = defineSection('backup', {
  intervalMinutes: setting.integer(0, { min: 0, doc: 'Minutes between backups. With 0, only /backup makes one.' }),
  keep: setting.integer(5, { min: 1, doc: 'How many backups are kept. The oldest goes once a new one is complete.' }),
  folder: setting.string('backups', { doc: 'Where they go. Give each server a folder of its own.' }),
});

const MANIFEST = 'backup.json';
const NAME = /^(\d{4}-\d\d-\d\d)_(\d\d)-(\d\d)-(\d\d\.\d{3}Z)$/;
const TICKS_BETWEEN_CHECKS = 200;

/** In UTC, so that names sort by age all year. */
function nameOf(time: number): string {
  return new Date(time).toISOString().replace('T', '_').replaceAll(':', '-');
}

function timeOf(name: string): number {
  return Date.parse(name.replace(NAME, '$1T$2:$3:$4'));
}

/** `/backup` and its schedule. A backup is a server folder as it was at one moment, without plugins and logs. */
@Component()
export class Backups implements Feature {
  readonly #settings: ConfigOf<typeof backupSettings.schema>;
  readonly #folder: string;
  #due = Infinity;
  #running: Promise<unknown> | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly workers: Workers,
    private readonly saves: Saves,
    private readonly commands: CommandSupport,
    private readonly services: Services,
    private readonly database: Database,
    private readonly log: Logger,
    settings: Settings,
    ticker: Ticker,
  ) {
    this.#settings = settings.get(backupSettings);
    this.#folder = resolve(environment.dir, this.#settings.folder);
    ticker.on('tasks', () => {
      if (ticker.current % TICKS_BETWEEN_CHECKS !== 0 || Date.now() < this.#due || this.#running) return;
      this.#backUp().catch((error: Error) => log.error(error.message));
    });
  }

  prepare(): void {
    this.commands.register('backup', 'backup.about', [], async (sender) => {
      if (this.#running) throw this.commands.error('backup.running');
      this.commands.tell(sender, 'backup.started');
      const folder = await this.#backUp();
      // The console has the log's own lines.
      if (sender === this.services.get(Commands).console) return;
      this.commands.tell(sender, 'backup.done', { folder });
      if (this.database.enabled) this.commands.tell(sender, 'backup.without-database');
    });
  }

  /** The schedule counts from the newest backup, so that a server which restarts often still gets them. */
  start(): void {
    if (this.environment.inMemory || this.#settings.intervalMinutes === 0) return;
    const newest = this.#list().at(-1);
    this.#scheduleAfter(newest ? Math.min(timeOf(newest), Date.now()) : 0);
  }

  async stop(): Promise<void> {
    this.#due = Infinity;
    await this.#running;
  }

  #scheduleAfter(time: number): void {
    this.#due = time + this.#settings.intervalMinutes * 60_000;
  }

  /** Resolves to the new folder. */
  #backUp(): Promise<string> {
    if (this.#due !== Infinity) this.#scheduleAfter(Date.now());
    const result = this.#copy().catch((error: Error) => {
      throw new OperatorError(`The backup failed, and the older ones are kept: ${error.message}.`);
    });
    const finish = (): undefined => (this.#running = undefined);
    this.#running = result.then(finish, finish);
    return result;
  }

  async #copy(): Promise<string> {
    const { dir, inMemory } = this.environment;
    if (inMemory) throw new Error('this server has no folder');
    const failed = await this.saves.saveAll();
    if (failed.length > 0) throw new Error(`${failed.join(', ')} could not be saved`);
    const name = nameOf(Date.now());
    const target = join(this.#folder, name);
    const job = this.workers.module<typeof backupJob>('storage', new URL('./backup-job.js', import.meta.url));
    const bytes = await job.makeBackup({
      dir,
      target,
      folders: ['config', 'worlds', 'data'],
      leftOut: ['cache', ...LOCK_FILES].map((entry) => `data/${entry}`),
      manifest: { name: MANIFEST, content: `${JSON.stringify({ format: 1, froglight: VERSION })}\n` },
    });
    this.log.info(`Backed up ${(bytes / 1e6).toFixed(1)} MB to ${target}`);
    if (this.database.enabled)
      this.log.warn('The backup does not hold the PostgreSQL database. Back that up with pg_dump.');
    await this.#prune(name);
    return relative(dir, target);
  }

  /** The new one stays even if the clock was set back. */
  async #prune(fresh: string): Promise<void> {
    const older = this.#list().filter((name) => name !== fresh);
    for (const name of older.toReversed().slice(this.#settings.keep - 1)) {
      await rm(join(this.#folder, name), { recursive: true }).catch((error: Error) => {
        this.log.warn(`The old backup ${name} could not be removed: ${error.message}.`);
      });
    }
  }

  /** Oldest first. A backup that the operator has renamed is theirs, and is left alone. */
  #list(): string[] {
    const names = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    return names.filter((name) => NAME.test(name) && existsSync(join(this.#folder, name, MANIFEST))).sort();
  }
}
