import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import minecraftData from 'minecraft-data';
import { ServerProcess } from '../support/server-process.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';
import { WireClient } from '../support/wire-client.js';
import { witnessPlugin } from './witness-plugin.js';

const SITE_SPACING = 16;

/** Places gold round the builder, layer by layer, until the connection ends. */
async function build(client, { x, y, z }) {
  const itemId = minecraftData(client.version).itemsByName.gold_block.id;
  const item = {
    itemCount: 1,
    itemId,
    addedComponentCount: 0,
    removedComponentCount: 0,
    components: [],
    removeComponents: [],
  };
  client.send('set_creative_slot', { slot: 36, item });
  for (let sequence = 0; sequence < 100 && !client.closed; sequence++) {
    const location = {
      x: Math.floor(x) - 2 + (sequence % 5),
      y: y - 1 + Math.floor(sequence / 25),
      z: Math.floor(z) - 2 + (Math.floor(sequence / 5) % 5),
    };
    client.send('block_place', { hand: 0, location, direction: 1, cursorX: 0.5, cursorY: 1, cursorZ: 0.5, sequence });
    await sleep(25);
  }
}

function placedIn(output) {
  return [...output.matchAll(/\[witness] placed (\S+)\n/g)].map(([, position]) => position.split(',').map(Number));
}

/** Builds, writes and saves, then kills the process. Returns what the server had promised by then. */
async function playAndKill(server, round, killAfter) {
  const client = await new WireClient(server.port).join('Builder');
  const x = (round + 1) * SITE_SPACING;
  await server.run(`begin Builder ${x}`, /\[witness] begun/);
  const building = build(client, await client.next('position', (position) => position.x === x + 0.5));
  await server.waitFor(/\[witness] placed/);
  let blocks = [];
  const save = async () => {
    const placed = placedIn(server.output);
    await server.run('save-all', /Saved/);
    blocks = placed;
  };
  await save();
  const saving = (async () => {
    for (;;) await save();
  })().catch((error) => assert.match(error.message, /The server ended/));
  await sleep(killAfter);
  await server.stop('SIGKILL');
  await Promise.all([building, saving]);
  return { blocks, count: Number([...server.output.matchAll(/\[witness] stored (\d+)\n/g)].at(-1)?.[1] ?? 0) };
}

/** Kills a server on one folder `rounds` times, and checks each restart. Returns how much was checked. */
export async function crashRounds(format, rounds, onRound = (_round) => {}) {
  const dir = temporaryFolder({ 'plugins/witness.ts': witnessPlugin(format) });
  const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 600 })), { seed: 10, numRuns: rounds });
  const acknowledged = { blocks: [], count: 0 };
  for (let round = 0; ; round++) {
    writeFiles(dir, { 'data/plugins/witness/acknowledged.json': JSON.stringify(acknowledged) });
    const server = await ServerProcess.start({ dir, set: { 'server.save-interval': 1, 'plugins.watch': false } });
    try {
      const [, missing] = await server.run('verify', /\[witness] missing (.*)\n/);
      assert.deepEqual(JSON.parse(missing), [], `${format}, after ${round} kills`);
      if (round === rounds) {
        assert.equal(await server.stop(), 0);
      } else {
        const { blocks, count } = await playAndKill(server, round, moments[round]);
        acknowledged.blocks.push(...blocks);
        acknowledged.count = Math.max(acknowledged.count, count);
      }
      assert.deepEqual(server.output.match(/^.*(ERROR]|WARN](?!.* ms behind)).*/gm), null);
    } finally {
      await server.stop('SIGKILL');
    }
    if (round === rounds) return { blocks: acknowledged.blocks.length, writes: acknowledged.count };
    onRound(round + 1);
  }
}
