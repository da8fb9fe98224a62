// How long digging takes. A client works out the same by itself, so the two must agree.
import type { BlockState, EffectName, ItemStack } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { FLUID, HARDNESS, WATER } from '../../data/block-facts.js';
import { DIGGING_FACTS } from '../../data/generated/survival-tables.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { byName, nameOf, names } from '../blocks/by-name.js';

const TOOL = /^minecraft:([a-z]+)_(pickaxe|axe|shovel|hoe|sword)$/;
const TIER_SPEEDS: Readonly<Record<string, number>> = {
  wooden: 2,
  stone: 4,
  copper: 5,
  iron: 6,
  diamond: 8,
  netherite: 9,
  golden: 12,
};
/** By level. Higher ones are like the last. */
const FATIGUE = [1, 0.3, 0.09, 0.0027, 0.00081];

const shearsSpeed = byName([
  [names('cobweb *_leaves'), 15],
  [names('*_wool'), 5],
  [names('vine glow_lichen'), 2],
]);
const swordSpeed = byName([
  [names('bamboo bamboo_sapling'), Infinity],
  [names('cobweb'), 15],
  [names('*_leaves vine glow_lichen *pumpkin jack_o_lantern melon cocoa chorus_* big_dripleaf*'), 1.5],
]);

function toolSpeed(tool: ItemStack | undefined, state: BlockState): number {
  if (tool?.is('shears')) return shearsSpeed(state) ?? 1;
  const [, tier, kind] = TOOL.exec(tool?.type ?? '') ?? [];
  if (kind === 'sword') return swordSpeed(state) ?? 1;
  const [material] = DIGGING_FACTS[nameOf(state)];
  // minecraft-data files a block that needs a better pickaxe under that need alone.
  const fits =
    material.split(';').includes(`mineable/${kind}`) ||
    (kind === 'pickaxe' && material.startsWith('incorrect_for')) ||
    (kind === 'axe' && state.is('bamboo'));
  return fits ? TIER_SPEEDS[tier] : 1;
}

/** Whether the block drops anything when it is broken with this. */
export function canHarvest(tool: ItemStack | undefined, state: BlockState): boolean {
  const [, tools] = DIGGING_FACTS[nameOf(state)];
  return tools.length === 0 || tools.some((name) => tool?.type === `minecraft:${name}`);
}

/** How much breaking a block wears out what was used. */
export function wearOf(tool: ItemStack | undefined, state: BlockState): number {
  if (tool?.is('shears')) return 1;
  if (!tool || HARDNESS[stateId(state)] === 0) return 0;
  return /_sword$|:(trident|mace)$/.test(tool.type) ? 2 : Number(TOOL.test(tool.type));
}

/** Efficiency and aqua affinity reach a client only as attributes. */
export function applyMiningEnchantments({ inventory, attributes }: GamePlayer): void {
  const efficiency = inventory.getEquipment('main_hand')?.enchantments.efficiency;
  const faster = efficiency === undefined ? undefined : { amount: efficiency ** 2 + 1 };
  attributes.setModifier('mining_efficiency', 'minecraft:enchantment.efficiency', faster);
  const affinity = inventory.getEquipment('head')?.enchantments.aqua_affinity;
  const wet = affinity === undefined ? undefined : ({ amount: 4, operation: 'add_multiplied_total' } as const);
  attributes.setModifier('submerged_mining_speed', 'minecraft:enchantment.aqua_affinity', wet);
}

/** The share of a block that a player digs in a tick, if they stand on the ground. From 1 up it breaks at once. */
export function digRate(player: GamePlayer, state: BlockState, levelOf: (effect: EffectName) => number): number {
  const hardness = HARDNESS[stateId(state)];
  if (hardness <= 0) return hardness === 0 ? Infinity : 0;
  const { attributes, eyePosition: eye } = player;
  const tool = player.inventory.getEquipment('main_hand');
  let speed = toolSpeed(tool, state);
  if (speed > 1) speed += attributes.get('mining_efficiency');
  speed *= 1 + 0.2 * Math.max(levelOf('haste'), levelOf('conduit_power'));
  speed *= FATIGUE[Math.min(levelOf('mining_fatigue'), FATIGUE.length - 1)];
  speed *= attributes.get('block_break_speed');
  if (FLUID[stateId(player.world.getBlock(eye.x, eye.y - 0.12, eye.z))] === WATER) {
    speed *= attributes.get('submerged_mining_speed');
  }
  return speed / hardness / (canHarvest(tool, state) ? 30 : 100) || 0;
}
