import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Store, Universe } from '@froglight/api';
import { makeBackup } from '../../src/server/backup/backup-job.js';
import { JOB_HERE, readWorld } from '../../src/storage/worlds/open-world.js';
import { RemoteWorldFile } from '../../src/storage/worlds/remote-world-file.js';
import { eventually } from '../support/eventually.js';
import { createDatabase, networkSettings } from '../support/postgres.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';

describe('backups', () => {
  const start = useTestServers();

  it('are made while people play, restore whole, and only the last few are kept', async () => {
    const dir = temporaryFolder({ 'data/plugins/shop/prices.txt': 'cheap' });
    const backups = () => readdirSync(join(dir, 'backups')).sort();
    const server = await start({ dir, config: { 'backup.keep': 2 } });
    const { player } = await server.join('Ada');
    const change = async (block, gameMode) => {
      player.world.setBlock(1, 0, 1, block);
      player.setGameMode(gameMode);
      await server.get(Store).set('block', block);
    };
    await server.run('backup');
    renameSync(join(dir, 'backups', backups()[0]), join(dir, 'backups', 'mine'));
    await server.run('backup');
    await change('gold_block', 'creative');
    assert.match((await server.run('backup')).join('\n'), /^Making a backup...\nBacked up .* MB to .*backups.*$/);
    await change('tnt', 'spectator');
    await server.run('backup');
    assert.deepEqual([backups().length, backups()[2]], [3, 'mine']);

    const copy = temporaryFolder();
    cpSync(join(dir, 'backups', backups()[0]), copy, { recursive: true });
    const restored = await start({ dir: copy });
    assert.equal((await restored.join('Ada')).player.gameMode, 'creative');
    assert.equal(restored.get(Universe).defaultWorld.getBlock(1, 0, 1).name, 'minecraft:gold_block');
    assert.equal(await restored.get(Store).get('block'), 'gold_block');
    assert.equal(readFileSync(join(copy, 'data/plugins/shop/prices.txt'), 'utf8'), 'cheap');
  });

  it('say that PostgreSQL is not in them, in the log and to a player', async () => {
    const server = await start({ dir: temporaryFolder(), config: networkSettings(await createDatabase(), 'hub') });
    const ada = await server.join('Ada', { operator: true });
    await ada.run('backup');
    await eventually(() => /pg_dump/.test(ada.messages.at(-1)));
    assert.match(ada.messages.at(-2), /The backup is in backups/);
    assert.match(logText(server), /^warn The backup does not hold the PostgreSQL database/m);
  });

  it('are of one moment though reads go on meanwhile, and only their owner can open them', async () => {
    const dir = temporaryFolder();
    const target = join(dir, 'backups', 'now');
    const sourceIn = (folder) => ({ name: 'map', format: 'frog', path: join(folder, 'worlds', 'map.frog') });
    const file = await RemoteWorldFile.open(JOB_HERE, sourceIn(dir), { mode: 'create' }, assert.fail);
    const write = (step) => file.writeResource('step', Uint8Array.of(step)).then(() => file.flush());
    await write(1);

    const plan = { dir, target, folders: ['worlds'], leftOut: [], manifest: { name: 'backup.json', content: '{}' } };
    const backup = makeBackup(plan);
    const later = write(2);
    assert.deepEqual(await file.readResource('step'), Uint8Array.of(2));
    assert.deepEqual(readdirSync(join(dir, 'backups')), ['.partial']);
    await Promise.all([backup, later]);

    for (const [folder, step] of [
      [target, 1],
      [dir, 2],
    ]) {
      const stored = await readWorld(sourceIn(folder), assert.fail);
      assert.deepEqual(await stored.readResource('step'), Uint8Array.of(step));
      await stored.close();
    }
    await file.close();
    if (process.platform !== 'win32') assert.equal(statSync(target).mode & 0o077, 0);
  });

  it('follow their schedule across a restart, and say why one failed', async () => {
    const dir = temporaryFolder();
    const server = await start({ dir, config: { 'backup.interval-minutes': 60 } });
    await server.tick(200);
    await server.until(() => /Backed up/.test(logText(server)));
    await server.restart();
    await server.tick(400);
    assert.equal(readdirSync(join(dir, 'backups')).length, 1);

    renameSync(join(dir, 'backups'), join(dir, 'moved'));
    writeFiles(dir, { backups: 'a file in the way' });
    assert.match((await server.run('backup')).at(-1), /The backup failed.*backups/);
  });
});
