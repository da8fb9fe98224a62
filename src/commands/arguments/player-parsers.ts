import { CommandError, Logger, Profiles, Universe } from '@froglight/api';
import type { CommandSender, GameProfile, Player } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { AchievementFilter } from '../selectors/achievement-filter.js';
import { parseSelector, suggestSelectors } from '../selectors/selector-parser.js';
import { select } from '../selectors/selector.js';
import type { Selector } from '../selectors/selector.js';
import { whenKnown } from './argument-parser.js';
import type { ArgumentParser } from './argument-parser.js';
import { placeOf } from './sender-place.js';

/** Measuring from any point would let a player work out where the others are. */
const SEARCH_ANYWHERE = 'froglight.selector.coordinates';

/** The arguments that name players. */
@Component()
export class PlayerParsers {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
    private readonly log: Logger,
    private readonly achievements: AchievementFilter,
  ) {}

  player(): ArgumentParser {
    return { ...this.#online(true), parse: (input, sender) => this.#findOne(input, sender) };
  }

  players(): ArgumentParser {
    return this.#online(false);
  }

  profile(): ArgumentParser {
    return {
      ...this.#online(true),
      syntax: { kind: 'profile' },
      costly: true,
      parse: (input, sender) => {
        if (input.startsWith('@')) return whenKnown(this.#findOne(input, sender), (player) => player?.profile);
        return this.services.get(Universe).getPlayer(input)?.profile ?? this.#findAbsent(input);
      },
    };
  }

  /** At least one player, or `undefined` for a selector that cannot be read. Throws a `CommandError` for none. */
  search(input: string, sender: CommandSender): Player[] | undefined | Promise<Player[]> {
    if (!input.startsWith('@')) return [this.#named(input)];
    const selector = this.selectorOf(input, sender);
    return selector && this.achievements.settle(selector, (settled) => this.#select(settled, sender));
  }

  /** The same for a caller that cannot wait, so `undefined` also for a selector that would have to. */
  find(input: string, sender: CommandSender): Player[] | undefined {
    if (!input.startsWith('@')) return [this.#named(input)];
    const selector = this.selectorOf(input, sender);
    return selector && !selector.achievements ? this.#select(selector, sender) : undefined;
  }

  /** `undefined` for what is not shaped like a selector. Throws a `CommandError` for one that the sender may not use. */
  selectorOf(input: string, sender: CommandSender): Selector | undefined {
    const selector = parseSelector(input, this.messages);
    if (selector && Object.keys(selector.origin).length > 0 && !sender.hasPermission(SEARCH_ANYWHERE)) {
      throw new CommandError(this.messages.t('selector.no-coordinates'));
    }
    return selector;
  }

  suggest(typed: string): string[] {
    if (typed.startsWith('@')) return suggestSelectors(typed);
    return this.services.get(Universe).players.map(({ name }) => name);
  }

  #online(single: boolean): ArgumentParser {
    return {
      extent: 'brackets',
      syntax: { kind: 'entity', single, playersOnly: true },
      expected: () => this.messages.t('command.expected.player'),
      suggest: (_sender, typed) => this.suggest(typed),
      parse: (input, sender) => this.search(input, sender),
    };
  }

  #named(input: string): Player {
    const player = this.services.get(Universe).getPlayer(input);
    if (!player) throw new CommandError(this.messages.t('command.no-such-player'));
    return player;
  }

  #select(selector: Selector, sender: CommandSender): Player[] {
    const universe = this.services.get(Universe);
    const found = select(selector, sender, placeOf(sender, universe), (world) => (world ?? universe).players);
    if (found.length === 0) throw new CommandError(this.messages.t('selector.nobody'));
    return found;
  }

  #findOne(input: string, sender: CommandSender): Player | undefined | Promise<Player | undefined> {
    return whenKnown(this.search(input, sender), (found: Player[] | undefined) => {
      if (found && found.length > 1) throw new CommandError(this.messages.t('selector.too-many'));
      return found?.[0];
    });
  }

  async #findAbsent(input: string): Promise<GameProfile> {
    let profile: GameProfile | undefined;
    try {
      profile = await this.services.get(Profiles).find(input);
    } catch (error) {
      this.log.warn(`A player could not be looked up: ${String(error)}`);
      throw new CommandError(this.messages.t('command.lookup-failed'));
    }
    if (!profile) throw new CommandError(this.messages.t('command.no-such-profile'));
    return profile;
  }
}
