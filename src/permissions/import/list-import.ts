import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Logger, Profiles } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { Services } from '../../core/services.js';
import { parseProperties } from '../../i18n/properties-file.js';
import { ServerStore } from '../../storage/store/server-store.js';
import { AccessRecords } from '../access-records.js';
import { Accounts, isOfflineKey } from '../accounts.js';
import type { AccountId } from '../accounts.js';
import { normalAddress } from '../addresses.js';
import { isInForce, withGrant } from '../records.js';
import type { Account, Ban } from '../records.js';
import { readGameList } from './game-lists.js';
import type { ListEntry } from './game-lists.js';

/** What one file holds, checked but not yet written. Writing it twice does no harm. */
interface Plan {
  readonly writes: (() => Promise<unknown>)[];
  readonly notes: string[];
  summary: string;
}

/** What the game lets an operator of level 2 run. From level 3 they can make others operators, and so are full ones. */
const LEVEL_TWO_COMMANDS = 'gamemode tp say time weather setblock fill give clear summon kill effect title difficulty';

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Keeps the ban that lasts longer. */
function longer(imported: Ban, current: Ban | null | undefined): Ban {
  return current && (current.expires ?? Infinity) >= (imported.expires ?? Infinity) ? current : imported;
}

/** Imports the lists of the game's own server, each file once. The files are left as they are. */
@Component()
export class ListImport implements Feature {
  constructor(
    private readonly environment: Environment,
    private readonly stores: ServerStore,
    private readonly records: AccessRecords,
    private readonly accounts: Accounts,
    private readonly services: Services,
    private readonly log: Logger,
  ) {}

  async prepare(): Promise<void> {
    if (this.environment.inMemory) return;
    const imported = this.stores.local('imported-files');
    const readers: Record<string, (file: string) => Plan> = {
      'ops.json': (file) => this.#readOperators(file),
      'whitelist.json': (file) => this.#readWhitelist(file),
      'banned-players.json': (file) => this.#readPlayerBans(file),
      'banned-ips.json': (file) => this.#readAddressBans(file),
      'server.properties': (file) => this.#readWhitelistSwitch(file),
    };
    // Everything is read before anything is written, so that a bad file stops the start with nothing half done.
    const plans = new Map<string, Plan>();
    for (const [file, read] of Object.entries(readers)) {
      const isThere = lstatSync(join(this.environment.dir, file), { throwIfNoEntry: false }) !== undefined;
      if (isThere && !(await imported.get(file))) plans.set(file, read(file));
    }
    for (const [file, { writes, summary, notes }] of plans) {
      await Promise.all(writes.map((write) => write()));
      await imported.set(file, { version: 1, time: Date.now() });
      if (summary !== '') this.log.info(`Imported ${file}: ${summary}. The file will not be read again.`);
      for (const note of notes) this.log.warn(`${file}: ${note}`);
    }
  }

  /** Plans a change for each entry that `changeFor` gives one for. */
  #planAccounts(
    file: string,
    noun: string,
    changeFor: (entry: ListEntry, id: AccountId, notes: string[]) => ((account: Account) => Account) | undefined,
  ): Plan {
    const { authMode } = this.services.get(Profiles);
    const plan: Plan = { writes: [], notes: [], summary: '' };
    let ofOtherKind = 0;
    for (const entry of readGameList(this.environment.dir, file)) {
      const id = entry.account(authMode === 'offline');
      const change = changeFor(entry, id, plan.notes);
      if (!change) continue;
      plan.writes.push(() => this.accounts.change(id, change));
      if (authMode === (isOfflineKey(id.key) ? 'online' : 'offline')) ofOtherKind++;
    }
    if (ofOtherKind > 0) {
      const kind = authMode === 'online' ? 'offline' : 'online';
      plan.notes.push(
        `${counted(ofOtherKind, `${kind} account`)} will not match ${authMode} players of the same name.`,
      );
    }
    plan.summary = counted(plan.writes.length, noun);
    return plan;
  }

  #readOperators(file: string): Plan {
    return this.#planAccounts(file, 'operator', ({ level, bypassesPlayerLimit }, { name }, notes) => {
      if (bypassesPlayerLimit) notes.push(`bypassesPlayerLimit of ${name} has no equivalent.`);
      if (level >= 3) return (account) => ({ ...account, operator: true });
      const commands = level === 2 ? LEVEL_TWO_COMMANDS.split(' ') : [];
      const given = level === 2 ? "the permissions of that level's commands and " : '';
      notes.push(
        `level ${level} has no equivalent, so ${name} is no operator, but has ${given}a place on the whitelist.`,
      );
      return (account) =>
        commands.reduce<Account>((granted, command) => withGrant(granted, `froglight.command.${command}`, true), {
          ...account,
          whitelisted: true,
        });
    });
  }

  #readWhitelist(file: string): Plan {
    return this.#planAccounts(file, 'player', () => (account) => ({ ...account, whitelisted: true }));
  }

  #readPlayerBans(file: string): Plan {
    let expired = 0;
    const plan = this.#planAccounts(file, 'ban', (entry) => {
      const ban = entry.ban();
      if (isInForce(ban)) return (account) => ({ ...account, ban: longer(ban, account.ban) });
      expired++;
      return undefined;
    });
    if (expired > 0) plan.summary += `, leaving out ${expired} that had expired`;
    return plan;
  }

  #readAddressBans(file: string): Plan {
    const entries = readGameList(this.environment.dir, file);
    const writes = entries.flatMap((entry) => {
      const written = entry.text('ip') ?? '';
      const address = normalAddress(written.replace(/^\[(.*)\]$/, '$1'));
      if (!address) throw entry.fault(`has "${written}" for an IP address`);
      const ban = entry.ban();
      const write = (): Promise<boolean> => this.records.addressBans.change(address, (current) => longer(ban, current));
      return isInForce(ban) ? [write] : [];
    });
    const expired = entries.length - writes.length;
    const summary = counted(writes.length, 'ban') + (expired > 0 ? `, leaving out ${expired} that had expired` : '');
    return { writes, notes: [], summary };
  }

  /** The other keys of this file go into `server.toml`. */
  #readWhitelistSwitch(file: string): Plan {
    let bytes: Buffer;
    try {
      bytes = readFileSync(join(this.environment.dir, file));
    } catch (error) {
      throw new OperatorError(`${file} cannot be read, and may switch the whitelist on: ${(error as Error).message}.`);
    }
    if (parseProperties(bytes).entries.get('white-list')?.trim().toLowerCase() !== 'true') {
      return { writes: [], notes: [], summary: '' };
    }
    const switchOn = (): Promise<boolean> => this.records.switches.change('whitelist', () => true);
    return { writes: [switchOn], notes: [], summary: 'the whitelist is on' };
  }
}
