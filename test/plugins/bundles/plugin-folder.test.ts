import assert from 'node:assert/strict';
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Universe } from '@froglight/api';
import { eventually } from '../../support/eventually.js';
import { answering, FolderServer, source } from '../folder-server.js';

describe('hot reload', () => {
  let server;
  before(async () => (server = await FolderServer.start()));
  after(() => server.stop());
  afterEach(() => delete globalThis.probe);

  /** Once a later change has been taken in, so have all before it. */
  let barriers = 0;
  const barrier = () =>
    server.change({ 'plugins/barrier.ts': source({ id: 'barrier', version: `0.0.${++barriers}` }) }, /oaded barrier/);

  it('reloads for an imported file, inside plugins/ or not', async () => {
    const imports = `import { a } from './a.js'; import { b } from '../../library/b.js';\n`;
    const files = { 'library/b.ts': 'export const b = 1;', 'plugins/parts/a.ts': 'export const a = 1;' };
    await server.change(
      { ...files, 'plugins/parts/index.ts': imports + answering('parts', '`${a}${b}`') },
      /Loaded parts/,
    );
    await server.change({ 'plugins/parts/a.ts': 'export const a = 2;' }, /Reloaded parts/);
    await server.change({ 'library/b.ts': 'export const b = 3;' }, /Reloaded parts/);
    assert.equal(await server.run('parts'), '23');
  });

  it('reloads for settings, but not for writing them itself, and undoes a wrong value', async () => {
    const plugin = answering(
      'tuned',
      'String(this.settings.size)',
      'settings = inject(PluginConfig).load({ size: 1 });',
    );
    await server.change({ 'plugins/tuned.ts': plugin }, /Loaded tuned/);
    await barrier();
    assert.doesNotMatch(server.log, /Reloaded tuned/);
    await server.change({ 'config/plugins/tuned.toml': 'size = 2' }, /Reloaded tuned/);
    const log = await server.change({ 'config/plugins/tuned.toml': 'size = "big"' }, /Restored tuned/);
    assert.match(log, /config\/plugins\/tuned.toml:1: .*previous version runs again/);
    assert.equal(await server.run('tuned'), '2');
  });

  it("reloads for language files and the operator's overrides", async () => {
    const plugin = answering('polite', `this.messages.t('hi')`, 'messages = inject(Messages);');
    await server.change({ 'plugins/polite/index.ts': plugin }, /Loaded polite/);
    await server.change({ 'plugins/polite/lang/en.properties': 'hi = hello' }, /Reloaded polite/);
    assert.equal(await server.run('polite'), 'hello');
    await server.change({ 'lang/polite/en.properties': 'hi = howdy' }, /Reloaded polite/);
    assert.equal(await server.run('polite'), 'howdy');
  });

  it('keeps or restores the previous version when the new one is no good', async () => {
    const save = (code, pattern) => server.change({ 'plugins/sturdy.ts': code }, pattern);
    await save(answering('sturdy', `'one'`), /Loaded sturdy/);
    await save('class {', /plugins\/sturdy.ts:1:.*keeps running/);
    assert.equal(await server.run('sturdy'), 'one');
    await save(
      answering({ id: 'sturdy', api: '>=99' }, `'two'`),
      /needs API >=99, but this server has API 1.*keeps running/,
    );
    assert.equal(await server.run('sturdy'), 'one');
    await save(
      answering('sturdy', `'three'`, 'enable() { throw new Error("no"); }'),
      /sturdy.ts:6: [^]*Restored sturdy/,
    );
    assert.equal(await server.run('sturdy'), 'one');
    await save(answering('sturdy', `'four'`), /Reloaded sturdy/);
    assert.deepEqual([await server.run('sturdy'), server.plugins.get('sturdy').lastError], ['four', undefined]);
  });

  it('takes dependents along', async () => {
    const base = (word, version = '1.0.0') => ({
      'plugins/base.ts': source({ id: 'base', version }, '', `export const word = '${word}';`),
    });
    const user = `import { word } from 'plugin:base';\n${answering({ id: 'user', depends: { base: '^1' } }, 'word')}`;
    await server.change({ 'plugins/user.ts': user }, /"user" needs "base" \^1, but it is not installed/);
    await server.change(base('one'), /Loaded user/);
    await server.change(base('two'), /Reloaded user/);
    assert.equal(await server.run('user'), 'two');
    await server.change(base('three', '2.0.0'), /but 2.0.0 is installed[^]*Unloaded user/);
    await server.change(base('four'), /Loaded user/);
    await server.change({ 'plugins/base.ts': null }, /Unloaded user/);
    assert.deepEqual([server.state('base'), server.state('user')], [undefined, 'blocked']);
  });

  it('survives saving by rename, and a copy that arrives in pieces', async () => {
    const path = join(server.dir, 'plugins/moved.ts');
    await server.change({ 'plugins/moved.ts': answering('moved', `'one'`) }, /Loaded moved/);
    const code = answering('moved', `'two'`);
    renameSync(path, `${path}~`);
    await sleep(100);
    writeFileSync(path, code.slice(0, -10));
    await sleep(100);
    appendFileSync(path, code.slice(-10));
    await eventually(async () => (await server.run('moved')) === 'two');
    assert.doesNotMatch(server.log, /Unloaded moved/);
  });

  it('lets a second bundle with an id take over when the first is deleted', async () => {
    await server.change({ 'plugins/first.ts': answering('rival', `'first'`) }, /Loaded rival/);
    await server.change(
      { 'plugins/second.ts': answering({ id: 'rival', version: '2.0.0' }, `'second'`) },
      /already taken/,
    );
    assert.equal(await server.run('rival'), 'first');
    await server.change({ 'plugins/first.ts': null }, /Reloaded rival 2.0.0/);
  });

  it('ends timers and lets all of a plugin be collected', async () => {
    globalThis.probe = { references: [], runs: {} };
    const plugin = source(
      'tidy',
      `constructor(readonly helper: Helper) {}
      @Command('tidy', { aliases: ['neat'] }) run() { throw new Error(String(data.length)); }
      @On(Ping) listen() {}
      @Every(1) task() { count('task'); }
      async enable() {
        probe.references.push(...[this, Main, Helper, Ping, data, count].map((thing) => new WeakRef(thing)));
        setInterval(() => count('interval'), 1);
        globalThis.setInterval(() => count('global'), 1);
        timers.setInterval(() => count('module'), 1);
        setTimeout(() => data, 3_600_000);
        const again = () => { count('immediate'); setImmediate(() => setTimeout(again, 1)); };
        again();
        void (async () => { for (;;) { await sleep(1); count('promise'); } })();
      }`,
      `import timers from 'node:timers'; import { setTimeout as sleep } from 'timers/promises';
      const data = new Array(1000).fill(1); class Ping {} @Service() class Helper {}
      const count = (name) => { probe.runs[name] = (probe.runs[name] ?? 0) + 1; };`,
    );
    await server.change({ 'plugins/tidy.ts': plugin }, /Loaded tidy/);
    await server.run('neat');
    await server.plugins.reload('tidy');
    await eventually(() => Object.keys(probe.runs).length === 6);
    await server.change({ 'plugins/tidy.ts': null }, /Unloaded tidy/);
    probe.runs = {};
    assert.equal(probe.references.length, 12);
    const alive = () => probe.references.flatMap((reference, index) => (reference.deref() ? [index] : []));
    await eventually(
      () => (gc(), alive().length === 0),
      () => `the collection of ${alive()}`,
      10,
    );
    assert.deepEqual(probe.runs, {});
    assert.match(await server.run('neat'), /Unknown command/);
  });

  it('hands a running match to the next version, through a rollback too', async () => {
    globalThis.probe = { classes: [] };
    const game = (enable) => ({
      'plugins/game.ts': answering(
        'game',
        '`${this.match.world.name} ${this.match.scores.get("a")}`',
        `universe = inject(Universe);
        handOver() { return this.match; }
        async enable(state) {
          probe.classes.push(new WeakRef(Match));
          const create = (name) => this.universe.createWorld(name, { generator: 'void', storage: 'memory' });
          if (!state) await create('spare');
          this.match = state ?? new Match(await create('arena'));
          this.match.scores.set('a', this.match.scores.get('a') + 1);
          ${enable}
        }`,
      ).replace('\n', `class Match { scores = new Map([['a', 0]]); constructor(public world) {} }`),
    });
    const universe = server.server.get(Universe);
    await server.change(game(''), /Loaded game/);
    const arena = universe.getWorld('arena');
    await server.change(game('// Edited.'), /Reloaded game/);
    await server.change(game('throw new Error("no");'), /Restored game/);
    assert.equal(await server.run('game'), 'arena 3');
    await eventually(() => !universe.getWorld('spare'));
    assert.equal(universe.getWorld('arena'), arena);
    await eventually(() => (gc(), probe.classes.filter((reference) => reference.deref()).length === 1), undefined, 10);
    await server.plugins.disable('game');
    await eventually(() => !universe.getWorld('arena'));
  });

  it('refuses to hand over a function, and starts afresh', async () => {
    const body = 'handOver() { return { list: [() => 1] }; } enable(state) { this.log.info(`got ${state}`); }';
    await server.change({ 'plugins/clingy.ts': source('clingy', body) }, /Loaded clingy/);
    const from = server.log.length;
    await server.plugins.reload('clingy');
    assert.match(server.log.slice(from), /state.list\[0\] is a function[^]*got undefined/);
  });
});
