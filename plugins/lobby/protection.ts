import { BlockBreakEvent, BlockInteractEvent, BlockPlaceEvent, EntityDamageEvent, Events } from '@froglight/api';
import { ItemUseEvent, PlayerHungerEvent, PlayerMoveEvent, Service } from '@froglight/api';
import type { CancellableEvent, Player, World } from '@froglight/api';

/** Keeps the lobby whole and its visitors unharmed. Every listener is keyed, so other worlds pay nothing for it. */
@Service()
export class Protection {
  constructor(private readonly events: Events) {}

  guard(world: World): void {
    const here = { key: world.name };
    this.events.on(BlockBreakEvent, leaveToBuilders, here);
    this.events.on(BlockPlaceEvent, leaveToBuilders, here);
    this.events.on(BlockInteractEvent, leaveToBuilders, here);
    this.events.on(ItemUseEvent, leaveToBuilders, here);
    this.events.on(EntityDamageEvent, (event) => event.cancel(), here);
    this.events.on(PlayerHungerEvent, (event) => event.cancel(), here);
    this.events.on(PlayerMoveEvent, catchFall, here);
  }
}

function leaveToBuilders(event: CancellableEvent & { readonly player: Player }): void {
  if (!event.player.hasPermission('lobby.build')) event.cancel();
}

/** It returns the promise so that a failure is reported, and is not `async` so that other steps make none. */
function catchFall({ player, world, to }: PlayerMoveEvent): Promise<boolean> | undefined {
  return to.y < world.dimension.minY ? player.teleportToSpawn() : undefined;
}
