import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { nbt } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { RegionFolder } from '../../../src/storage/anvil/region-folder.js';
import { cellAt, sameCells } from '../../../src/storage/worlds/sections.js';
import { describeWithShared } from '../../support/shared-material.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import {
  blockIn,
  copyOfSample,
  createWorld,
  emptyChunk,
  hashesIn,
  openWorld,
  withBlock,
  withWorld,
} from '../../support/world-files.js';

function storedTags(world, position) {
  const regions = new RegionFolder(join(world, 'region'));
  const root = nbt.decode(regions.read(position));
  regions.close();
  return root;
}

async function firstChunk(file) {
  for (const { x, z } of await file.listChunks()) {
    const chunk = await file.readChunk(x, z);
    if (chunk) return chunk;
  }
}

/** A world whose only chunk, 0, 0, has these bytes. */
function worldWith(compression, bytes, length = bytes.length + 1) {
  const header = Buffer.alloc(8192 + 5);
  header.writeUint32BE(2 * 256 + 1);
  header.writeInt32BE(length, 8192);
  header[8196] = compression;
  return temporaryFolder({ 'region/r.0.0.mca': Buffer.concat([header, bytes]) });
}

function chunkOf(Name, DataVersion = 3700) {
  const sections = [{ Y: nbt.byte(0), block_states: { palette: [{ Name }] }, mod: 1 }];
  return nbt.encode({ DataVersion, xPos: 0, zPos: 0, Status: 'full', sections });
}

describe('Anvil', () => {
  it('does not ruin a region that was copied over the one it had open', async () => {
    const [path, other] = ['a', 'b'].map((name) => join(temporaryFolder(), name));
    for (const [world, columns] of [
      [path, [0]],
      [other, [5, 6, 7]],
    ]) {
      const file = await createWorld(world);
      await file.writeChunks(columns.map((x) => emptyChunk(x, 0)));
      await file.close();
    }
    await withWorld(path, async (file) => {
      await file.writeChunks([withBlock(emptyChunk(0, 0), 0, 0, 0, 'stone')]);
      writeFileSync(join(path, 'region/r.0.0.mca'), readFileSync(join(other, 'region/r.0.0.mca')));
    });
    const chunks = await withWorld(path, (file) => Promise.all([0, 5, 6, 7].map((x) => file.readChunk(x, 0))));
    assert.deepEqual(
      chunks.map((chunk) => chunk?.x),
      [0, 5, 6, 7],
    );
  });

  it('reads gzip and uncompressed chunks', async () => {
    for (const world of [worldWith(1, gzipSync(chunkOf('stone'))), worldWith(3, chunkOf('stone'))])
      assert.equal(blockIn(await withWorld(world, firstChunk), 0, 0, 0), 'minecraft:stone');
  });

  it('names what it cannot read, and never writes over it', async () => {
    for (const [world, cause] of [
      [worldWith(2, chunkOf('stone')), /corrupt/],
      [worldWith(127, chunkOf('stone')), /compression 127/],
      [worldWith(3, chunkOf('stone'), 2 ** 30), /declares 1073741824 bytes/],
      [worldWith(3, chunkOf('stone', 5023)), /newer than 26.1/],
      [temporaryFolder({ 'region/r.0.0.mca': 'short' }), /within its header/],
    ]) {
      const before = hashesIn(world);
      await withWorld(world, async (file) => {
        await assert.rejects(file.readChunk(0, 0), /Chunk 0, 0 in .*r\.0\.0\.mca cannot be read/);
        await assert.rejects(file.writeChunks([emptyChunk(0, 0)]), cause);
      });
      assert.deepEqual(hashesIn(world), before);
    }
  });

  it('reads an unknown block as air, and keeps it when its neighbour changes', async () => {
    const world = worldWith(3, chunkOf('mod:machine'));
    const warnings = [];
    await withWorld(world, async (file) => file.writeChunks([withBlock(await firstChunk(file), 0, 0, 0, 'dirt')]), {
      warnings,
    });
    const section = storedTags(world, { x: 0, z: 0 }).sections.find(({ Y }) => Y.value === 0);
    assert.deepEqual(
      [section.mod, section.block_states.palette],
      [1, [{ Name: 'minecraft:dirt' }, { Name: 'mod:machine' }]],
    );
    assert.match(warnings.join(), /"mod:machine", which is no block/);
  });

  it('puts a chunk of over a megabyte in a file of its own, for as long as it needs one', async () => {
    const world = join(temporaryFolder(), 'map');
    const attachments = new Map([['a:b', new Uint8Array(randomBytes(1_100_000))]]);
    const created = await createWorld(world);
    await created.writeChunks([{ ...emptyChunk(-1, 40), attachments }]);
    await created.close();
    assert(existsSync(join(world, 'region/c.-1.40.mcc')));
    await withWorld(world, async (file) => {
      assert.deepEqual((await file.readChunk(-1, 40)).attachments, attachments);
      await file.writeChunks([emptyChunk(-1, 40)]);
    });
    assert.deepEqual(Object.keys(hashesIn(join(world, 'region'))), ['r.-1.1.mca']);
  });
});

describeWithShared('Anvil samples that are changed', () => {
  for (const sample of ['natural-1.13.2', 'all-states-1.16.2', 'redstone-1.17.1', 'village-1.20.4', 'lz4-1.21.9'])
    it(`rewrites a chunk of ${sample} in its own form, and keeps the original`, async () => {
      const world = copyOfSample(`anvil/${sample}`);
      const hashes = hashesIn(world);
      const chunk = await withWorld(world, firstChunk);
      const before = storedTags(world, chunk);
      const text = { front_text: { messages: ['Hi', '', '', ''] } };
      const changed = withBlock(withBlock(chunk, 1, 70, 1, 'short_grass'), 2, 250, 2, 'oak_sign', text);
      await withWorld(world, (file) => file.writeChunks([changed]));

      const after = storedTags(world, chunk);
      const [old, now] = [before, after].map((root) => root.Level ?? root);
      const rewritten = /^(sections|Sections|TileEntities|block_entities|Heightmaps|isLightOn)$/;
      assert.equal(after.DataVersion, before.DataVersion);
      for (const key of Object.keys(old)) if (!rewritten.test(key)) assert.deepEqual(now[key], old[key], key);
      const names = (now.Sections ?? now.sections).flatMap((each) => each.Palette ?? each.block_states?.palette ?? []);
      assert(
        names.some(({ Name }) => Name === (before.DataVersion < 3698 ? 'minecraft:grass' : 'minecraft:short_grass')),
      );
      const entities = now.TileEntities ?? now.block_entities;
      assert.deepEqual(entities.slice(0, -1), [...(old.TileEntities ?? old.block_entities ?? [])]);
      assert.equal(entities.at(-1).id, 'minecraft:sign');
      assert.equal(entities.at(-1).Text1, before.DataVersion < 3463 ? '{"text":"Hi"}' : undefined);

      const read = await withWorld(world, firstChunk);
      assert(changed.sections.every(({ blocks }, index) => sameCells(blocks, read.sections[index].blocks)));
      await withWorld(world, (file) => file.writeChunks([chunk]));
      const region = `region/r.${chunk.x >> 5}.${chunk.z >> 5}.mca`;
      const { [region]: _, [`${region}.orig`]: original, ...others } = hashesIn(world);
      assert.deepEqual({ ...others, [region]: original }, hashes);
    });

  it('refuses what the chunk cannot hold, with a pointer to convert', async () => {
    await withWorld(copyOfSample('anvil/redstone-1.17.1'), async (file) => {
      const chunk = await firstChunk(file);
      const at = { x: chunk.x * 16, y: 5, z: chunk.z * 16 };
      assert.equal(file.refusal({ ...at, state: stateId('deepslate') }), undefined);
      assert.match(
        file.refusal({ ...at, state: stateId('mud') }),
        /1\.17\.1, which cannot hold minecraft:mud.*froglight convert/,
      );
      assert.match(file.refusal({ ...at, y: -1, state: stateId('stone') }), /blocks at y -1/);
      assert.match(file.refusal({ ...at, biome: 'minecraft:meadow' }), /the biome/);
      assert.match(file.refusal({ ...at, nbt: { Items: [{ id: 'minecraft:mace' }] } }), /the item/);
      await assert.rejects(file.writeChunks([withBlock(chunk, 0, 5, 0, 'mud')]), /cannot hold minecraft:mud/);
    });
  });

  it('reads and writes numeric biomes', async () => {
    for (const sample of ['natural-1.13.2', 'redstone-1.17.1']) {
      const world = copyOfSample(`anvil/${sample}`);
      const chunk = await withWorld(world, firstChunk);
      const biomes = { palette: ['minecraft:ice_spikes'], indices: undefined };
      await withWorld(world, (file) =>
        file.writeChunks([{ ...chunk, sections: chunk.sections.map((each) => ({ ...each, biomes })) }]),
      );
      assert.deepEqual(new Set(storedTags(world, chunk).Level.Biomes), new Set([140]));
      assert.equal(cellAt((await withWorld(world, firstChunk)).sections[9].biomes, 5), 'minecraft:ice_spikes');
    }
  });

  it('moves the spawn in level.dat, and goes on without one that is damaged', async () => {
    const world = copyOfSample('anvil/lz4-1.21.9');
    const path = join(world, 'level.dat');
    const spawn = { x: -7.25, y: 80, z: 3.5, yaw: 45, pitch: 0 };
    await withWorld(world, (file) => file.writeMetadata({ ...file.metadata, spawn }));
    assert.equal(nbt.decode(gunzipSync(readFileSync(path))).Data.SpawnX, -8);
    assert(existsSync(`${path}.orig`));
    writeFileSync(path, 'junk');
    const warnings = [];
    assert.deepEqual(await withWorld(world, (file) => file.metadata.spawn, { warnings }), spawn);
    assert.match(warnings.join(), /level.dat cannot be read/);
  });

  it('refuses a world from before 1.13, and says what to do', async () => {
    await assert.rejects(openWorld(copyOfSample('anvil/legacy-1.12.2')), /before Minecraft 1.13.*Optimize World/);
  });
});
