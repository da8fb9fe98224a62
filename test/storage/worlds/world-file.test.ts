import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { nbt } from '@froglight/api';
import { cellAt, paletteOf, sameCells } from '../../../src/storage/worlds/sections.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import {
  blockIn,
  createWorld,
  emptyChunk,
  hashesIn,
  openWorld,
  withBlock,
  withWorld,
} from '../../support/world-files.js';

const METADATA = {
  seed: '-9007199254740993',
  spawn: { x: 1.25, y: 70, z: -3.5, yaw: 90, pitch: 0 },
  settings: { a: 'é' },
};

function richChunk() {
  const chunk = withBlock(emptyChunk(-33, 7), 1, -60, 2, 'stone', { 'shop:price': nbt.float(0.5) });
  const busy = {
    blocks: paletteOf(4096, (cell) => 700 + ((cell * 7) % 300)),
    biomes: paletteOf(64, (cell) => ['minecraft:desert', 'froglight:haunted', 'minecraft:plains'][cell % 3]),
    skyLight: new Uint8Array(2048).map((_, index) => index),
    blockLight: 7,
  };
  return { ...chunk, sections: chunk.sections.with(5, busy), attachments: new Map([['a:b', Uint8Array.of(0, 255)]]) };
}

for (const name of ['map.frog', 'map.polar', 'map']) {
  describe(`a world stored as ${name}`, () => {
    let folder, path;
    beforeEach(() => (path = join((folder = temporaryFolder()), name)));

    it('keeps blocks, biomes, light, NBT, attachments, resources and metadata', async () => {
      const chunk = richChunk();
      const file = await createWorld(path);
      await file.writeChunks([chunk]);
      await file.writeMetadata(METADATA);
      await file.writeResource('kept', Uint8Array.of(1, 2));
      await file.writeResource('deleted', Uint8Array.of(3));
      await file.flush();
      await file.writeResource('deleted', undefined);
      await file.close();

      await withWorld(path, async (again) => {
        const read = await again.readChunk(-33, 7);
        assert.deepEqual(await again.listChunks(), [{ x: -33, z: 7 }]);
        assert.equal(await again.readChunk(0, 0), undefined);
        assert(chunk.sections.every((section, index) => sameCells(section.blocks, read.sections[index].blocks)));
        assert.equal(cellAt(read.sections[5].biomes, 1), 'froglight:haunted');
        assert.deepEqual(
          [read.lit, read.sections[5].skyLight, read.sections[5].blockLight],
          [true, chunk.sections[5].skyLight, 7],
        );
        assert.deepEqual(read.blockEntities, chunk.blockEntities);
        assert.deepEqual(read.attachments, chunk.attachments);
        assert.deepEqual(await again.listResources(), ['kept']);
        assert.deepEqual(await again.readResource('kept'), Uint8Array.of(1, 2));
        assert.deepEqual({ ...again.metadata, ...METADATA }, again.metadata);
      });
      assert.deepEqual(
        Object.keys(hashesIn(folder)).filter((each) => each.endsWith('.orig')),
        [],
      );
    });

    it('reads in the order of the calls, before anything is flushed', async () => {
      const file = await createWorld(path);
      const before = file.readChunk(0, 0);
      const writing = file.writeChunks([withBlock(emptyChunk(0, 0), 0, 0, 0, 'dirt')]);
      const after = file.readChunk(0, 0);
      await writing;
      assert.equal(await before, undefined);
      assert.equal(blockIn(await after, 0, 0, 0), 'minecraft:dirt');
      await file.close();
    });

    it('refuses writes when read-only', async () => {
      await (await createWorld(path)).close();
      const before = hashesIn(folder);
      const file = await openWorld(path, { mode: 'read' });
      await assert.rejects(file.writeChunks([emptyChunk(0, 0)]), /read-only/);
      await file.close();
      assert.deepEqual(hashesIn(folder), before);
    });

    it('keeps changes that it could not save, and saves them once it can', async () => {
      const file = await createWorld(path);
      await file.writeChunks([withBlock(emptyChunk(0, 0), 0, 0, 0, 'dirt')]);
      const obstacles = {
        'map.frog': 'map.frog-journal',
        'map.polar': '.map.polar.tmp',
        map: 'map/region/.r.0.0.mca.tmp',
      };
      mkdirSync(join(folder, obstacles[name]));
      await assert.rejects(file.close(), /map.* cannot be written, so its changes are kept/);
      rmdirSync(join(folder, obstacles[name]));
      await file.close();
      assert.equal(blockIn(await withWorld(path, (again) => again.readChunk(0, 0)), 0, 0, 0), 'minecraft:dirt');
      assert(readdirSync(folder).every((each) => !/tmp|journal/.test(each)));
    });
  });
}
