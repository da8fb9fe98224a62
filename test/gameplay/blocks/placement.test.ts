import assert from 'node:assert/strict';
import { block, item } from '@froglight/api';
import { BLOCK_TYPES, itemNamed, STACK_SIZES, stateById } from '@froglight/api/host';
import { blockOfItem, itemOfBlock } from '../../../src/gameplay/blocks/block-items.js';
import { STEPS } from '../../../src/gameplay/blocks/directions.js';
import { planPlacement } from '../../../src/gameplay/blocks/placement.js';
import { afterNeighborChange } from '../../../src/gameplay/blocks/shapes.js';
import { Site } from '../../../src/gameplay/blocks/site.js';

const YAWS = { south: 0, west: 90, north: 180, east: -90 };
const ORIGIN = { x: 0, y: 0, z: 0 };

/** A site at the origin, among blocks given by `'x y z'`. The rest is `filler`. */
function siteAmong(blocks, filler = 'air') {
  return new Site({ getBlock: (x, y, z) => block(blocks[`${x} ${y} ${z}`] ?? filler) }, ORIGIN);
}

/** Clicks the block at the origin, which is stone unless `blocks` says otherwise. */
function plan(name, { face = 'up', look = 'north', pitch = 20, x = 0.5, y = 0.5, sneaking = false, blocks = {} }) {
  const clicked = siteAmong({ '0 0 0': 'stone', ...blocks });
  const rotation = { yaw: YAWS[look] ?? look, pitch };
  const placed = planPlacement(blockOfItem(item(name)), {
    clicked,
    face,
    cursor: { x, y, z: 0.5 },
    rotation,
    sneaking,
  });
  return placed.map(({ site, state }) => `${Object.values(site.position).join(' ')} ${state}`);
}

const stairs = (facing, half = 'bottom') => `oak_stairs[facing=${facing},half=${half}]`;

/** The item, the click, and then each block that it should place. */
const CASES = [
  ['oak_log', { face: 'east' }, '1 0 0 oak_log[axis=x]'],
  ['furnace', { look: 'east' }, '0 1 0 furnace[facing=west]'],
  ['piston', { pitch: 80 }, '0 1 0 piston[facing=up]'],
  ['observer', { look: -630 }, '0 1 0 observer[facing=west]'],
  ['anvil', {}, '0 1 0 anvil[facing=east]'],
  ['hopper', { face: 'south' }, '0 0 1 hopper[facing=north]'],
  ['oak_leaves', {}, '0 1 0 oak_leaves[persistent=true]'],
  ['rail', { look: 'east' }, '0 1 0 rail[shape=east_west]'],
  ['rail', { blocks: { '1 1 0': 'rail' } }, '0 1 0 rail[shape=east_west]', '1 1 0 rail[shape=east_west]'],
  ['rail', { blocks: { '1 1 0': 'rail[shape=east_west]', '0 1 1': 'rail' } }, '0 1 0 rail[shape=south_east]'],
  ['powered_rail', { blocks: { '1 1 0': 'rail[shape=east_west]', '0 1 -1': 'rail' } }, '0 1 0 powered_rail'],
  [
    'rail',
    { blocks: { '1 1 0': 'rail', '1 1 1': 'rail' } },
    '0 1 0 rail[shape=east_west]',
    '1 1 0 rail[shape=south_west]',
  ],
  ['rail', { blocks: { '1 1 0': 'rail', '1 1 1': 'rail', '1 1 -1': 'rail' } }, '0 1 0 rail'],
  [
    'rail',
    { blocks: { '0 2 -1': 'rail', '0 0 1': 'rail' } },
    '0 1 0 rail[shape=ascending_north]',
    '0 0 1 rail[shape=ascending_north]',
  ],
  ['oak_stairs', { look: 'east' }, '0 1 0 oak_stairs[facing=east,half=bottom]'],
  ['oak_stairs', { face: 'south', y: 0.8 }, '0 0 1 oak_stairs[facing=north,half=top]'],
  ['oak_stairs', { blocks: { '0 1 -1': stairs('west') } }, '0 1 0 oak_stairs[facing=north,shape=outer_left]'],
  ['oak_stairs', { blocks: { '0 1 1': stairs('east') } }, '0 1 0 oak_stairs[facing=north,shape=inner_right]'],
  ['oak_stairs', { blocks: { '0 1 -1': stairs('west', 'top') } }, '0 1 0 oak_stairs[facing=north]'],
  ['oak_stairs', { blocks: { '0 1 -1': stairs('west'), '1 1 0': stairs('north') } }, '0 1 0 oak_stairs[facing=north]'],
  ['oak_slab', { face: 'down' }, '0 -1 0 oak_slab[type=top]'],
  ['oak_slab', { blocks: { '0 0 0': 'oak_slab[waterlogged=true]' } }, '0 0 0 oak_slab[type=double]'],
  ['oak_slab', { blocks: { '0 0 0': 'oak_slab[type=top]' } }, '0 1 0 oak_slab[type=bottom]'],
  ['oak_slab', { face: 'south', y: 0.2, blocks: { '0 0 0': 'oak_slab' } }, '0 0 1 oak_slab[type=bottom]'],
  ['oak_slab', { face: 'south', y: 0.8, blocks: { '0 0 1': 'oak_slab' } }, '0 0 1 oak_slab[type=double]'],
  ['oak_slab', { blocks: { '0 0 0': 'birch_slab' } }, '0 1 0 oak_slab'],
  ['oak_slab', { blocks: { '0 1 0': 'water' } }, '0 1 0 oak_slab[waterlogged=true]'],
  ['oak_slab', { blocks: { '0 1 0': 'water[level=3]' } }, '0 1 0 oak_slab'],
  ['candle', { blocks: { '0 0 0': 'candle' } }, '0 0 0 candle[candles=2]'],
  ['stone', { blocks: { '0 0 0': 'short_grass' } }, '0 0 0 stone'],
  ['stone', { blocks: { '0 1 0': 'poppy' } }],
  ['torch', { blocks: { '0 0 0': 'oak_fence' } }, '0 1 0 torch'],
  ['soul_torch', { face: 'west' }, '-1 0 0 soul_wall_torch[facing=west]'],
  ['torch', { face: 'down' }],
  ['torch', { face: 'down', blocks: { '0 -2 0': 'stone' } }, '0 -1 0 torch'],
  ['torch', { blocks: { '0 0 0': 'oak_slab' } }],
  ['oak_sign', { look: 45 }, '0 1 0 oak_sign[rotation=10]'],
  ['oak_sign', { face: 'south' }, '0 0 1 oak_wall_sign[facing=south]'],
  ['oak_hanging_sign', { face: 'down', look: 'south' }, '0 -1 0 oak_hanging_sign[rotation=8]'],
  ['oak_hanging_sign', { face: 'east' }, '1 0 0 oak_wall_hanging_sign[facing=south]'],
  ['wither_skeleton_skull', { face: 'east' }, '1 0 0 wither_skeleton_wall_skull[facing=east]'],
  ['creeper_head', { look: 'west' }, '0 1 0 creeper_head[rotation=4]'],
  ['ladder', { face: 'east' }, '1 0 0 ladder[facing=east]'],
  ['ladder', {}],
  ['lantern', { face: 'down' }, '0 -1 0 lantern[hanging=true]'],
  ['vine', { face: 'east' }, '1 0 0 vine[west=true]'],
  ['lever', { look: 'east' }, '0 1 0 lever[face=floor,facing=east]'],
  ['stone_button', { face: 'south' }, '0 0 1 stone_button[face=wall,facing=south]'],
  ['oak_trapdoor', { face: 'east', y: 0.9 }, '1 0 0 oak_trapdoor[facing=east,half=top]'],
  ['oak_trapdoor', {}, '0 1 0 oak_trapdoor[facing=south,half=bottom]'],
  ['chest', { blocks: { '1 1 0': 'chest[facing=south]' } }, '0 1 0 chest[facing=south,type=right]'],
  ['chest', { sneaking: true, blocks: { '1 1 0': 'chest[facing=south]' } }, '0 1 0 chest[facing=south]'],
  ['chest', { sneaking: true, face: 'east', blocks: { '0 0 0': 'chest' } }, '1 0 0 chest[facing=north,type=right]'],
  ['oak_door', { x: 0.8 }, '0 1 0 oak_door[hinge=right]', '0 2 0 oak_door[hinge=right,half=upper]'],
  ['oak_door', { x: 0.2 }, '0 1 0 oak_door[hinge=left]', '0 2 0 oak_door[hinge=left,half=upper]'],
  [
    'oak_door',
    { blocks: { '-1 1 0': 'oak_door' } },
    '0 1 0 oak_door[hinge=right]',
    '0 2 0 oak_door[hinge=right,half=upper]',
  ],
  ['oak_door', { blocks: { '0 2 0': 'stone' } }],
  ['oak_door', { face: 'east' }],
  ['red_bed', { look: 'east' }, '0 1 0 red_bed[facing=east,part=foot]', '1 1 0 red_bed[facing=east,part=head]'],
  ['lilac', { blocks: { '0 0 0': 'dirt' } }, '0 1 0 lilac[half=lower]', '0 2 0 lilac[half=upper]'],
  ['carrot', {}],
  ['carrot', { blocks: { '0 0 0': 'farmland' } }, '0 1 0 carrots'],
  [
    'oak_fence',
    { blocks: { '1 1 0': 'birch_fence', '-1 1 0': 'nether_brick_fence', '0 1 1': 'stone', '0 1 -1': 'oak_leaves' } },
    '0 1 0 oak_fence[east=true,south=true]',
  ],
  ['oak_fence', { blocks: { '1 1 0': 'oak_fence_gate', '0 1 1': 'oak_fence_gate' } }, '0 1 0 oak_fence[east=true]'],
  ['oak_fence', { blocks: { '1 1 0': stairs('west'), '-1 1 0': stairs('west') } }, '0 1 0 oak_fence[east=true]'],
  ['glass_pane', { blocks: { '1 1 0': 'iron_bars', '0 1 1': 'oak_fence' } }, '0 1 0 glass_pane[east=true]'],
  ['tuff_wall', { blocks: { '1 1 0': 'stone' } }, '0 1 0 tuff_wall[east=low,up=true]'],
  ['tuff_wall', { blocks: { '1 1 0': 'stone', '-1 1 0': 'tuff_wall' } }, '0 1 0 tuff_wall[east=low,west=low,up=false]'],
  [
    'tuff_wall',
    { blocks: { '1 1 0': 'stone', '-1 1 0': 'stone', '0 2 0': 'stone' } },
    '0 1 0 tuff_wall[east=tall,west=tall,up=false]',
  ],
];

describe('placement', () => {
  for (const [name, click, ...expected] of CASES) {
    it(`${name} with ${JSON.stringify(click)} gives ${expected.join(' and ') || 'nothing'}`, () => {
      assert.deepEqual(
        plan(name, click),
        expected.map((line) => line.replace(/\S+$/, (state) => String(block(state)))),
      );
    });
  }

  it('finds a way to place every block item, and picks the same item back', () => {
    const grounds = ['stone', 'farmland', 'soul_sand', 'jungle_log'];
    const names = Object.keys(STACK_SIZES).filter((name) => itemNamed(name) && blockOfItem(item(name)));
    const faulty = names.filter((name) => {
      const placed = Object.keys(STEPS).flatMap((face) =>
        grounds.flatMap((ground) => {
          const click = { clicked: siteAmong({ '0 0 0': ground }, 'water'), face, cursor: ORIGIN, sneaking: false };
          return planPlacement(blockOfItem(item(name)), { ...click, rotation: { yaw: 10, pitch: 10 } });
        }),
      );
      return placed.length === 0 || placed.some(({ state }) => !itemOfBlock(state)?.is(name));
    });
    assert.ok(names.length > 1000);
    assert.deepEqual(faulty, []);
  });

  it('keeps every block, or takes it away whole, whatever changes beside it', () => {
    const site = siteAmong({}, 'stone');
    const changed = BLOCK_TYPES.map((type) => stateById(type.defaultState)).filter((state) =>
      Object.keys(STEPS).some((face) => {
        const after = afterNeighborChange(state, site, face);
        return after.name !== state.name && !after.isAir && !after.is('water');
      }),
    );
    assert.deepEqual(changed, []);
  });
});
