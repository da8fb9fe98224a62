// What a player sees and pays when they tend the land.
import type { BlockClick, Vec3 } from '@froglight/api';

export function centreOf({ x, y, z }: Vec3): Vec3 {
  return { x: x + 0.5, y: y + 0.5, z: z + 0.5 };
}

/** An `onUseItem` that spends one bone meal if `fertilise` says that it was of use. */
export function withBoneMeal(fertilise: (click: BlockClick) => boolean): (click: BlockClick) => boolean {
  return (click) => {
    const { world, position, player, hand, item } = click;
    if (!item?.is('bone_meal') || !fertilise(click)) return false;
    const held = player.inventory.getEquipment(hand);
    if (player.gameMode !== 'creative' && held?.stacksWith(item)) {
      player.inventory.setEquipment(hand, held.count > 1 ? held.with({ count: held.count - 1 }) : undefined);
    }
    world.spawnParticles('happy_villager', centreOf(position), { count: 12, spread: { x: 0.3, y: 0.4, z: 0.3 } });
    world.playSound('item.bone_meal.use', centreOf(position), { category: 'block' });
    return true;
  };
}
