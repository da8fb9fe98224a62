// What the server checks before it believes a click.
import type { BlockState, Vec3, WorldBorder } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { GamePlayer } from '../entity/game-player.js';

const REACH = 4.5;
const CREATIVE_REACH = 5;
/** The server's idea of where a player stands lags behind their own. */
const REACH_ALLOWANCE = 1;

/** From the player's eyes to the nearest point of the block. */
export function distanceToBlock({ eyePosition: eye }: GamePlayer, { x, y, z }: Vec3): number {
  const gap = (from: number, low: number): number => Math.max(low - from, from - low - 1, 0);
  return Math.hypot(gap(eye.x, x), gap(eye.y, y), gap(eye.z, z));
}

export function canReach(player: GamePlayer, position: Vec3): boolean {
  const reach = player.gameMode === 'creative' ? CREATIVE_REACH : REACH;
  return distanceToBlock(player, position) <= reach + REACH_ALLOWANCE;
}

/** Whether the player's game mode and world let them build at all. */
export function mayBuild({ gameMode, world }: GamePlayer): boolean {
  return (gameMode === 'survival' || gameMode === 'creative') && !world.gameplay.readOnly;
}

/** Whether the place is loaded, inside the world's height and border, and one where its storage can keep the block. */
export function canSet({ world }: GamePlayer, position: Vec3, state: BlockState): boolean {
  const { x, y, z } = position;
  const { minY, height } = world.dimension;
  if (y < minY || y >= minY + height || !world.isChunkLoaded(x >> 4, z >> 4)) return false;
  return isInside(world.border, position) && world.refusal(x, y, z, stateId(state)) === undefined;
}

function isInside(border: WorldBorder, { x, z }: Vec3): boolean {
  return Math.max(Math.abs(x + 0.5 - border.x), Math.abs(z + 0.5 - border.z)) <= border.size / 2;
}
