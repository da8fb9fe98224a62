import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command, Plugin, Portals, Scheduler, Store, Universe } from '@froglight/api';
import { createTestServer } from '../../src/testing/index.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';

const BANK = `import { Plugin, Service } from '@froglight/api';
@Service() export class Vault { coins = 7; }
@Plugin({ id: 'bank', version: '1.0.0' }) export default class Bank {}`;

const SHOP = `import { writeFileSync } from 'node:fs';
import { Command, Messages, Plugin, PluginFiles } from '@froglight/api';
import { Vault } from 'plugin:bank';
let sales = 0;
@Plugin({ id: 'shop', version: '1.0.0', depends: { bank: '*' } })
export default class Shop {
  constructor(private vault: Vault, private messages: Messages, private files: PluginFiles) {}
  @Command('buy') async buy(sender) {
    sender.sendMessage(this.messages.t('sold', { sales: ++sales, coins: --this.vault.coins }));
  }
  @Command('sign') async sign(sender) { sender.sendMessage(await this.files.readAssetText('sign.txt')); }
  @Command('note') note(sender) { writeFileSync(this.files.dataPath('note'), 'kept'); sender.sendMessage(this.files.dataPath('note')); }
}`;

@Plugin({ id: 'counter', version: '1.0.0' })
class Counter {
  constructor(private readonly store: Store) {}

  @Command('count')
  async count(sender) {
    sender.sendMessage(String(await this.store.update('count', (count = 0) => count + 1)));
  }
}

describe('froglight/testing', () => {
  const folder = temporaryFolder({
    'bank.ts': BANK,
    'shop/index.ts': SHOP,
    'shop/assets/sign.txt': 'Open',
    'shop/lang/en.properties': 'sold = Sale {sales}, {coins} left',
    'shop/lang/de.properties': 'sold = Verkauf {sales}, noch {coins}',
  });
  const byPath = [pathToFileURL(join(folder, 'shop')), join(folder, 'bank.ts')];
  const servers = [];
  const start = async (plugins) => servers[servers.push(await createTestServer({ plugins })) - 1];
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));

  it('gives a plugin loaded by path its languages, assets, imports and injection', async () => {
    const server = await start(byPath);
    const kim = await server.join('Kim', { locale: 'de_de' });
    assert.deepEqual(await kim.run('/buy'), ['Verkauf 1, noch 6']);
    assert.deepEqual(await kim.run('/sign'), ['Open']);
  });

  it('shares no state of a plugin between servers, and lets a test reach it', async () => {
    const [first, second] = [await start(byPath), await start(byPath)];
    first.get(first.exportsOf('bank').Vault).coins = 100;
    assert.deepEqual(await first.run('buy'), ['Sale 1, 99 left']);
    assert.deepEqual(await second.run('buy'), ['Sale 1, 6 left']);
    assert.throws(() => first.exportsOf('nobody'), /No plugin "nobody"/);
  });

  it("gives a module's services, and names one that nothing provides", async () => {
    const server = await start([]);
    assert.equal(server.get(Portals), server.get(Portals));
    assert.ok(server.get(Portals) instanceof Object);
    assert.throws(() => server.get(class Missing {}), /provides Missing/);
  });

  it('compiles a plugin again when it has changed', async () => {
    const own = temporaryFolder({ 'bank.ts': BANK });
    await start([join(own, 'bank.ts')]);
    writeFiles(own, { 'bank.ts': BANK.replace('7', '800') });
    const server = await start([join(own, 'bank.ts')]);
    assert.equal(server.get(server.exportsOf('bank').Vault).coins, 800);
  });

  it('starts at the same tick whether or not it had to compile', async () => {
    const plugins = [join(temporaryFolder({ 'bank.ts': BANK }), 'bank.ts')];
    const [compiled, recalled] = [await start(plugins), await start(plugins)];
    assert.equal(compiled.get(Scheduler).currentTick, recalled.get(Scheduler).currentTick);
  });

  it('keeps stores and data files over a restart, and removes the files at the end', async () => {
    const server = await start([...byPath, Counter]);
    const [note] = await server.run('note');
    await server.run('count');
    await server.restart();
    assert.deepEqual(await server.run('count'), ['2']);
    assert.equal(readFileSync(note, 'utf8'), 'kept');
    await server.stop();
    assert.ok(!existsSync(note));
  });

  it('refuses a misspelt option, which would leave a test with nothing to test', async () => {
    await assert.rejects(createTestServer({ plugin: [] }), /no option "plugin". It takes plugins/);
    const server = await createTestServer();
    await assert.rejects(server.join('Ada', { op: true }), /no option "op"/).finally(() => server.stop());
  });

  it('says why a plugin did not start', async () => {
    const broken = temporaryFolder({ 'broken.ts': 'export default class {' });
    await assert.rejects(start([join(broken, 'broken.ts')]), /"broken\.ts" did not start\.\nbroken\.ts:1:/);
    await assert.rejects(start([byPath[0]]), /"shop" did not start[^]*needs "bank"/);
    await assert.rejects(start([join(broken, 'absent.ts')]), /There is no plugin at .*absent\.ts/);
  });

  it('lets a player break a block', async () => {
    const server = await start([]);
    const alex = await server.join('Alex');
    const { x, y, z } = alex.player.position;
    const under = { x: Math.floor(x) + 1, y: y - 1, z: Math.floor(z) };
    await alex.breakBlock(under);
    assert.equal(server.get(Universe).defaultWorld.getBlock(under.x, under.y, under.z).name, 'minecraft:air');
  });

  it('answers /tps for operators only', async () => {
    const server = await start([]);
    const lines = await server.run('tps');
    assert.match(lines[1], /^Last 60 s: [\d.]+ TPS; a tick took [\d.]+ ms/);
    assert.match(lines[3], /^Memory: [1-9]\d+ MB in all; the heap holds [1-9]\d* MB/);
    assert.doesNotMatch((await (await server.join('Alex')).run('/tps')).join(), /TPS/);
  });
});
