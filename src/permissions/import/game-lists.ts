import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../../core/operator-error.js';
import { isOnlineUuid, offlineKey, unclaimedKey, UUID } from '../accounts.js';
import type { AccountId } from '../accounts.js';
import type { Ban } from '../records.js';

/** One entry of one of the game's JSON lists. Its getters throw an `OperatorError` that names the file and entry. */
export class ListEntry {
  constructor(
    private readonly fields: Readonly<Record<string, unknown>>,
    private readonly file: string,
    private readonly number: number,
  ) {}

  fault(problem: string): OperatorError {
    return unreadable(this.file, `entry ${this.number} ${problem}`);
  }

  text(field: string): string | undefined {
    const value = this.fields[field] ?? '';
    if (typeof value !== 'string') throw this.fault(`has a "${field}" that is not text`);
    return value === '' ? undefined : value;
  }

  /** Without a UUID, a name is of the kind that the server takes by default. */
  account(offlineByDefault: boolean): AccountId {
    const name = this.text('name');
    const written = this.text('uuid');
    const uuid = written?.toLowerCase().replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5');
    if (uuid !== undefined && !UUID.test(uuid)) throw this.fault(`has "${written}" for a UUID`);
    if (uuid !== undefined && isOnlineUuid(uuid)) return { key: uuid, name: name ?? uuid };
    if (name === undefined) throw this.fault('has no "name"');
    return { key: uuid !== undefined || offlineByDefault ? offlineKey(name) : unclaimedKey(name), name };
  }

  ban(): Ban {
    const reason = this.text('reason');
    const expiry = this.text('expires') ?? 'forever';
    const expires = expiry.toLowerCase() === 'forever' ? undefined : parseTime(expiry);
    if (Number.isNaN(expires)) throw this.fault(`expires at "${expiry}", which is neither a time nor "forever"`);
    return {
      source: this.text('source') ?? 'Server',
      created: parseTime(this.text('created') ?? '') || Date.now(),
      ...(reason === undefined ? {} : { reason }),
      ...(expires === undefined ? {} : { expires }),
    };
  }

  /** An operator's level. Like the game, it takes a missing one for 0. */
  get level(): number {
    const { level = 0 } = this.fields;
    if (typeof level !== 'number') throw this.fault('has a "level" that is not a number');
    return level;
  }

  get bypassesPlayerLimit(): boolean {
    return this.fields.bypassesPlayerLimit === true;
  }
}

/** Reads the game's `2024-01-02 03:04:05 +0000`, or gives NaN. */
function parseTime(written: string): number {
  const match = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d) ([-+]\d\d):?(\d\d)$/.exec(written);
  return match ? Date.parse(`${match[1]}T${match[2]}${match[3]}:${match[4]}`) : NaN;
}

function unreadable(file: string, problem: string): OperatorError {
  return new OperatorError(
    `${file} cannot be imported: ${problem}. Mend the file, or move it away to start without what it lists.`,
  );
}

/** The entries of a list. What cannot be read in full throws, and is never taken as empty. */
export function readGameList(dir: string, file: string): ListEntry[] {
  let list: unknown;
  try {
    list = JSON.parse(readFileSync(join(dir, file), 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw unreadable(file, (error as Error).message.replace(/\s+/g, ' '));
  }
  if (!Array.isArray(list)) throw unreadable(file, 'it is not a JSON list');
  return list.map((fields: unknown, index) => {
    if (typeof fields !== 'object' || fields === null) throw unreadable(file, `entry ${index + 1} is not an object`);
    return new ListEntry(fields as Record<string, unknown>, file, index + 1);
  });
}
