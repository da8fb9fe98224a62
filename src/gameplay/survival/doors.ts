import type { BlockState, Rotation } from '@froglight/api';
import { Component } from '../../core/component.js';
import { nameOf } from '../blocks/by-name.js';
import { opposite, sideOfYaw } from '../blocks/directions.js';
import { facingOf } from '../blocks/site.js';
import { isUsable } from '../blocks/usable.js';
import { canSet } from '../build-rights.js';
import { Interactions } from '../interactions.js';
import type { BlockUse } from '../interactions.js';

const OPENS = /^(.+)_(door|trapdoor|fence_gate)$/;
/** The materials that have sounds of their own, with the game's name for each. */
const MATERIALS: readonly (readonly [RegExp, string])[] = [
  [/copper/, 'copper_'],
  [/crimson|warped/, 'nether_wood_'],
  [/bamboo/, 'bamboo_wood_'],
  [/cherry/, 'cherry_wood_'],
];

function toggled(state: BlockState, kind: string, rotation: Rotation): BlockState {
  const open = state.properties.open !== 'true';
  const away = sideOfYaw(rotation.yaw);
  const swingsBack = kind === 'fence_gate' && open && facingOf(state) === opposite(away);
  return state.with(swingsBack ? { open, facing: away } : { open });
}

function toggle({ player, site, state }: BlockUse): boolean {
  const [, material, kind] = OPENS.exec(nameOf(state)) ?? [];
  const { world } = player;
  if (!kind || !isUsable(state) || world.gameplay.readOnly) return false;
  const next = toggled(state, kind, player.rotation);
  if (!canSet(player, site.position, next)) return false;
  const { x, y, z } = site.position;
  world.setBlock(x, y, z, next);
  const prefix = MATERIALS.find(([pattern]) => pattern.test(material))?.[1] ?? (kind === 'fence_gate' ? '' : 'wooden_');
  const sound = `block.${prefix}${kind}.${next.properties.open === 'true' ? 'open' : 'close'}`;
  const position = { x: x + 0.5, y: y + 0.5, z: z + 0.5 };
  // The player's own client has already played it.
  world.sendToChunk(x >> 4, z >> 4, { type: 'sound', sound, category: 'block', position, volume: 1, pitch: 1 }, player);
  return true;
}

/** Opens and closes doors, trapdoors and gates, except those of iron. */
@Component()
export class Doors {
  constructor(interactions: Interactions) {
    interactions.onBlock(toggle);
  }
}
