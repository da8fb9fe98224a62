import { CommandError, Commands, Messages, Service, Store } from '@froglight/api';
import type { CommandSender, Player } from '@froglight/api';
import { clickableNames, PlaceBook, placeName } from './place-book.js';
import { placeOf } from './place.js';
import { Travel } from './travel.js';

/** Places that operators set and everybody may visit. */
@Service()
export class Warps {
  private readonly warps: PlaceBook;

  constructor(
    private readonly messages: Messages,
    private readonly travel: Travel,
    store: Store,
    commands: Commands,
  ) {
    this.warps = new PlaceBook(store, 'warps', messages);
    const name = placeName(messages);
    const known = name.suggest(() => this.warps.names());

    commands.register(
      'warp',
      { args: [known.optional()], permission: 'essentials.warp', playersOnly: true, descriptionKey: 'warp.about' },
      (player, warp) => (warp === undefined ? this.list(player) : this.visit(player, warp)),
    );
    commands.register('warps', { permission: 'essentials.warp', descriptionKey: 'warp.about-list' }, (sender) =>
      this.list(sender),
    );
    commands.register(
      'setwarp',
      { args: [name], permission: 'essentials.setwarp', playersOnly: true, descriptionKey: 'warp.about-set' },
      (player, warp) => this.set(player, warp),
    );
    commands.register(
      'delwarp',
      { args: [known], permission: 'essentials.setwarp', descriptionKey: 'warp.about-delete' },
      (sender, warp) => this.delete(sender, warp),
    );
  }

  private async visit(player: Player, name: string): Promise<void> {
    const place = await this.warps.get(name);
    if (!place) throw new CommandError(this.messages.t('warp.unknown', { name }));
    await this.travel.toPlace(player, place);
    player.sendMessage(this.messages.t('travel.arrived', { name }));
  }

  private async list(sender: CommandSender): Promise<void> {
    const names = await this.warps.names();
    if (names.length === 0) throw new CommandError(this.messages.t('warp.none'));
    sender.sendMessage(this.messages.t('warp.list', { names: clickableNames('warp', names) }));
  }

  private async set(player: Player, name: string): Promise<void> {
    await this.warps.set(name, placeOf(player));
    player.sendMessage(this.messages.t('warp.set', { name }));
  }

  private async delete(sender: CommandSender, name: string): Promise<void> {
    if (!(await this.warps.delete(name))) throw new CommandError(this.messages.t('warp.unknown', { name }));
    sender.sendMessage(this.messages.t('warp.deleted', { name }));
  }
}
