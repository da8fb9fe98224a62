import { Command, CommandError, Messages, On, PlayerDeathEvent, PlayerTeleportEvent, Service } from '@froglight/api';
import type { Location, Player } from '@froglight/api';
import { placeOf } from './place.js';
import type { Place } from './place.js';
import { Settings } from './settings.js';
import { Travel } from './travel.js';

/** Remembers where each player was before their last teleport or death, until they quit. */
@Service()
export class Back {
  /** Each join makes a new `Player`, so what is kept of one who has quit goes by itself. */
  private readonly places = new WeakMap<Player, Place>();

  constructor(
    private readonly messages: Messages,
    private readonly settings: Settings,
    private readonly travel: Travel,
  ) {}

  @Command('back', { permission: 'essentials.back', playersOnly: true, descriptionKey: 'back.about' })
  async back(player: Player): Promise<void> {
    const place = this.places.get(player);
    if (!place) throw new CommandError(this.messages.t('back.none'));
    await this.travel.toPlace(player, place);
    player.sendMessage(this.messages.t('back.arrived'));
  }

  @On(PlayerTeleportEvent, { priority: 'monitor', ignoreCancelled: true })
  noteTeleport({ player, from }: PlayerTeleportEvent): void {
    this.note(player, from);
  }

  @On(PlayerDeathEvent, { priority: 'monitor', ignoreCancelled: true })
  noteDeath({ player }: PlayerDeathEvent): void {
    if (this.settings.values.backAfterDeath) this.note(player, player);
  }

  /** Nobody wants to go back into the void, or to a world in memory, such as the arena of a match that is over. */
  private note(player: Player, location: Location): void {
    const { world, position } = location;
    if (world.storage !== 'memory' && position.y >= world.dimension.minY) this.places.set(player, placeOf(location));
  }
}
