import { nbt, Random } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import { BuildingSite } from './building-site.js';
import { DUNGEON_HEIGHT } from './dungeons.js';
import type { Survey } from './survey.js';

const MASONRY = ['stone_bricks', 'stone_bricks', 'mossy_stone_bricks', 'cracked_stone_bricks', 'mossy_cobblestone'];
/** Each item with the most of it in one stack. */
const LOOT: readonly (readonly [string, number])[] = [
  ['bread', 4],
  ['bone', 6],
  ['string', 5],
  ['arrow', 12],
  ['torch', 10],
  ['coal', 8],
  ['iron_ingot', 5],
  ['gold_ingot', 4],
  ['emerald', 3],
  ['diamond', 2],
  ['golden_apple', 1],
  ['iron_pickaxe', 1],
  ['iron_sword', 1],
];

/** Draws the chunk's part of its dungeon: the room, the shaft and the ruin above. */
export function drawDungeon({ canvas, world }: Survey): void {
  const dungeon = world.dungeons.around(canvas.minX, canvas.minZ);
  if (!dungeon || !canvas.isNear(dungeon.x, dungeon.z, dungeon.half + 2)) return;
  const { half } = dungeon;
  const site = new BuildingSite(canvas, dungeon);
  const random = new Random(world.seed, 41, dungeon.x, dungeon.z);
  const masonry = (): string => random.pick(MASONRY);
  const inside = [1 - half, half - 1] as const;
  site.fill([-half, half], [0, DUNGEON_HEIGHT], [-half, half], masonry);
  site.fill(inside, [1, DUNGEON_HEIGHT - 1], inside, 'air');
  for (let turn = 0, corner = site; turn < 4; turn++, corner = corner.turnedAt(0, 0)) {
    corner.fill(half - 2, [1, DUNGEON_HEIGHT - 1], half - 2, 'chiseled_stone_bricks');
    corner.put(half - 1, random.pick([1, DUNGEON_HEIGHT - 1]), half - 1, 'cobweb');
  }
  site.put(0, DUNGEON_HEIGHT - 1, 0, 'soul_lantern[hanging=true]');
  site.put(0, 1, half - 1, 'chest[facing=north]', loot(random));

  const surface = dungeon.surfaceY - dungeon.y;
  site.fill([-1, 1], [0, surface], [-half - 1, -half], masonry);
  site.fill([-1, 1], [DUNGEON_HEIGHT, surface], 1 - half, masonry);
  site.fill([-2, 2], [surface - 2, surface], [-half - 2, 2 - half], masonry);
  site.fill([-2, 2], [surface + 1, surface + 3], [-half - 2, 2 - half], 'air');
  site.fill(0, [1, surface], -half, 'ladder[facing=south]');
  for (let u = -2; u <= 2; u++) {
    site.fill(u, [surface + 1, surface + random.integer(2, 4)], -half - 2, masonry);
    if (Math.abs(u) < 2) continue;
    for (let v = -1; v <= 2; v++) site.fill(u, [surface + 1, surface + random.integer(0, 2)], v - half, masonry);
  }
  site.put(1, surface + 1, -half - 1, 'soul_lantern');
}

function loot(random: Random): NbtCompound {
  const slots = new Set(Array.from({ length: random.integer(5, 9) }, () => random.integer(0, 26)));
  const stacks = [...slots].map((slot) => {
    const [name, most] = random.pick(LOOT);
    return { Slot: nbt.byte(slot), id: `minecraft:${name}`, count: random.integer(1, most) };
  });
  return { Items: stacks };
}
