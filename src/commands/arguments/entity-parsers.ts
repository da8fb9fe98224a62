import { CommandError, Entities, Universe } from '@froglight/api';
import type { Box, CommandSender, Entity, World } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { AchievementFilter } from '../selectors/achievement-filter.js';
import { select } from '../selectors/selector.js';
import { whenKnown } from './argument-parser.js';
import type { ArgumentParser } from './argument-parser.js';
import { PlayerParsers } from './player-parsers.js';
import { placeOf } from './sender-place.js';

/** The arguments that name entities of any kind. */
@Component()
export class EntityParsers {
  constructor(
    private readonly services: Services,
    private readonly players: PlayerParsers,
    private readonly messages: ServerMessages,
    private readonly achievements: AchievementFilter,
  ) {}

  entity(): ArgumentParser {
    return {
      ...this.entities(),
      syntax: { kind: 'entity', single: true, playersOnly: false },
      parse: (input, sender) =>
        whenKnown(this.#find(input, sender), (found: Entity[] | undefined) => {
          if (found && found.length > 1) throw new CommandError(this.messages.t('selector.too-many-entities'));
          return found?.[0];
        }),
    };
  }

  entities(): ArgumentParser {
    return {
      extent: 'brackets',
      syntax: { kind: 'entity', single: false, playersOnly: false },
      expected: () => this.messages.t('command.expected.entities'),
      suggest: (_sender, typed) => this.players.suggest(typed),
      parse: (input, sender) => this.#find(input, sender),
    };
  }

  #find(input: string, sender: CommandSender): Entity[] | undefined | Promise<Entity[]> {
    const entities = this.services.get(Entities);
    const byUuid = entities.get(input);
    if (byUuid) return [byUuid];
    if (!/^@[en]/.test(input)) return this.players.search(input, sender);
    const selector = this.players.selectorOf(input, sender);
    if (!selector) return undefined;
    const universe = this.services.get(Universe);
    const pool = (world: World | undefined, box: Box | undefined): Entity[] =>
      (world ? [world] : universe.worlds).flatMap((each) => entities.find(each, { box })).filter(({ dead }) => !dead);
    return this.achievements.settle(selector, (settled) => {
      const found = select(settled, sender, placeOf(sender, universe), pool);
      if (found.length === 0) throw new CommandError(this.messages.t('selector.no-entity'));
      return found;
    });
  }
}
