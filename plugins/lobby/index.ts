import { Command, CommandError, Events, Messages, Permissions, PlayerJoinEvent } from '@froglight/api';
import { Plugin, Universe } from '@froglight/api';
import type { Player, PluginHooks } from '@froglight/api';
import { Fixtures } from './fixtures.js';
import { LobbySidebar } from './lobby-sidebar.js';
import { createPlatformWorld } from './platform.js';
import { Protection } from './protection.js';
import { Selector } from './selector.js';
import { Settings } from './settings.js';

const COMMON = { permission: 'lobby.use', playersOnly: true } as const;

@Plugin({
  id: 'lobby',
  version: '1.0.0',
  api: '^1.0.0',
  description: 'A protected world with a menu, a guide, a hologram, a sidebar and a portal.',
  softDepends: { portals: '^1.0.0' },
})
export default class Lobby implements PluginHooks {
  constructor(
    private readonly universe: Universe,
    private readonly events: Events,
    private readonly messages: Messages,
    private readonly settings: Settings,
    private readonly protection: Protection,
    private readonly fixtures: Fixtures,
    private readonly sidebar: LobbySidebar,
    private readonly selector: Selector,
    permissions: Permissions,
  ) {
    permissions.declare('lobby.use', { default: 'everyone', description: messages.t('permission.use') });
    permissions.declare('lobby.build', { description: messages.t('permission.build') });
  }

  /** All that is set up here ends with the plugin, so there is no `disable`. */
  async enable(): Promise<void> {
    const { world: name, sendOnJoin, sidebar } = this.settings.values;
    if (name === undefined) return;
    const world = this.universe.getWorld(name) ?? (await createPlatformWorld(this.universe, name));

    this.protection.guard(world);
    this.fixtures.furnish(world, this.exitName);
    if (sidebar) this.sidebar.showIn(world);
    if (sendOnJoin) this.events.on(PlayerJoinEvent, ({ player }) => player.teleportToSpawn({ world }));
  }

  @Command('lobby', { ...COMMON, aliases: ['hub'], descriptionKey: 'command.lobby' })
  visit(player: Player): Promise<void> {
    return this.send(player, this.lobbyName);
  }

  @Command('lobby leave', { ...COMMON, descriptionKey: 'command.leave' })
  leave(player: Player): Promise<void> {
    if (player.world.name !== this.lobbyName) throw new CommandError(this.messages.t('error.not-inside'));
    return this.send(player, this.exitName);
  }

  @Command('lobby menu', { ...COMMON, descriptionKey: 'command.menu' })
  openMenu(player: Player): void {
    this.selector.open(player);
  }

  private get lobbyName(): string {
    const { world } = this.settings.values;
    if (world === undefined) throw new CommandError(this.messages.t('error.not-set-up'));
    return world;
  }

  private get exitName(): string {
    return this.settings.values.exitWorld ?? this.universe.defaultWorld.name;
  }

  private async send(player: Player, name: string): Promise<void> {
    const world = this.universe.getWorld(name);
    if (!world) throw new CommandError(this.messages.t('error.no-world', { world: name }));
    if (!(await player.teleportToSpawn({ world, sound: true }))) throw new CommandError(this.messages.t('error.stuck'));
  }
}
