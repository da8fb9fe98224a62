import { arg, CommandError, Commands, Logger } from '@froglight/api';
import type { Arg, CommandSender } from '@froglight/api';
import { PlayerParsers } from '../../commands/arguments/player-parsers.js';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { AccessRecords } from '../access-records.js';
import { Accounts } from '../accounts.js';
import type { AccountId } from '../accounts.js';
import { normalAddress } from '../addresses.js';
import { banValues } from '../ban-text.js';
import { isInForce } from '../records.js';
import type { Ban } from '../records.js';
import { AccountArguments } from './account-arguments.js';
import { shortList } from './short-list.js';

const BANS_PER_PAGE = 50;

function newBan(sender: CommandSender, duration: number | undefined, reason: string | undefined): Ban {
  const created = Date.now();
  return {
    source: sender.name,
    created,
    ...(reason === undefined ? {} : { reason }),
    ...(duration === undefined ? {} : { expires: created + duration }),
  };
}

/** `/ban`, `/ban-ip`, `/pardon`, `/pardon-ip` and `/banlist`. */
@Component()
export class BanCommands implements Feature {
  constructor(
    private readonly targets: AccountArguments,
    private readonly players: PlayerParsers,
    private readonly accounts: Accounts,
    private readonly records: AccessRecords,
    private readonly services: Services,
    private readonly messages: ServerMessages,
    private readonly log: Logger,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const target = arg.custom('target', {
      parse: (input, sender) => this.#addressesOf(input, sender),
      suggest: (_sender, typed) => this.players.suggest(typed),
      expected: this.messages.t('ban.expected-address'),
    });
    const address = arg.custom('address', {
      parse: normalAddress,
      suggest: () => this.#addressBans().map(([name]) => name),
      expected: this.messages.t('ban.expected-address'),
    });
    const banned = this.targets.listed('targets', ({ ban }) => isInForce(ban));
    const about = (name: string): { permission: string; descriptionKey: string } => ({
      permission: `froglight.command.${name}`,
      descriptionKey: `ban.about-${name}`,
    });

    this.#registerBan('ban', this.targets.any('targets'), (sender, ids, ban) => this.#ban(sender, ids, ban));
    this.#registerBan('ban-ip', target, (sender, addresses, ban) => this.#banAddresses(sender, addresses, ban));
    commands.register('pardon', { ...about('pardon'), args: [banned] }, (sender, ids) =>
      this.targets.change(sender, ids, { changed: 'ban.pardoned', unchanged: 'ban.not-banned' }, (account) => ({
        ...account,
        ban: null,
      })),
    );
    commands.register('pardon-ip', { ...about('pardon-ip'), args: [address] }, async (sender, player) => {
      const wasBanned = await this.records.addressBans.change(player, () => undefined);
      if (!wasBanned) throw new CommandError(this.messages.t('ban.not-banned', { player }));
      sender.sendMessage(this.messages.t('ban.pardoned', { player }));
    });
    const page = arg.integer('page', { min: 1 }).default(1);
    commands.register('banlist', { ...about('banlist'), args: [page] }, (sender, number) =>
      this.#list(sender, [...this.#playerBans(), ...this.#addressBans()], number),
    );
    commands.register(
      'banlist',
      { ...about('banlist'), args: [arg.choice('kind', ['players', 'ips']), page] },
      (sender, kind, number) => this.#list(sender, kind === 'ips' ? this.#addressBans() : this.#playerBans(), number),
    );
  }

  /** The game's form, and before it one with a duration in front of the reason. */
  #registerBan<T>(name: string, target: Arg<T>, apply: (sender: CommandSender, found: T, ban: Ban) => unknown): void {
    const commands = this.services.get(Commands);
    const permission = `froglight.command.${name}`;
    const reason = arg.rest('reason').optional();
    commands.register(
      name,
      { permission, descriptionKey: `ban.about-${name}-for`, args: [target, arg.duration('duration'), reason] },
      (sender, found, duration, why) => apply(sender, found, newBan(sender, duration, why)),
    );
    commands.register(
      name,
      { permission, descriptionKey: `ban.about-${name}`, args: [target, reason] },
      (sender, found, why) => apply(sender, found, newBan(sender, undefined, why)),
    );
  }

  #addressesOf(input: string, sender: CommandSender): string[] | undefined {
    const address = normalAddress(input);
    if (address) return [address];
    if (/^[\d.]+\.[\d./]*$|:/.test(input)) return undefined;
    const found = this.players.find(input, sender);
    return found && [...new Set(found.flatMap((player) => normalAddress(player.address) ?? []))];
  }

  async #ban(sender: CommandSender, ids: readonly AccountId[], ban: Ban): Promise<void> {
    this.targets.warnOfTwins(sender, ids);
    await Promise.all(ids.map((id) => this.accounts.change(id, (account) => ({ ...account, ban }))));
    for (const id of ids) this.#confirm(sender, this.accounts.labelOf(id), ban);
  }

  async #banAddresses(sender: CommandSender, addresses: readonly string[], ban: Ban): Promise<void> {
    await Promise.all(addresses.map((address) => this.records.addressBans.change(address, () => ban)));
    for (const address of addresses) this.#confirm(sender, address, ban);
  }

  #confirm(sender: CommandSender, player: string, ban: Ban): void {
    const message = this.messages.t('ban.banned', { player, ...banValues(ban, this.messages) });
    sender.sendMessage(message);
    if (sender !== this.services.get(Commands).console) this.log.info(`${sender.name}: ${message.toString('en_us')}`);
  }

  #playerBans(): [string, Ban][] {
    return [...this.records.accounts.all].flatMap(([key, { name, ban }]): [string, Ban][] =>
      isInForce(ban) ? [[this.accounts.labelOf({ key, name }), ban]] : [],
    );
  }

  #addressBans(): [string, Ban][] {
    return [...this.records.addressBans.all].filter(([, ban]) => isInForce(ban));
  }

  #list(sender: CommandSender, bans: [string, Ban][], asked: number): void {
    if (bans.length === 0) return sender.sendMessage(this.messages.t('ban.none'));
    const pages = Math.ceil(bans.length / BANS_PER_PAGE);
    const page = Math.min(asked, pages);
    const newestFirst = bans.toSorted(([, a], [, b]) => b.created - a.created);
    sender.sendMessage(this.messages.t('ban.list', { number: bans.length, page, pages }));
    for (const [player, ban] of newestFirst.slice((page - 1) * BANS_PER_PAGE, page * BANS_PER_PAGE)) {
      sender.sendMessage(this.messages.t('ban.entry', { player, ...banValues(ban, this.messages) }));
    }
    const listed = new Set(bans.map(([, ban]) => ban));
    const stranded = this.accounts.strandedNames(({ ban }) => isInForce(ban) && listed.has(ban));
    if (stranded.length > 0)
      sender.sendMessage(this.messages.t('command.offline-entries', { names: shortList(stranded) }));
  }
}
