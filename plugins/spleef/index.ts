import { arg, Checkpoints, Command, CommandError, Messages, Permissions, Plugin } from '@froglight/api';
import type { CommandSender, Player, PluginHooks, World } from '@froglight/api';
import type { Match } from './match.js';
import { Queue } from './queue.js';
import { Referee } from './referee.js';
import { Scores } from './scores.js';
import { Settings } from './settings.js';

/** What one version of the plugin leaves for the next. */
interface State {
  readonly waiting: readonly Player[];
  readonly matches: readonly Match[];
}

const PLAYERS = { permission: 'spleef.play', playersOnly: true } as const;

/** It needs no `disable`: when it ends, its checkpoints restore their players and its arenas are removed. */
@Plugin({
  id: 'spleef',
  version: '1.0.0',
  api: '^1.0.0',
  description: 'Dig the floor from under the others. The last one standing wins.',
  softDepends: { achievements: '^1.0.0', statistics: '^1.0.0' },
})
export default class Spleef implements PluginHooks<State> {
  constructor(
    private readonly checkpoints: Checkpoints,
    private readonly messages: Messages,
    private readonly settings: Settings,
    private readonly queue: Queue,
    private readonly referee: Referee,
    private readonly scores: Scores,
    permissions: Permissions,
  ) {
    permissions.declare('spleef.play', { default: 'everyone', description: messages.t('permission.play') });
    permissions.declare('spleef.manage', { description: messages.t('permission.manage') });
  }

  enable(previous: State | undefined): void {
    for (const match of previous?.matches ?? []) this.referee.run(match);
    for (const player of previous?.waiting ?? []) this.queue.add(player);
  }

  handOver(): State {
    return { waiting: [...this.queue.waiting], matches: this.referee.matches };
  }

  @Command('spleef join', { ...PLAYERS, descriptionKey: 'command.join' })
  join(player: Player): void {
    if (this.queue.waiting.has(player)) throw new CommandError(this.messages.t('queue.already'));
    if (this.checkpoints.has(player)) throw new CommandError(this.messages.t('queue.busy'));
    this.queue.add(player);
    const { waiting } = this.queue;
    const values = { player: player.name, waiting: waiting.size, needed: this.settings.values.minPlayers };
    for (const other of waiting) other.sendMessage(this.messages.t('queue.joined', values));
  }

  @Command('spleef leave', { ...PLAYERS, descriptionKey: 'command.leave' })
  async leave(player: Player): Promise<void> {
    const match = this.referee.matchOf(player);
    if (match) return this.referee.dismiss(match, player);
    if (!this.queue.remove(player)) throw new CommandError(this.messages.t('queue.not-in'));
    player.sendMessage(this.messages.t('queue.left'));
  }

  @Command('spleef top', { permission: 'spleef.play', descriptionKey: 'command.top' })
  async top(sender: CommandSender): Promise<void> {
    const best = await this.scores.best();
    if (best.length === 0) sender.sendMessage(this.messages.t('top.none'));
    for (const [index, { name, value }] of best.entries()) {
      sender.sendMessage(this.messages.t('top.line', { rank: index + 1, player: name, count: value }));
    }
  }

  @Command('spleef list', { permission: 'spleef.play', descriptionKey: 'command.list' })
  list(sender: CommandSender): void {
    const { matches } = this.referee;
    sender.sendMessage(this.messages.t('list.heading', { matches: matches.length, waiting: this.queue.waiting.size }));
    for (const { arena, players } of matches) {
      sender.sendMessage(`${arena.name}: ${[...players.keys()].map(({ name }) => name).join(', ')}`);
    }
  }

  @Command('spleef stop', { args: [arg.world('arena')], permission: 'spleef.manage', descriptionKey: 'command.stop' })
  async stop(sender: CommandSender, world: World): Promise<void> {
    const match = this.referee.matches.find(({ arena }) => arena === world);
    if (!match) throw new CommandError(this.messages.t('stop.no-match', { world: world.name }));
    await this.referee.abandon(match, 'match.called-off');
    sender.sendMessage(this.messages.t('stop.done', { world: world.name }));
  }
}
