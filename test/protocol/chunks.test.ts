import assert from 'node:assert/strict';
import { nbt } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { blocksAt, chunkUpdate, readSections, toBigInt, uniform, unpack } from './support/chunks.js';
import { framesOf, itOnEveryVersion, NEWEST, simplify } from './support/codecs.js';

const cells = (count, paletteSize) => Uint16Array.from({ length: count }, (_, cell) => (cell * 11) % paletteSize);

describe('chunk packets', () => {
  itOnEveryVersion('hold every block and biome, whatever the size of the palette', (version) => {
    const biomeNames = version.data.biomesArray.map(({ name }) => `minecraft:${name}`);
    const sizes = [2, 16, 17, 40, 100, 256, 257, 700];
    const sections = sizes.map((size, index) => ({
      blocks: { palette: Array.from({ length: size }, (_, entry) => 1 + entry * 37), indices: cells(4096, size) },
      biomes: { palette: biomeNames.slice(0, 2 + index * 2), indices: cells(64, 2 + index * 2) },
    }));
    const read = readSections(version.fields(chunkUpdate(sections)).chunkData, version.protocol);
    assert.equal(read.length, 24);
    sections.forEach(({ blocks, biomes }, index) => {
      const expected = Array.from(blocks.indices, (entry) => version.tables.states[blocks.palette[entry]]);
      assert.deepEqual(read[index].blocks, expected);
      assert.deepEqual(read[index].biomes, [...biomes.indices]);
    });
  });

  it('count blocks and fluids, and drop the unused and repeated entries of a palette', () => {
    const wet = blocksAt({ 0: 'kelp', 1: 'lava', 2: 'oak_slab[waterlogged=true]', 3: 'oak_slab', 4: 'cave_air' });
    const [first] = readSections(NEWEST.fields(chunkUpdate([{ blocks: wet }])).chunkData, 775);
    assert.deepEqual([first.filled, first.wet], [4, 3]);

    const stone = stateId('stone');
    const wasteful = { palette: [stone, stone, stateId('dirt')], indices: cells(4096, 2) };
    const bytesOf = (blocks) => NEWEST.fields(chunkUpdate([{ blocks }])).chunkData;
    assert.deepEqual(bytesOf(wasteful), bytesOf(uniform(stone)));
  });

  it('are each their own, also where one has the sections of the one before', () => {
    const first = chunkUpdate([{ blocks: uniform(stateId('stone')) }]);
    const moved = { ...first, chunk: { ...first.chunk, x: 40, z: -41 } };
    const sections = first.chunk.sections.with(0, { ...first.chunk.sections[0], blocks: uniform(stateId('dirt')) });
    const updates = [first, moved, { ...moved, hasSkyLight: false }, { ...moved }];
    const [one, other, dark] = updates.map((update) => NEWEST.fields(update));
    const changed = NEWEST.fields({ ...moved, chunk: { ...moved.chunk, sections } });
    assert.deepEqual(other, { ...one, x: 40, z: -41 });
    assert.deepEqual([one.skyLight.length > 0, dark.skyLight.length], [true, 0]);
    assert.equal(readSections(changed.chunkData, 775)[0].blocks[0], NEWEST.tables.states[stateId('dirt')]);
  });

  it('do not read again the sections of the one before', () => {
    let reads = 0;
    const blocks = Object.defineProperty({}, 'palette', { get: () => (reads++, [stateId('stone')]) });
    const first = chunkUpdate([{ blocks }]);
    NEWEST.fields(first);
    const once = reads;
    assert.equal(NEWEST.fields({ ...first, chunk: { ...first.chunk, x: 99 } }).x, 99);
    assert.deepEqual([once > 0, reads], [true, once]);
  });

  it('show a biome that the client was not sent as the plains', () => {
    const [first] = readSections(NEWEST.fields(chunkUpdate([{ biomes: uniform('gone:biome') }])).chunkData, 775);
    assert.equal(first.biomes[0], NEWEST.data.biomesByName.plains.id);
  });

  itOnEveryVersion('say where the rain stops', (version) => {
    const blocks = blocksAt({ 0x221: 'stone', 0x321: 'poppy' });
    const { heightmaps } = version.fields(chunkUpdate({ 0: { blocks: uniform(stateId('water')) }, 20: { blocks } }));
    const { WORLD_SURFACE, MOTION_BLOCKING } = version.protocol === 769 ? simplify(heightmaps) : {};
    const maps = WORLD_SURFACE ? [WORLD_SURFACE, MOTION_BLOCKING] : heightmaps.map(({ data }) => data);
    const [surface, blocking] = maps.map((longs) => unpack(longs.map(toBigInt), 9, 256));
    assert.deepEqual([surface[0x21], blocking[0x21], surface[0], blocking[255]], [324, 323, 16, 16]);
  });

  it('light each section, and the sky above a world of any height', () => {
    const nibbles = Uint8Array.from({ length: 2048 }, (_, index) => index % 251);
    const fields = NEWEST.fields(chunkUpdate({ 0: { skyLight: 0 }, 1: { skyLight: nibbles, blockLight: 4 } }));
    assert.deepEqual(fields.skyLightMask.map(toBigInt), [2n ** 26n - 4n]);
    assert.deepEqual(fields.emptySkyLightMask.map(toBigInt), [2n]);
    assert.deepEqual([fields.skyLight[0], fields.blockLight[0][9]], [[...nibbles], 0x44]);

    const { chunk } = chunkUpdate();
    const tall = { ...chunk, sections: [...chunk.sections, ...chunk.sections, ...chunk.sections] };
    assert.deepEqual(NEWEST.fields({ type: 'chunk', chunk: tall, hasSkyLight: true }).skyLightMask.map(toBigInt), [
      -2n,
      1023n,
    ]);
    assert.deepEqual(NEWEST.fields({ type: 'chunk', chunk, hasSkyLight: false }).skyLight, []);
  });
});

describe('block entities', () => {
  const at = { x: -3 * 16 + 1, y: -64 + 3, z: 7 * 16 + 2 };
  const withBlock = (block, data, id = undefined) =>
    chunkUpdate([{ blocks: blocksAt({ 0x321: block }) }], { blockEntities: data ? [{ ...at, id, nbt: data }] : [] });
  const shown = (version, ...args) => simplify(version.fields(withBlock(...args)).blockEntities[0].nbtData);

  itOnEveryVersion('are made up for the blocks that would be invisible without one', (version) => {
    const blocks = ['copper_chest', 'red_bed', 'creeper_wall_head', 'oak_wall_hanging_sign', 'decorated_pot'];
    const entries = blocks.map((block) => version.fields(withBlock(block)).blockEntities[0]);
    assert.deepEqual(
      entries.map(({ type }) => version.tables.blockEntityTypes[type]),
      ['chest', 'bed', 'skull', 'hanging_sign', 'decorated_pot'],
    );
    assert.deepEqual([entries[0].x, entries[0].y, entries[0].z], [1, -61, 2]);
  });

  itOnEveryVersion('show the text of a sign in the form of the version', (version) => {
    const click_event = { action: 'run_command', command: '/secret' };
    const messages = ['plain', { text: 'bold', bold: nbt.byte(1), extra: ['!'], click_event }, ['a', 'b']];
    const front_text = { messages, color: 'red', has_glowing_text: nbt.byte(1) };
    const side = shown(version, 'oak_sign', { front_text }, 'minecraft:sign').front_text;
    const json = version.protocol === 769;
    assert.deepEqual(json ? side.messages.map((line) => JSON.parse(line)) : side.messages, [
      { text: 'plain' },
      { text: 'bold', bold: json ? true : 1, extra: [{ text: '!' }] },
      { text: 'a', extra: [{ text: 'b' }] },
      { text: '' },
    ]);
    assert.deepEqual([side.color, side.has_glowing_text], ['red', 1]);
    const plain = shown(version, 'oak_sign', { back_text: { messages: [{ text: 'hi' }] } }, 'minecraft:sign');
    assert.equal(plain.back_text.messages[0], json ? '{"text":"hi"}' : 'hi');
  });

  itOnEveryVersion('show the skin of a head and the patterns of a banner', (version) => {
    const properties = [{ name: 'textures', value: 'dmFsdWU=' }];
    assert.deepEqual(shown(version, 'player_head', { profile: { name: 'not a name', properties } }), {
      profile: { properties },
    });
    assert.deepEqual(shown(version, 'player_head', { profile: 'Alex' }), { profile: { name: 'Alex' } });
    const patterns = [{ pattern: 'minecraft:creeper', color: 'lime' }];
    const stored = { patterns: [...patterns, { pattern: 'mod:unknown', color: 'red' }] };
    assert.deepEqual(shown(version, 'white_wall_banner', stored), { patterns });
  });

  itOnEveryVersion('keep to themselves what players cannot see', (version) => {
    const Items = [{ id: 'minecraft:diamond', Slot: nbt.byte(0), components: { 'minecraft:custom_name': 'secret' } }];
    const data = { Items, Command: 'secret', plugin: { owner: 'secret' } };
    const { updates } = version.codec.configure(true);
    for (const block of ['chest', 'oak_sign', 'campfire', 'oak_shelf', 'command_block', 'stone', 'player_head']) {
      const inChunk = framesOf(updates, withBlock(block, data));
      const alone = framesOf(updates, { type: 'blockEntity', state: stateId(block), data: { ...at, nbt: data } });
      assert.ok(!Buffer.concat([inChunk, alone]).includes('secret'), block);
    }
    assert.deepEqual(shown(version, 'chest', data), {});
    assert.equal(shown(version, 'campfire', data).Items[0].id, 'minecraft:diamond');
    assert.deepEqual(shown(version, 'campfire', data, 'minecraft:chest'), {});
    assert.deepEqual(version.fields(withBlock('stone', data, 'minecraft:sign')).blockEntities, []);
  });
});
