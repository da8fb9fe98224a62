import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Universe } from '@froglight/api';
import { convertWorld } from '../../src/index.js';
import { sharedPath } from '../support/shared-material.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { useTestServers } from '../support/test-servers.js';
import { copyOfSample, hashesIn, withWorld } from '../support/world-files.js';

const EXTENSIONS = { frog: '.frog', polar: '.polar', anvil: '' };

export function allSamples() {
  const named = (format) => readdirSync(sharedPath(`samples/${format}`)).map((name) => `${format}/${name}`);
  return [...named('anvil'), ...named('polar').filter((name) => name.endsWith('.polar'))];
}

function expectationsOf(sample) {
  const file = sample.endsWith('.polar') ? sample.replace('.polar', '.expected.json') : `${sample}/expected.json`;
  return JSON.parse(readFileSync(sharedPath(`samples/${file}`), 'utf8'));
}

/** Counts every block that is not air, by state. */
async function census(world) {
  const counts = new Map();
  const positions = await world.listChunks();
  const found = [];
  while (positions.length > 0) {
    const batch = positions.splice(0, 256).map(({ chunkX, chunkZ }) => world.peekChunk(chunkX, chunkZ));
    for (const chunk of (await Promise.all(batch)).filter(Boolean)) {
      found.push([chunk.chunkX, chunk.chunkZ]);
      for (let column = 0; column < 256; column++)
        for (let y = chunk.getHighestBlockY(column & 15, column >> 4) ?? -65; y >= -64; y--) {
          const state = chunk.getBlock(column & 15, y, column >> 4);
          if (!state.isAir) counts.set(state, (counts.get(state) ?? 0) + 1);
        }
    }
  }
  return { counts, found };
}

async function checkWorld(world, expected) {
  const { counts, found } = await census(world);
  const total = (wanted) => [...counts].reduce((sum, [state, count]) => sum + (wanted(state) ? count : 0), 0);
  assert.equal(found.length, expected.chunks.full);
  assert.equal(
    total(() => true),
    expected.nonAirBlocks,
  );
  assert.equal(counts.size, expected.distinctStates);
  ['x', 'z'].forEach((axis, index) => {
    const values = found.map((position) => position[index]);
    if (found.length > 0) assert.deepEqual([Math.min(...values), Math.max(...values)], expected.fullChunkRange[axis]);
  });
  for (const { name, count } of expected.commonestBlocks)
    assert.equal(
      total((state) => state.name === (expected.namesNotIn26_1[name]?.now ?? name)),
      count,
      name,
    );

  for (const { x, y, z, state, stateIn26_1 = state } of expected.spotChecks) {
    await world.loadChunk(x >> 4, z >> 4);
    assert.equal(String(world.getBlock(x, y, z)), stateIn26_1);
  }
  for (const { x, y, z } of expected.blockEntitySamples) {
    await world.loadChunk(x >> 4, z >> 4);
    assert(world.getBlockNbt(x, y, z), `NBT at ${x}, ${y}, ${z}`);
  }
}

/** The API shows a block's NBT but not its type, so these are counted in the file. */
async function checkBlockEntities(file, expected) {
  const ids = {};
  const positions = await file.listChunks();
  while (positions.length > 0)
    for (const chunk of await Promise.all(positions.splice(0, 256).map(({ x, z }) => file.readChunk(x, z))))
      for (const { id } of chunk?.blockEntities ?? []) ids[id] = (ids[id] ?? 0) + 1;
  assert.deepEqual(ids, expected.blockEntityIds);
}

/** Call inside `describe`. `formatsFor` gives the formats that a sample is also converted to. */
export function checkSamples(samples, formatsFor) {
  const startServer = useTestServers();
  let server, worlds;
  before(async () => {
    const dir = temporaryFolder();
    worlds = join(dir, 'worlds');
    server = await startServer({ dir });
  });

  async function checkStored(path, name, expected) {
    const files = () => Object.entries(hashesIn(worlds)).filter(([file]) => file.startsWith(basename(path)));
    const before = files();
    const world = await server.get(Universe).loadWorld(name);
    await checkWorld(world, expected);
    await server.tick(3);
    await world.save();
    await server.until(server.get(Universe).unloadWorld(name));
    if (!path.endsWith('.frog')) assert.deepEqual(files(), before, 'a world that nobody changed stays the same');
  }

  for (const sample of samples) {
    const expectations = expectationsOf(sample);
    if (expectations.refuse) {
      it(`refuses ${sample}`, async () => {
        copyOfSample(sample, worlds, 'refused');
        await assert.rejects(server.get(Universe).loadWorld('refused'), /before Minecraft 1.13/);
      });
      continue;
    }
    for (const [key, expected] of Object.entries(expectations.dimensions ?? { 'minecraft:overworld': expectations })) {
      const dimension = key.replace('minecraft:', '');
      for (const format of [expectations.format, ...formatsFor(sample).filter((each) => each !== expectations.format)])
        it(`matches ${sample} (${dimension}) as ${format}`, async function () {
          this.timeout(600_000);
          const name = `${basename(sample, '.polar')}-${dimension}-as-${format}`;
          const path = join(worlds, name + EXTENSIONS[format]);
          if (format === expectations.format) copyOfSample(sample, worlds, basename(path));
          else assert.deepEqual((await convertWorld(copyOfSample(sample), path, { dimension })).damaged, []);
          const loadedAs = format === 'anvil' && dimension === 'the_nether' ? `${name}_nether` : name;
          await checkStored(path, loadedAs, expected);
          await withWorld(
            path,
            async (file) => {
              await checkBlockEntities(file, expected);
              const { x, y, z } = file.metadata.spawn ?? {};
              if (expectations.levelDat && dimension === 'overworld')
                assert.deepEqual([x - 0.5, y, z - 0.5], expectations.levelDat.spawn);
            },
            { mode: 'read', dimension },
          );
          rmSync(path, { recursive: true });
        });
    }
  }
}
