import { CommandError, Commands, isPlayer, Messages, Service, Store } from '@froglight/api';
import type { Player } from '@froglight/api';
import { clickableNames, PlaceBook, placeName } from './place-book.js';
import { placeOf } from './place.js';
import { Settings } from './settings.js';
import { Travel } from './travel.js';

const USUAL_NAME = 'home';

/** Each player's own places. Its completions need `this`, so it declares its commands with calls, not decorators. */
@Service()
export class Homes {
  constructor(
    private readonly store: Store,
    private readonly messages: Messages,
    private readonly settings: Settings,
    private readonly travel: Travel,
    commands: Commands,
  ) {
    const name = placeName(messages);
    const known = name.suggest((sender) => (isPlayer(sender) ? this.homesOf(sender).names() : []));
    const common = { permission: 'essentials.home', playersOnly: true } as const;

    commands.register('home', { ...common, args: [known.optional()], descriptionKey: 'home.about' }, (player, home) =>
      this.visit(player, home),
    );
    commands.register('homes', { ...common, descriptionKey: 'home.about-list' }, (player) => this.list(player));
    commands.register(
      'sethome',
      { ...common, args: [name.default(USUAL_NAME)], descriptionKey: 'home.about-set' },
      (player, home) => this.set(player, home),
    );
    commands.register('delhome', { ...common, args: [known], descriptionKey: 'home.about-delete' }, (player, home) =>
      this.delete(player, home),
    );
  }

  private homesOf(player: Player): PlaceBook {
    return new PlaceBook(this.store, `homes/${player.uuid}`, this.messages);
  }

  private async visit(player: Player, wanted: string | undefined): Promise<void> {
    const homes = this.homesOf(player);
    const names = await homes.names();
    const name = wanted ?? (names.length === 1 ? names[0] : USUAL_NAME);
    const place = await homes.get(name);
    if (!place && wanted === undefined) return this.list(player);
    if (!place) throw new CommandError(this.messages.t('home.unknown', { name }));
    await this.travel.toPlace(player, place);
    player.sendMessage(this.messages.t('travel.arrived', { name }));
  }

  private async list(player: Player): Promise<void> {
    const names = await this.homesOf(player).names();
    if (names.length === 0) throw new CommandError(this.messages.t('home.none'));
    player.sendMessage(this.messages.t('home.list', { names: clickableNames('home', names) }));
  }

  private async set(player: Player, name: string): Promise<void> {
    const limit = player.hasPermission('essentials.unlimited-homes') ? Infinity : this.settings.values.maxHomes;
    await this.homesOf(player).set(name, placeOf(player), limit);
    player.sendMessage(this.messages.t('home.set', { name }));
  }

  private async delete(player: Player, name: string): Promise<void> {
    if (!(await this.homesOf(player).delete(name))) throw new CommandError(this.messages.t('home.unknown', { name }));
    player.sendMessage(this.messages.t('home.deleted', { name }));
  }
}
