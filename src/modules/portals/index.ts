import { arg, Command, CommandError, Commands, Messages, Plugin } from '@froglight/api';
import type { CommandSender, Player, Rotation, Vec3, World } from '@froglight/api';
import { PORTAL_NAME } from './checked-portal.js';
import { OpenPortals } from './open-portals.js';
import { PluginPortals } from './plugin-portals.js';
import { SavedPortals } from './saved-portals.js';

const permission = 'froglight.command.portal';
const route = [
  arg.blockPosition('from'),
  arg.blockPosition('to'),
  arg.world('target'),
  arg.position('position', { center: true }).optional(),
  arg.rotation('rotation').optional(),
] as const;

/** Regions that lead to another place, and `/portal`. */
@Plugin({ id: 'portals', version: '1.0.0', services: [PluginPortals] })
export default class PortalsModule {
  constructor(
    private readonly open: OpenPortals,
    private readonly saved: SavedPortals,
    private readonly commands: Commands,
    private readonly messages: Messages,
  ) {}

  async load(): Promise<void> {
    await this.saved.load();
    const args = [arg.word('name').suggest(() => this.saved.names)] as const;
    const options = { permission, args, descriptionKey: 'portals.about-remove' };
    this.commands.register('portal remove', options, (sender, name) => this.#remove(sender, name));
  }

  @Command('portal create', {
    permission,
    playersOnly: true,
    args: [arg.word('name'), ...route],
    descriptionKey: 'portals.about-create',
  })
  createHere(
    player: Player,
    name: string,
    from: Vec3,
    to: Vec3,
    target: World,
    position: Vec3 | undefined,
    rotation: Rotation | undefined,
  ): Promise<void> {
    return this.create(player, name, player.world, from, to, target, position, rotation);
  }

  @Command('portal create', {
    permission,
    args: [arg.word('name'), arg.world('world'), ...route],
    descriptionKey: 'portals.about-create',
  })
  async create(
    sender: CommandSender,
    name: string,
    world: World,
    from: Vec3,
    to: Vec3,
    target: World,
    position: Vec3 | undefined,
    rotation: Rotation | undefined,
  ): Promise<void> {
    if (!PORTAL_NAME.test(name)) throw new CommandError(this.messages.t('portals.bad-name', { name }));
    if (this.saved.isTaken(name)) throw new CommandError(this.messages.t('portals.name-taken', { name }));
    const region = { min: from, max: to };
    await this.saved.save({ name, world: world.name, region, target: { world: target.name, position, rotation } });
    sender.sendMessage(this.messages.t('portals.created', { name, target: target.name }));
  }

  @Command('portal list', { permission, descriptionKey: 'portals.about-list' })
  list(sender: CommandSender): void {
    const portals = this.open.list();
    if (portals.length === 0) sender.sendMessage(this.messages.t('portals.none'));
    for (const { name, world, region, target } of portals) {
      const from = `${world} ${written(region.min)} / ${written(region.max)}`;
      const to = target.position ? `${target.world} ${written(target.position)}` : target.world;
      sender.sendMessage(this.messages.t('portals.entry', { name, from, to }));
    }
  }

  async #remove(sender: CommandSender, name: string): Promise<void> {
    if (await this.saved.delete(name)) return sender.sendMessage(this.messages.t('portals.removed', { name }));
    throw new CommandError(this.messages.t('portals.not-saved', { name }));
  }
}

function written({ x, y, z }: Vec3): string {
  return [x, y, z].map((value) => Number(value.toFixed(2))).join(' ');
}
