import { BlockBreakEvent, BlockHarvestEvent, BlockPlaceEvent, EntityDamageEvent } from '@froglight/api';
import { EntityDeathEvent, ItemCraftEvent, ItemDropEvent, On, ItemConsumeEvent } from '@froglight/api';
import { PlayerDeathEvent, ItemWearEvent, ItemPickUpEvent } from '@froglight/api';
import { PlayerShootEvent, Service } from '@froglight/api';
import type { Entity, ListenerOptions, Player } from '@froglight/api';
import { Ledger } from './ledger.js';
import { statisticOf } from './statistic-names.js';

const HAPPENED: ListenerOptions = { priority: 'monitor', ignoreCancelled: true };
/** The game's screen shows damage in tenths of a half heart. A kill by command deals more than any sum should hold. */
const DAMAGE_SCALE = 10;
const MOST_DAMAGE = 1024;

function asPlayer(entity: Entity | undefined): Player | undefined {
  return entity?.type === 'player' ? (entity as Player) : undefined;
}

/** Counts what players do, from the game's events. */
@Service()
export class GameCounts {
  constructor(private readonly ledger: Ledger) {}

  @On(BlockBreakEvent, HAPPENED)
  mined({ player, block }: BlockBreakEvent): void {
    if (player.gameMode !== 'creative') this.ledger.add(player, statisticOf('mined', block.name));
  }

  @On(BlockHarvestEvent, HAPPENED)
  usedTool({ player, tool }: BlockHarvestEvent): void {
    if (tool?.maxDamage) this.ledger.add(player, statisticOf('used', tool.type));
  }

  @On(BlockPlaceEvent, HAPPENED)
  @On(ItemConsumeEvent, HAPPENED)
  @On(PlayerShootEvent, HAPPENED)
  used({ player, item }: BlockPlaceEvent | ItemConsumeEvent | PlayerShootEvent): void {
    this.ledger.add(player, statisticOf('used', item.type));
  }

  @On(ItemWearEvent, HAPPENED)
  wore({ player, item, points }: ItemWearEvent): void {
    if (item.damage + points >= item.maxDamage) this.ledger.add(player, statisticOf('broken', item.type));
  }

  @On(ItemCraftEvent, HAPPENED)
  crafted({ player, item }: ItemCraftEvent): void {
    this.ledger.add(player, statisticOf('crafted', item.type), item.count);
  }

  @On(ItemPickUpEvent, HAPPENED)
  pickedUp({ player, item }: ItemPickUpEvent): void {
    this.ledger.add(player, statisticOf('picked_up', item.type), item.count);
  }

  @On(ItemDropEvent, HAPPENED)
  dropped({ player, item }: ItemDropEvent): void {
    this.ledger.add(player, statisticOf('dropped', item.type), item.count);
    this.ledger.add(player, 'drop');
  }

  @On(EntityDamageEvent, HAPPENED)
  damaged({ entity, attacker, amount }: EntityDamageEvent): void {
    if (!(amount <= MOST_DAMAGE)) return;
    const [victim, dealer] = [asPlayer(entity), asPlayer(attacker)];
    if (victim) this.ledger.add(victim, 'damage_taken', Math.round(amount * DAMAGE_SCALE));
    if (dealer) this.ledger.add(dealer, 'damage_dealt', Math.round(amount * DAMAGE_SCALE));
  }

  @On(PlayerDeathEvent, HAPPENED)
  died({ player, killer }: PlayerDeathEvent): void {
    this.ledger.add(player, 'deaths');
    if (!killer || killer === player) return;
    this.ledger.add(player, statisticOf('killed_by', killer.type));
    this.#killed(asPlayer(killer), player, 'player_kills');
  }

  @On(EntityDeathEvent, HAPPENED)
  killedMob({ entity, killer }: EntityDeathEvent): void {
    this.#killed(asPlayer(killer), entity, 'mob_kills');
  }

  #killed(killer: Player | undefined, victim: Entity, row: 'player_kills' | 'mob_kills'): void {
    if (!killer) return;
    this.ledger.add(killer, row);
    this.ledger.add(killer, statisticOf('killed', victim.type));
  }
}
