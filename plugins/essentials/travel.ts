import { CommandError, Messages, Scheduler, Service, Universe } from '@froglight/api';
import type { Player } from '@froglight/api';
import { checkVersion } from './place.js';
import type { Place } from './place.js';
import { Settings } from './settings.js';

/** How far, in blocks, a player may shuffle and still count as standing still. */
const LEEWAY = 0.5;

/** Every teleport of this plugin goes through here. What keeps one from happening is thrown as a `CommandError`. */
@Service()
export class Travel {
  private readonly waiting = new WeakSet<Player>();

  constructor(
    private readonly universe: Universe,
    private readonly scheduler: Scheduler,
    private readonly messages: Messages,
    private readonly settings: Settings,
  ) {}

  async toPlace(player: Player, place: Place): Promise<void> {
    checkVersion(place, this.messages);
    const world = this.universe.getWorld(place.world);
    if (!world) throw new CommandError(this.messages.t('travel.no-world', { world: place.world }));
    await this.go(player, () => player.teleport(place.position, { world, ...place.rotation, sound: true }));
  }

  toPlayer(player: Player, host: Player): Promise<void> {
    return this.go(player, async () => {
      return host.connected && player.teleport(host.position, { world: host.world, sound: true });
    });
  }

  toSpawn(player: Player): Promise<void> {
    return this.go(player, () => player.teleportToSpawn({ world: this.universe.defaultWorld, sound: true }));
  }

  private async go(player: Player, teleport: () => Promise<boolean>): Promise<void> {
    await this.warmUp(player);
    if (player.dead || !(await teleport())) throw new CommandError(this.messages.t('travel.failed'));
  }

  /** Compares two positions rather than listen for moves, which would cost something for every step of everybody. */
  private async warmUp(player: Player): Promise<void> {
    const seconds = this.settings.values.warmUpSeconds;
    if (seconds === 0 || player.hasPermission('essentials.instant')) return;
    if (this.waiting.has(player)) throw new CommandError(this.messages.t('travel.busy'));

    const { world, position: before } = player;
    player.sendMessage(this.messages.t('travel.wait', { count: seconds }));
    this.waiting.add(player);
    await this.scheduler.wait(seconds * 20);
    this.waiting.delete(player);

    const { x, y, z } = player.position;
    const moved = player.world !== world || Math.hypot(x - before.x, y - before.y, z - before.z) > LEEWAY;
    if (moved) throw new CommandError(this.messages.t('travel.moved', { player: player.name }));
  }
}
