import { Entities, EntityDeathEvent, Events, item, Menus, Messages, PlayerDeathEvent, Service } from '@froglight/api';
import { isPlayer, text, Universe, Vitals } from '@froglight/api';
import type { DamageCause, Entity, EntityName, ItemName, ItemStack, Player, SpawnedEntity, Text } from '@froglight/api';
import type { Fighter } from './gear.js';
import { CombatOptions } from './settings.js';

/** The message of a death by this, when there is nobody to blame. */
const MISHAPS: { readonly [Cause in DamageCause]?: string } = {
  fall: 'fall',
  out_of_world: 'void',
  starve: 'starve',
  drown: 'drown',
  lava: 'burn',
  in_fire: 'burn',
  explosion: 'explosion',
  magic: 'magic',
  wither: 'magic',
};
const SHOTS: readonly DamageCause[] = ['arrow', 'trident', 'thrown'];

/** The least and the most of each item. */
const LOOT: { readonly [Type in EntityName]?: { readonly [Name in ItemName]?: readonly [number, number] } } = {
  cow: { beef: [1, 3], leather: [0, 2] },
  mooshroom: { beef: [1, 3], leather: [0, 2] },
  pig: { porkchop: [1, 3] },
  sheep: { mutton: [1, 2] },
  chicken: { chicken: [1, 1], feather: [0, 2] },
  rabbit: { rabbit: [1, 1], rabbit_hide: [0, 1] },
  horse: { leather: [0, 2] },
  cod: { cod: [1, 1] },
  salmon: { salmon: [1, 1] },
  squid: { ink_sac: [1, 3] },
  zombie: { rotten_flesh: [0, 2] },
  husk: { rotten_flesh: [0, 2] },
  drowned: { rotten_flesh: [0, 2] },
  skeleton: { bone: [0, 2], arrow: [0, 2] },
  stray: { bone: [0, 2], arrow: [0, 2] },
  spider: { string: [0, 2] },
  creeper: { gunpowder: [0, 2] },
  enderman: { ender_pearl: [0, 1] },
};

function lootOf(mob: SpawnedEntity): ItemStack[] {
  const drops = Object.entries(LOOT[mob.type] ?? {}).flatMap(([name, [least, most]]) => {
    const count = least + Math.floor(Math.random() * (most - least + 1));
    return count > 0 ? [item(name, { count })] : [];
  });
  if (mob.is('sheep') && !mob.metadata.sheared) drops.push(item(`${mob.metadata.color ?? 'white'}_wool`));
  return drops;
}

function belongingsOf({ inventory }: Player): ItemStack[] {
  const stacks: ItemStack[] = [];
  // A count visits every slot that `clear` empties, also a cursor that had no room to go back to.
  inventory.count((stack) => !stack.enchantments.vanishing_curse && stacks.push(stack) > 0);
  return stacks;
}

function nameOf(entity: Entity): Text {
  if (isPlayer(entity)) return entity.displayName;
  const { customName } = (entity as SpawnedEntity).metadata;
  return text(customName ?? text.translatable(`entity.minecraft.${entity.type}`, { fallback: entity.type }));
}

/** What a death brings: its event, its drops and its message. */
@Service()
export class Dying {
  /** Those whose death event is being fired, and who cannot die a second time from within it. */
  readonly #undecided = new Set<Entity>();

  constructor(
    private readonly options: CombatOptions,
    private readonly vitals: Vitals,
    private readonly entities: Entities,
    private readonly menus: Menus,
    private readonly events: Events,
    private readonly messages: Messages,
    private readonly universe: Universe,
  ) {}

  /** False if a listener prevented it. */
  die(victim: Fighter, cause: DamageCause, killer: Entity | undefined): boolean {
    if (this.#undecided.has(victim)) return false;
    this.#undecided.add(victim);
    try {
      return isPlayer(victim) ? this.#playerDies(victim, cause, killer) : this.#mobDies(victim, cause, killer);
    } finally {
      this.#undecided.delete(victim);
    }
  }

  #playerDies(player: Player, cause: DamageCause, killer: Entity | undefined): boolean {
    // That puts what is on the cursor and in the crafting grid back into the inventory.
    this.menus.close(player);
    const { world, position } = player;
    const said = this.#messageOf(player, cause, killer);
    const keeps = this.options.values.keepInventory || player.gameMode === 'spectator';
    const event = this.events.emit(new PlayerDeathEvent(player, cause, killer, said, belongingsOf(player), keeps));
    // If a listener has kicked them, they were saved with their items.
    if (event.cancelled || !player.connected) return false;
    this.vitals.setAbsorption(player, 0);
    this.vitals.die(player, event.message);
    if (!event.keepInventory) {
      player.inventory.clear();
      for (const stack of event.drops) this.entities.dropItem(stack, world, { ...position, y: position.y + 1 });
    }
    if (event.message) this.universe.broadcast(event.message);
    return true;
  }

  #mobDies(mob: SpawnedEntity, cause: DamageCause, killer: Entity | undefined): boolean {
    const event = this.events.emit(new EntityDeathEvent(mob, cause, killer, lootOf(mob)));
    if (event.cancelled) return false;
    this.vitals.die(mob);
    for (const stack of event.drops) this.entities.dropItem(stack, mob.world, mob.position);
    return true;
  }

  #messageOf(player: Player, cause: DamageCause, killer: Entity | undefined): Text {
    const mishap = MISHAPS[cause];
    const values = { player: player.displayName };
    if (!killer || killer === player) return this.messages.t(`combat.death.${mishap ?? 'generic'}`, values);
    const kind = mishap ? 'fleeing' : SHOTS.includes(cause) ? 'shot' : 'slain';
    return this.messages.t(`combat.death.${kind}`, { ...values, killer: nameOf(killer) });
  }
}
