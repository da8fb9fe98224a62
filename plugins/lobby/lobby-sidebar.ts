import { AddPlayerToWorldEvent, DrainPlayerFromWorldEvent, Events, Hud, Messages } from '@froglight/api';
import { PlayerJoinEvent, PlayerQuitEvent, Service, Universe } from '@froglight/api';
import type { World } from '@froglight/api';

/** Tells those in the lobby how many are online. It changes when somebody comes or goes, and not on a timer. */
@Service()
export class LobbySidebar {
  constructor(
    private readonly hud: Hud,
    private readonly events: Events,
    private readonly universe: Universe,
    private readonly messages: Messages,
  ) {}

  showIn(world: World): void {
    const sidebar = this.hud.createSidebar({ title: this.messages.t('sidebar.title') });
    const refresh = (): void => {
      const online = this.universe.players.filter(({ connected }) => connected).length;
      sidebar.update({ lines: [this.messages.t('sidebar.online', { online }), '', this.messages.t('sidebar.hint')] });
    };
    this.events.on(PlayerJoinEvent, refresh);
    this.events.on(PlayerQuitEvent, refresh);
    this.events.on(AddPlayerToWorldEvent, ({ player }) => sidebar.show(player), { key: world.name });
    this.events.on(DrainPlayerFromWorldEvent, ({ player }) => sidebar.hide(player), { key: world.name });

    // After a reload, players are there already.
    refresh();
    for (const player of world.players) sidebar.show(player);
  }
}
