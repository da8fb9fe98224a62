import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { nbt } from '@froglight/api';
import { loadZstd } from '../../../src/storage/binary/zstd.js';
import { readPolarChunk, readPolarWorld } from '../../../src/storage/polar/polar-reader.js';
import { sameContent } from '../../../src/storage/worlds/sections.js';
import { describeWithShared } from '../../support/shared-material.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import {
  blockIn,
  copyOfSample,
  emptyChunk,
  hashesIn,
  openWorld,
  withBlock,
  withWorld,
} from '../../support/world-files.js';

const string = (text) => [text.length, ...Buffer.from(text)];
const polarFile = (bytes) =>
  join(temporaryFolder({ 'a.polar': Buffer.from([...Buffer.from('Polr'), ...bytes]) }), 'a.polar');
const readAll = async (file) => Promise.all((await file.listChunks()).map(({ x, z }) => file.readChunk(x, z)));

/** Uncompressed version 4, with two sections of which the lower is all one block. */
function version4(block, chunkCount = 1) {
  const section = [0, 1, ...string(block), 1, ...string('plains'), 0, 0];
  const blockEntity = [0x08, 0, 0, 0, 0, 1, ...nbt.encode({ a: 1 }, { nameless: true })];
  const body = [0, 1, chunkCount, 0, 0, ...section, 1, 1, ...blockEntity, 0, 0, 0, 0, 1, 42];
  return polarFile([0, 4, 0, body.length, ...body]);
}

/** The versions of a file, and its chunks under the names that they are stored with. */
async function asStored(path) {
  const world = readPolarWorld(readFileSync(path), await loadZstd());
  const chunks = [...world.chunks.values()].map((span) => readPolarChunk(Buffer.from(world.body.view(...span)), world));
  world.body.release();
  return { versions: [world.version, world.dataVersion], chunks };
}

const change = (path, edit, options) =>
  withWorld(path, async (file) => file.writeChunks([edit(await file.readChunk(0, 0))]), options);

describe('Polar', () => {
  it('keeps the version and the names that an older server knows', async () => {
    const path = version4('chain');
    const sign = { front_text: { messages: ['Hi', '', '', ''] } };
    await change(path, (chunk) => withBlock(withBlock(chunk, 1, 1, 1, 'short_grass'), 2, 2, 2, 'oak_sign', sign));
    const { versions, chunks } = await asStored(path);
    assert.equal(versions[0], 4);
    assert.deepEqual(chunks[0].sections[0].blocks.palette.slice(0, 2), ['chain', 'minecraft:grass']);
    assert.match(chunks[0].blockEntities[1].nbt.front_text.messages[0], /"Hi"/);
    const [chunk] = await withWorld(path, readAll);
    assert.deepEqual(chunk.blockEntities[1].nbt, sign);
  });

  it('becomes version 7, and says so, for a block or user data that its own cannot hold', async () => {
    const [path, other, warnings] = [version4('chain'), version4('chain'), []];
    await change(path, (chunk) => withBlock(chunk, 1, 1, 1, 'pale_oak_planks'), { warnings });
    await withWorld(other, (file) => file.writeResource('polar:user-data', Uint8Array.of(1)));
    for (const { versions, chunks } of [await asStored(path), await asStored(other)]) {
      assert.equal(versions[0], 7);
      assert.match(chunks[0].sections[0].blocks.palette[0], /^minecraft:iron_chain/);
    }
    assert.match(warnings.join(), /cannot hold minecraft:pale_oak_planks. It becomes Polar 7/);
  });

  it('does not write over another file that was put in its place', async () => {
    const [path, update] = [version4('stone'), readFileSync(version4('dirt'))];
    const original = readFileSync(path);
    await withWorld(path, async (file) => {
      await file.writeChunks([emptyChunk(1, 0)]);
      writeFileSync(path, update);
      await assert.rejects(file.flush(), /replaced while the world was loaded/);
      assert.deepEqual(readFileSync(path), update);
      writeFileSync(path, original);
    });
  });

  it('reads version 4', async () => {
    const [chunk] = await withWorld(version4('grass'), readAll);
    assert.equal(blockIn(chunk, 3, 15, 3), 'minecraft:short_grass');
    assert.deepEqual(chunk.blockEntities, [{ x: 0, y: 0, z: 0, nbt: { a: 1 } }]);
    assert.deepEqual(chunk.attachments.get('polar:user-data'), Uint8Array.of(42));
  });

  it('grows to hold blocks beyond its height', async () => {
    const path = version4('stone');
    await withWorld(path, (file) => file.writeChunks([withBlock(emptyChunk(1, 0), 0, -64, 0, 'dirt')]));
    const [old, added] = await withWorld(path, readAll);
    assert.deepEqual([blockIn(old, 0, 0, 0), blockIn(added, 0, -64, 0)], ['minecraft:stone', 'minecraft:dirt']);
  });

  it('reads up to damage, and then takes no writes', async () => {
    const path = version4('stone', 3);
    const before = hashesIn(dirname(path));
    const warnings = [];
    const file = await openWorld(path, { warnings });
    assert.equal((await readAll(file)).length, 1);
    assert.match(file.refusal({ x: 0, y: 0, z: 0, state: 1 }), /cannot be changed.*damaged/);
    await assert.rejects(file.writeChunks([emptyChunk(0, 0)]), /damaged/);
    await file.close();
    assert.match(warnings[0], /a.polar can be read only in part/);
    assert.deepEqual(hashesIn(dirname(path)), before);
  });

  it('refuses a newer version, and sizes that cannot be', async () => {
    await assert.rejects(openWorld(polarFile([0, 8, 0, 0, 0])), /Polar version 8/);
    await assert.rejects(openWorld(polarFile([0, 5, 1, 255, 255, 255, 255, 7])), /declares 2147483647 bytes/);
  });
});

describeWithShared('Polar samples that are changed', () => {
  for (const sample of ['v1-caverns', 'v2-emclobby', 'v3-blocksumo', 'v5-deepdark', 'v6-hub', 'v7-blocksumo'])
    it(`writes ${sample} in its own version`, async () => {
      const path = copyOfSample(`polar/${sample}.polar`);
      const before = await asStored(path);
      const changed = await withWorld(path, async (file) => {
        const chunk = withBlock(await file.readChunk(0, 0), 0, 300, 0, 'chest', { Lock: 'key' });
        await file.writeChunks([{ ...chunk, lit: true }]);
        return chunk;
      });
      const after = await asStored(path);
      const others = ({ chunks }) => chunks.filter(({ x, z }) => x !== 0 || z !== 0);
      assert.deepEqual(after.versions, before.versions);
      assert.deepEqual(others(after), others(before));
      const read = await withWorld(path, (file) => file.readChunk(0, 0));
      changed.blockEntities.at(-1).id = 'minecraft:chest';
      assert(sameContent(read, changed));
    });

  for (const sample of ['v1-caverns', 'v5-deepdark', 'v7-small-lobby'])
    it(`keeps the rest of ${sample}, its user data and the original`, async () => {
      const path = copyOfSample(`polar/${sample}.polar`);
      const original = readFileSync(path);
      const contents = async (file) => [await file.readResource('polar:user-data'), await readAll(file)];
      const [userData, chunks] = await withWorld(path, contents);
      chunks[0] = withBlock(chunks[0], 0, 100, 0, 'golden_dandelion');
      await withWorld(path, (file) => file.writeChunks([chunks[0]]));
      const [userDataAfter, after] = await withWorld(path, contents);
      const byPosition = new Map(after.map((chunk) => [`${chunk.x},${chunk.z}`, chunk]));
      assert.deepEqual(userDataAfter, userData);
      assert(chunks.every((chunk) => sameContent(chunk, byPosition.get(`${chunk.x},${chunk.z}`))));
      assert.deepEqual(readFileSync(`${path}.orig`), original);
    });
});
