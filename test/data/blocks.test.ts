import assert from 'node:assert/strict';
import { block } from '@froglight/api';
import { stateById, STATE_COUNT, stateId } from '@froglight/api/host';
import minecraftData from 'minecraft-data';
import {
  collisionBoxes,
  FLUID,
  IS_FULL_CUBE,
  LIGHT_EMISSION,
  LIGHT_OPACITY,
  WATER,
} from '../../src/data/block-facts.js';

describe('block states', () => {
  it('are interned, and print their properties sorted', () => {
    const stairs = block('oak_stairs', { half: 'top', waterlogged: true });
    assert.equal(String(stairs), 'minecraft:oak_stairs[facing=north,half=top,shape=straight,waterlogged=true]');
    assert.equal(block('oak_stairs[waterlogged=true, half=top]'), stairs);
    assert.ok(stairs.is('oak_stairs') && !stairs.is('stone'));
  });

  it('read back from their own text, and are numbered as the newest version numbers them', () => {
    const data = minecraftData('26.1');
    for (let id = 0; id < STATE_COUNT; id += 7) {
      assert.equal(stateId(String(stateById(id))), id);
      assert.equal(stateById(id).name, `minecraft:${data.blocksByStateId[id].name}`);
    }
  });

  it('accept a name that the game has changed', () => {
    assert.equal(block('minecraft:chain').name, 'minecraft:iron_chain');
  });

  it('name an unknown block, property or value', () => {
    assert.throws(() => block('stnoe'), /no block called "stnoe"/);
    assert.throws(() => block('oak_log', { facing: 'up' }), /no property "facing". It has axis/);
    assert.throws(() => block('oak_log[axis=w]'), /one of x, y, z, not "w"/);
    assert.throws(() => block('oak_log[axis]'), /key=value/);
    assert.throws(() => block(undefined), /not undefined/);
  });

  it('give light, hold water and collide by state', () => {
    const states = [
      'furnace',
      'furnace[lit=true]',
      'campfire[lit=false]',
      'candle[lit=true,candles=3]',
      'light[level=4]',
    ];
    assert.deepEqual(
      states.map((state) => LIGHT_EMISSION[stateId(state)]),
      [0, 13, 0, 9, 4],
    );
    const slabs = ['oak_slab', 'oak_slab[waterlogged=true]', 'oak_slab[type=double]'].map(stateId);
    assert.deepEqual(
      slabs.map((id) => [LIGHT_OPACITY[id], FLUID[id], IS_FULL_CUBE[id]]),
      [
        [0, 0, 0],
        [1, WATER, 0],
        [15, 0, 1],
      ],
    );
    assert.deepEqual(collisionBoxes(slabs[0]), [[0, 0, 0, 1, 0.5, 1]]);
  });
});
