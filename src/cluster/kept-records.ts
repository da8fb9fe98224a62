import { Logger } from '@froglight/api';
import { Component } from '../core/component.js';
import { readRecord } from '../entity/data/player-record.js';
import { SideFiles } from '../storage/side-files.js';
import type { Visit } from './roaming-record.js';

const VERSION = 1;
const KEPT_FOLDER = 'unsaved-players';

/** One write of a player's record, with all that a later run of the server needs to make it. */
export interface RecordWrite {
  readonly uuid: string;
  readonly group: string;
  /** The run of the server that had the player. */
  readonly holder: string;
  readonly last: Visit;
}

function nameOf({ uuid, holder }: RecordWrite): string {
  return `${KEPT_FOLDER}/${uuid}.${holder}.json`;
}

function check({ uuid, group, holder, last }: RecordWrite): void {
  if ([uuid, group, holder, last?.server].some((text) => typeof text !== 'string')) throw new Error('It is damaged');
  readRecord(last.record);
}

/** The players' records that the database did not take, on this server's disk until it does. */
@Component()
export class KeptRecords {
  readonly #names = new Set<string>();

  constructor(
    private readonly files: SideFiles,
    private readonly log: Logger,
  ) {}

  /** What earlier runs have left, by file name. Throws if one cannot be read. */
  leftOver(): Map<string, RecordWrite> {
    return new Map(this.files.list(KEPT_FOLDER).map((name) => [name, this.files.read(name, VERSION, check)!]));
  }

  /** Logs what came of it, and never rejects. */
  async keep(write: RecordWrite): Promise<void> {
    const [name, player] = [nameOf(write), write.last.record.name];
    const isNew = !this.#names.has(name);
    this.#names.add(name);
    try {
      await this.files.write(name, VERSION, write);
      if (isNew) this.log.warn(`The data of ${player} waits in data/${KEPT_FOLDER}/ for the database.`);
    } catch (error) {
      this.log.error(`The data of ${player} is only in memory. ${(error as Error).message}`);
    }
  }

  /** Once the database has this record, or a later one. */
  async forget(write: RecordWrite): Promise<void> {
    const name = nameOf(write);
    if (!this.#names.delete(name)) return;
    await this.files.remove(name).catch((error: unknown) => {
      this.#names.add(name);
      throw error;
    });
  }

  forgetLeftOver(name: string): Promise<void> {
    return this.files.remove(name);
  }
}
