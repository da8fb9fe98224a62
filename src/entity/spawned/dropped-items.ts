import { ItemPickUpEvent } from '@froglight/api';
import type { Entity, Inventory, ItemStack, SpawnedEntity } from '@froglight/api';
import { Component } from '../../core/component.js';
import { EventBus } from '../../events/event-bus.js';
import type { GamePlayer } from '../game-player.js';
import { grown } from '../lookup/entity-grid.js';
import type { Spawned } from './spawned.js';
import type { Stage } from './stage.js';

/** Each player looks for items once in this many ticks. Nobody runs past an item meanwhile. */
const PICKUP_PERIOD = 3;

function stackOf({ looks }: Spawned): ItemStack | undefined {
  return looks.values.item as ItemStack | undefined;
}

function roomFor(stack: ItemStack, inventory: Inventory): number {
  let room = 0;
  for (let slot = 0; slot < inventory.size && room < stack.count; slot++) {
    const present = inventory.get(slot);
    if (!present || stack.stacksWith(present)) room += Math.max(0, stack.maxCount - (present?.count ?? 0));
  }
  return Math.min(room, stack.count);
}

/** Whether nothing but its stack would be lost if it became part of another. */
function isOrdinary(entity: Spawned): boolean {
  const { data, image, looks, collectableAt, vehicle, passengers } = entity;
  const isSpecial = Boolean(data?.size) || image.audience !== undefined || Object.keys(looks.values).length > 1;
  return !isSpecial && collectableAt !== Infinity && !vehicle && passengers.length === 0;
}

/** Merges dropped items, and hands them to the players who come near. */
@Component()
export class DroppedItems {
  constructor(private readonly events: EventBus) {}

  /** Adds an item to a neighbour that has room for all of it. */
  merge(entity: Spawned): void {
    const { stage } = entity;
    const stack = stackOf(entity);
    if (!stage || !stack || stack.count >= stack.maxCount || !isOrdinary(entity)) return;
    for (const other of stage.grid.inBox(grown(entity.boundingBox, 0.5, 0), 'item') as Spawned[]) {
      const theirs = stackOf(other);
      if (other === entity || other.owner !== entity.owner || !theirs?.stacksWith(stack)) continue;
      if (theirs.count + stack.count > stack.maxCount || !isOrdinary(other)) continue;
      other.setMetadata({ item: theirs.with({ count: theirs.count + stack.count }) });
      other.collectableAt = Math.max(other.collectableAt, entity.collectableAt);
      stage.setExpiry(other, Math.max(other.expiresAt, entity.expiresAt));
      return entity.discard('merged');
    }
  }

  /** It is the players who look, so that items at rest cost nothing. */
  offer({ grid, world, now }: Stage): void {
    if (grid.all.ofType('item').size === 0) return;
    for (const player of world.players as readonly GamePlayer[]) {
      if ((player.id + now) % PICKUP_PERIOD !== 0 || player.gameMode === 'spectator' || player.dead) continue;
      for (const entity of grid.inBox(grown(player.boundingBox, 1, 0.5), 'item') as Spawned[]) {
        if (entity.collectableAt <= now && entity.image.isShownTo(player)) this.#pickUp(player, entity);
      }
    }
  }

  #pickUp(player: GamePlayer, entity: Spawned): void {
    const stack = stackOf(entity);
    const count = stack && !entity.removed ? roomFor(stack, player.inventory) : 0;
    if (!stack || count === 0) return;
    const subject = entity as Entity as SpawnedEntity<'item'>;
    if (this.events.emit(new ItemPickUpEvent(player, subject, stack.with({ count }))).cancelled) return;
    // A listener may have changed the item or the inventory, or sent either away.
    const offered = stackOf(entity);
    if (!offered || entity.removed || !player.connected) return;
    const left = player.inventory.add(offered);
    const taken = offered.count - (left?.count ?? 0);
    if (taken === 0) return;
    entity.image.tellNow({ type: 'collect', entityId: entity.id, collectorId: player.id, count: taken });
    if (left) entity.setMetadata({ item: left });
    else entity.discard('picked_up');
  }
}
