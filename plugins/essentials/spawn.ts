import { Command, CommandError, Messages, Service, Universe } from '@froglight/api';
import type { Player } from '@froglight/api';
import { Travel } from './travel.js';

/** The spawn point of the default world, which is also where new players arrive. */
@Service()
export class Spawn {
  constructor(
    private readonly universe: Universe,
    private readonly messages: Messages,
    private readonly travel: Travel,
  ) {}

  @Command('spawn', { permission: 'essentials.spawn', playersOnly: true, descriptionKey: 'spawn.about' })
  async visit(player: Player): Promise<void> {
    await this.travel.toSpawn(player);
    player.sendMessage(this.messages.t('spawn.arrived'));
  }

  @Command('setspawn', { permission: 'essentials.setspawn', playersOnly: true, descriptionKey: 'spawn.about-set' })
  set(player: Player): void {
    const world = this.universe.defaultWorld;
    if (player.world !== world) throw new CommandError(this.messages.t('spawn.wrong-world', { world: world.name }));
    world.setSpawn({ ...player.position, ...player.rotation });
    player.sendMessage(this.messages.t('spawn.set'));
  }
}
