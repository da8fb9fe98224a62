import { arg, Command, CommandError, Messages, Plugin } from '@froglight/api';
import type { CommandSender, GameMode, Player, Text } from '@froglight/api';

/** In the order of their numbers, which also makes `s` survival and `sp` spectator. */
const GAME_MODES: readonly GameMode[] = ['survival', 'creative', 'adventure', 'spectator'];

const gameMode = arg.custom('gamemode', {
  parse: (input) => GAME_MODES.find((mode, number) => mode.startsWith(input.toLowerCase()) || input === String(number)),
  suggest: () => GAME_MODES,
  expected: `${GAME_MODES.join(' | ')} | 0-3`,
});
const common = { aliases: ['gm'], permission: 'froglight.command.gamemode' };

/** `/gamemode`. The game's F3+F4 switcher runs this command, and is offered to those who may. */
@Plugin({ id: 'gamemode', version: '1.0.0' })
export default class GameModeModule {
  constructor(private readonly messages: Messages) {}

  @Command('gamemode', { ...common, args: [gameMode], playersOnly: true, descriptionKey: 'gamemode.about' })
  changeOwn(player: Player, mode: GameMode): void {
    this.change(player, mode, [player]);
  }

  @Command('gamemode', { ...common, args: [gameMode, arg.players('target')], descriptionKey: 'gamemode.about-others' })
  change(sender: CommandSender, mode: GameMode, targets: Player[]): void {
    const prevented: string[] = [];
    for (const target of targets) {
      const hadIt = target.gameMode === mode;
      if (!hadIt && !target.setGameMode(mode)) {
        prevented.push(target.name);
        continue;
      }
      const values = { player: target.name, mode: this.#nameOf(mode) };
      if (target === sender || !hadIt) target.sendMessage(this.messages.t('gamemode.changed', values));
      if (target !== sender) sender.sendMessage(this.messages.t('gamemode.changed-other', values));
    }
    if (prevented.length > 0) {
      throw new CommandError(this.messages.t('gamemode.prevented', { players: prevented.join(', ') }));
    }
  }

  #nameOf(mode: GameMode): Text {
    return this.messages.t(`gamemode.${mode}`);
  }
}
