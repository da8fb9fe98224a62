import assert from 'node:assert/strict';
import { nbt } from '@froglight/api';
import { stateById, stateId } from '@froglight/api/host';
import { readSchematic } from '../../../src/storage/schematics/sponge-reader.js';
import { blockEntityIdOf } from '../../../src/storage/versions/block-entity-ids.js';
import { describeWithShared, sharedPath } from '../../support/shared-material.js';

const tiny = (changes) =>
  nbt.encode({
    Version: 2,
    DataVersion: 2584,
    Width: nbt.short(2),
    Height: nbt.short(1),
    Length: nbt.short(1),
    Metadata: { WEOffsetX: -1, WEOffsetY: 0, WEOffsetZ: 2 },
    Palette: { 'minecraft:grass_path': 200, 'mod:thing': 0 },
    BlockData: Int8Array.of(-56, 1, 0),
    ...changes,
  });

describe('Sponge schematics', () => {
  it('renames blocks, and takes the offset from WorldEdit', () => {
    const { palette, blocks, offset, unknownBlocks } = readSchematic(tiny());
    assert.deepEqual(
      [...blocks].map((index) => palette[index]),
      [stateId('dirt_path'), stateId('air')],
    );
    assert.deepEqual([offset, unknownBlocks], [{ x: -1, y: 0, z: 2 }, ['mod:thing']]);
  });

  it('says why one cannot be read', () => {
    assert.throws(
      () => readSchematic(tiny({ Height: nbt.short(-1), Length: nbt.short(-1) })),
      /declares 8589672450 blocks/,
    );
    assert.throws(() => readSchematic(tiny({ BlockData: Int8Array.of(0, 5) })), /block number 5/);
    assert.throws(() => readSchematic(tiny({ Version: 4 })), /version 4/);
    assert.throws(() => readSchematic(tiny({ Materials: 'Alpha' })), /before 1.13/);
  });
});

describeWithShared('Sponge schematic samples', () => {
  for (const [name, size, count] of [
    ['smallhouse1-v2', { x: 21, y: 28, z: 20 }, 72],
    ['spawn-v3', { x: 21, y: 32, z: 23 }, 7],
  ])
    it(`reads ${name}, with NBT on the blocks that have some`, () => {
      const read = readSchematic(sharedPath(`samples/schem/${name}.schem`));
      assert.deepEqual([read.size, read.blockNbt.length, read.unknownBlocks], [size, count, []]);
      for (const { x, y, z } of read.blockNbt) {
        const state = read.palette[read.blocks[(y * size.z + z) * size.x + x]];
        assert(blockEntityIdOf(state), String(stateById(state)));
      }
    });
});
