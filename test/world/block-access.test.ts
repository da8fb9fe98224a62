import assert from 'node:assert/strict';
import { block, BlockChangeEvent, ChunkChangeEvent, Events, nbt } from '@froglight/api';
import { BLOCK_TYPES, stateById } from '@froglight/api/host';
import { useTestServers } from '../support/test-servers.js';
import { box, memoryWorld, viewerOf } from '../support/worlds.js';

describe('the blocks of a world', () => {
  const start = useTestServers();
  let server;
  let world;
  before(async () => (server = await start()));
  beforeEach(async () => (world = await memoryWorld(server, { generator: 'flat' })));

  it('are bedrock, dirt and grass under daylight in a flat world', () => {
    const names = [-64, -63, -62, -61, -60].map((y) => world.getBlock(-3.5, y, 7).name.slice(10));
    assert.deepEqual(names, ['bedrock', 'dirt', 'dirt', 'grass_block', 'air']);
    assert.deepEqual([world.getLight(0, -60, 0), world.getLight(0, -61, 0)], [15, 0]);
    assert.equal(world.getHighestBlockY(5, 5), -61);
    assert.equal(world.getBiome(0, 0, 0), 'minecraft:plains');
  });

  it('read as void_air where nothing is loaded, and name what is wrong with a write', () => {
    for (const [x, y, z] of [
      [500, 0, 0],
      [0, 320, 0],
      [2 ** 32, -64, 0],
      [0, 2 ** 32 - 64, 0],
    ]) {
      assert.equal(world.getBlock(x, y, z), block('void_air'));
    }
    assert.throws(() => world.setBlock(500, 0, 0, 'stone'), /500, 0, 0 .* not loaded .* loadChunk\(31, 0\)/);
    assert.throws(() => world.setBlock(0, 320, 0, 'stone'), /0, 320, 0 is outside .* -64 to 319/);
    assert.throws(() => world.setBlock(4e7, 0, 0, 'stone'), /40000000, 0, 0 is outside/);
    assert.throws(() => world.setBlock(NaN, 0, 0, 'stone'), /NaN, 0, 0/);
    assert.throws(() => world.getBlock(0, undefined, 0), /0, undefined, 0/);
    assert.throws(() => world.setBlock(0, 0, 0, 'stoen'), /"stoen"/);
    assert.throws(() => world.fill(box(0, 0, 0, 40, 0, 0), 'stone'), /not loaded/);
    assert.equal(world.getBlock(0, 0, 0), block('air'));
  });

  it('hold more kinds in one section than a byte can number', () => {
    const states = BLOCK_TYPES.slice(0, 700).map(({ defaultState }) => stateById(defaultState));
    for (const state of states) world.setBlock(15, 15, 15, state, { updateNeighbors: false });
    states.forEach((state, at) => world.setBlock(at & 15, at >> 8, (at >> 4) & 15, state, { updateNeighbors: false }));
    states.forEach((state, at) => assert.equal(world.getBlock(at & 15, at >> 8, (at >> 4) & 15), state));
  });

  it('let neighbours react unless told not to', () => {
    world.setBlock(0, 0, 0, 'oak_fence');
    world.setBlock(1, 0, 0, 'stone');
    world.setBlock(-1, 0, 0, 'stone', { updateNeighbors: false });
    assert.equal(world.getBlock(0, 0, 0), block('oak_fence', { east: true }));
    world.fill(box(0, 0, 1, 3, 3, 3), 'stone');
    assert.equal(world.getBlock(0, 0, 0).properties.south, 'true');
  });

  it('reach viewers as one update a section, with the light, at the end of the tick', async () => {
    const { shown, updates } = viewerOf(world, 0, 0);
    assert.equal(world.fill(box(15, 31, 15, 0, 0, 0), 'stone'), 8192);
    world.setBlock(3, 100, 3, 'glass');
    assert.equal(updates.length, 0);
    await server.tick();
    assert.deepEqual(
      updates.map(({ type }) => type),
      ['sectionBlocks', 'sectionBlocks', 'block', 'light'],
    );
    assert.equal(updates[0].cells.length, 4096);
    assert.equal(shown.chunk.sections[4].blocks.palette.length, 1, 'what was sent must never change');
    assert.equal(viewerOf(world, 0, 0).shown, viewerOf(world, 0, 0).shown);
  });

  it('fill only what is to be replaced, and over ticks in chunks that were not loaded', async () => {
    assert.equal(world.fill(box(0, -64, 0, 1, -50, 1), 'sand', { replace: 'grass_block' }), 4);
    assert.equal(await world.fillAsync(box(100, 0, 100, 139, 1, 139), 'stone'), 3200);
    assert.equal(world.getBlock(139, 1, 139), block('stone'));
    assert.equal(world.getLight(120, -1, 120), 0);
  });

  it('announce each change, and each changed chunk once a tick', async () => {
    const [blocks, chunks] = [[], []];
    const key = world.name;
    server
      .get(Events)
      .on(BlockChangeEvent, (event) => blocks.push(`${event.previous.name} ${event.position.x}`), { key });
    server.get(Events).on(ChunkChangeEvent, ({ chunkX }) => chunks.push(chunkX), { key });
    world.setBlock(-1, -64, 0, 'stone');
    world.setBlock(-1, -64, 0, 'stone');
    world.fill(box(-2, -64, 0, 0, -64, 0), 'stone');
    await server.tick(2);
    assert.deepEqual(blocks, ['minecraft:bedrock -1', 'minecraft:bedrock -2', 'minecraft:bedrock 0']);
    assert.deepEqual(chunks, [-1, 0]);
  });

  it('carry NBT for as long as they stay the same kind of block', () => {
    const data = { owner: 'Alex', level: nbt.byte(3) };
    world.setBlock(0, -5, 0, 'oak_log', { nbt: data });
    data.owner = 'changed afterwards';
    world.setBlock(0, -5, 0, 'oak_log[axis=x]');
    assert.deepEqual(world.getBlockNbt(0, -5, 0), { owner: 'Alex', level: nbt.byte(3) });
    world.fill(box(0, -5, 0, 1, -5, 1), 'stone');
    assert.equal(world.getBlockNbt(0, -5, 0), undefined);
    assert.throws(() => world.setBlockNbt(0, 0, 0, { x: 1 }), /"x"/);
  });

  it('are lit across borders, shaded by roofs, and take light that is set', () => {
    world.setBlock(15, 0, 0, 'torch');
    assert.equal(world.getLight(18, 0, 0, 'block'), 11);
    world.fill(box(-4, 5, -4, 4, 5, 4), 'oak_slab');
    world.setBlock(10, 5, 10, 'glass');
    assert.deepEqual(
      [world.getLight(0, 4, 0, 'sky'), world.canSeeSky(0, 4, 0), world.canSeeSky(10, 4, 10)],
      [10, false, true],
    );
    world.setLight(3, 50, 3, 'block', 7);
    assert.equal(world.getLight(3, 50, 3, 'block'), 7);
    world.relightChunk(0, 0);
    assert.deepEqual([world.getLight(3, 50, 3, 'block'), world.getLight(0, 4, 0, 'sky')], [0, 10]);
  });

  it('stop a ray at their shape', () => {
    world.setBlock(0, 0, 0, 'oak_slab');
    world.setBlock(0, 2, 0, 'water');
    const [above, down] = [
      { x: 0.5, y: 5, z: 0.5 },
      { x: 0, y: -2, z: 0 },
    ];
    const { position, face, point, distance } = world.raycast(above, down);
    assert.deepEqual([position, face, point.y, distance], [{ x: 0, y: 0, z: 0 }, 'up', 0.5, 4.5]);
    assert.equal(world.raycast(above, down, { stopAt: 'fluid' }).block, block('water'));
    assert.equal(world.raycast(above, down, { maxDistance: 4 }), undefined);
    assert.equal(world.raycast({ x: -3, y: 0.75, z: 0.5 }, { x: 1, y: 0, z: 0 }), undefined);
    assert.equal(world.raycast({ x: -3, y: 0.25, z: 0.5 }, { x: 1, y: 0, z: 0 }).face, 'west');
  });

  it('take biomes in cubes of four', async () => {
    const { updates } = viewerOf(world, 0, 0);
    world.fillBiome(box(5, 5, 5, 5, 5, 5), 'desert');
    await server.tick();
    assert.deepEqual([world.getBiome(4, 7, 6), world.getBiome(3, 7, 6)], ['minecraft:desert', 'minecraft:plains']);
    assert.equal(updates[0].type, 'chunk');
    assert.throws(() => world.fillBiome(box(0, 0, 0, 0, 0, 0), 'dessert'), /"dessert"/);
  });

  it('take a schematic with its offset and NBT', async () => {
    const schematic = {
      size: { x: 2, y: 1, z: 2 },
      offset: { x: -1, y: 0, z: 0 },
      palette: [block('air'), block('chest')],
      blocks: Uint16Array.of(0, 0, 0, 1),
      blockNbt: [{ x: 1, y: 0, z: 1, nbt: { Lock: 'key' } }],
    };
    assert.equal(await world.paste(schematic, { x: 160, y: -61, z: 0 }, { skipAir: true }), 1);
    assert.deepEqual([world.getBlock(160, -61, 1), world.getBlockNbt(160, -61, 1)], [block('chest'), { Lock: 'key' }]);
    assert.equal(await world.paste(schematic, { x: 160, y: -61, z: 0 }), 3);
  });
});
