import { arg, CommandError, Commands, Messages, Service } from '@froglight/api';
import type { CommandSender, Player } from '@froglight/api';
import { Catalogue } from './catalogue.js';
import type { Member } from './catalogue.js';
import { Progress } from './progress.js';

type Verb = 'grant' | 'revoke';

/** `/advancement`, with the game's syntax. */
@Service()
export class AdvancementCommand {
  constructor(
    private readonly commands: Commands,
    private readonly catalogue: Catalogue,
    private readonly progress: Progress,
    private readonly messages: Messages,
  ) {
    this.#register('grant');
    this.#register('revoke');
  }

  #register(verb: Verb): void {
    const { commands, catalogue } = this;
    const path = `advancement ${verb}`;
    const about = { permission: 'froglight.command.advancement', descriptionKey: `achievements.about-${verb}` };
    const targets = arg.players('targets');
    const advancement = arg.custom('advancement', {
      parse: (id) => catalogue.byId.get(id),
      suggest: () => [...catalogue.byId.keys()],
      expected: this.messages.t('achievements.expected'),
    });
    const criterion = arg
      .word('criterion')
      .suggest(() => [...new Set([...catalogue.byId.values()].flatMap(({ achievement }) => achievement.criteria))]);

    commands.register(
      path,
      { ...about, args: [targets, arg.choice('everything', ['everything'])] },
      (sender, players) => this.#apply(sender, verb, players, [...catalogue.byId.values()]),
    );
    commands.register(
      path,
      { ...about, args: [targets, arg.choice('only', ['only']), advancement, criterion.optional()] },
      (sender, players, _, member, name) => {
        if (name === undefined || member.achievement.criteria.includes(name)) {
          return this.#apply(sender, verb, players, [member], name);
        }
        const values = { id: member.achievement.id, criterion: name };
        throw new CommandError(this.messages.t('achievements.no-criterion', values));
      },
    );
    commands.register(
      path,
      { ...about, args: [targets, arg.choice('reach', ['from', 'through', 'until']), advancement] },
      (sender, players, reach, member) => {
        const before = reach === 'from' ? [] : catalogue.ancestorsOf(member);
        const after = reach === 'until' ? [] : catalogue.descendantsOf(member);
        return this.#apply(sender, verb, players, [...before, member, ...after]);
      },
    );
  }

  async #apply(
    sender: CommandSender,
    verb: Verb,
    players: readonly Player[],
    members: readonly Member[],
    criterion?: string,
  ): Promise<void> {
    const changes = players.flatMap((player) =>
      members.map((member) => this.progress[verb](player, member, criterion)),
    );
    const count = (await Promise.all(changes)).filter(Boolean).length;
    if (count === 0) throw new CommandError(this.messages.t(`achievements.nothing-to-${verb}`));
    sender.sendMessage(this.messages.t(verb === 'grant' ? 'achievements.granted' : 'achievements.revoked', { count }));
  }
}
