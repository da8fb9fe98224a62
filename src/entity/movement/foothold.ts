import type { Vec3 } from '@froglight/api';
import type { GamePlayer } from '../game-player.js';
import { FIRM, NO_SUPPORT, supportAt } from './block-probes.js';
import type { Support } from './block-probes.js';

/** The entities that a client collides with. */
const SOLID = /_boat$|_raft$|^(shulker|happy_ghast)$/;
/** In blocks around the feet: a client sees a moving entity a little behind where it is. */
const LEEWAY = 1;

/** What a player at that position could stand on, climb or swim in, be it a block or an entity. */
export function footholdAt(player: GamePlayer, position: Vec3): Support {
  const support = supportAt(player.world, position);
  if (support !== NO_SUPPORT) return support;
  const { x, y, z } = position;
  const underfoot = { min: { x: x - LEEWAY, y: y - LEEWAY, z: z - LEEWAY }, max: { x: x + LEEWAY, y, z: z + LEEWAY } };
  const near = player.cell?.grid.inBox(underfoot);
  return near?.some(({ type }) => type !== 'player' && SOLID.test(type)) ? FIRM : NO_SUPPORT;
}
