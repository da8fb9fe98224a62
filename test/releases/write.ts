// `npm run test:keep` adds this version's server folder, with a built plugin in it, to test/fixtures/releases/.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Containers, Entities, item, text, Universe } from '@froglight/api';
import { VERSION } from '../../src/server/package-info.js';
import { createTestServer } from '../../src/testing/index.js';
import { BIN } from '../support/server-process.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const target = fileURLToPath(new URL(`../fixtures/releases/${VERSION}`, import.meta.url));
if (existsSync(target)) throw new Error(`${target} exists. What a release wrote is never written again.`);

const [project, dir] = [join(temporaryFolder(), 'keeper'), temporaryFolder()];
execFileSync(process.execPath, [BIN, 'new', project]);
symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), join(project, 'node_modules'), 'junction');
execFileSync(process.execPath, [BIN, 'build', project]);
mkdirSync(join(dir, 'plugins'));
cpSync(join(project, 'keeper-0.1.0.tgz'), join(dir, 'plugins', 'keeper-0.1.0.tgz'));

const server = await createTestServer({ dir, config: { 'worlds.world.seed': 7 } });
const world = server.get(Universe).defaultWorld;
const alex = await server.join('Alex');
const y = alex.player.position.y;
const sword = item('diamond_sword', {
  name: text('Keepsake').color('gold'),
  enchantments: { sharpness: 2 },
  data: { id: 1 },
});

world.setBlock(2, y, 2, 'oak_stairs[facing=east,half=top]');
world.setBlock(3, y, 2, 'chest');
server
  .get(Containers)
  .at(world, { x: 3, y, z: 2 })
  .set(4, item('bread', { count: 9 }));
world.setBlockNbt(2, y, 2, { note: 'kept' });
world.setChunkData(0, 0, 'keeper:mark', Uint8Array.of(1, 2, 3));
await server.until(world.resources.set('keeper:rules', Uint8Array.of(4, 5)));
server.get(Entities).spawn('sheep', world, { x: 6, y, z: 6 }, { persistent: true, metadata: { color: 'lime' } });
alex.player.inventory.set(0, sword);
alex.player.inventory.set(1, item('potion', { potion: 'strong_healing' }));
for (const storage of ['polar', 'anvil']) {
  const other = await server.until(server.get(Universe).createWorld(storage, { generator: 'void', storage, seed: 9 }));
  await server.until(other.loadChunk(0, 0));
  other.setBlock(1, 2, 3, 'iron_chain[axis=x]');
  other.setChunkData(0, 0, 'keeper:mark', Uint8Array.of(6));
  await server.until(other.resources.set('keeper:rules', Uint8Array.of(7)));
}
await alex.breakBlock({ x: 1, y: y - 1, z: 0 });
await server.until(alex.player.teleport({ x: 4.5, y, z: -3.5 }));
for (const line of [
  'gamemode adventure Alex',
  'advancement grant Alex only achievements:wood',
  'perm group create builders',
  'perm group allow builders keeper.build',
  'perm user join Alex builders',
  'give Alex writable_book[writable_book_content={pages:["Dear diary"]}]',
  'op Owner',
  'ban Griefer broke the spawn',
  'season set winter',
  'world create second void',
  `portal create gate world 10 ${y} 10 11 ${y + 1} 10 second`,
]) {
  console.log((await server.run(line)).join('\n'));
}
await server.stop();

for (const passing of ['logs', 'data/cache', 'data/server.lock'])
  rmSync(join(dir, passing), { recursive: true, force: true });
cpSync(dir, target, { recursive: true });
console.log(`Wrote ${target}`);
