import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  AllWorldsLoadedEvent,
  Command,
  Events,
  Every,
  inject,
  On,
  Plugin,
  PluginFiles,
  Plugins,
  Scheduler,
  Universe,
} from '@froglight/api';
import { temporaryFolder } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';

function recording(calls, id, manifest = {}, hooks = {}) {
  const type = class {};
  for (const hook of ['bootstrap', 'load', 'enable', 'disable']) {
    type.prototype[hook] = async () => {
      await Promise.resolve();
      calls.push(`${id}.${hook}`);
      return hooks[hook]?.();
    };
  }
  return Plugin({ id, version: '1.0.0', ...manifest })(type);
}

describe('plugins passed in code', () => {
  const start = useTestServers();

  it('run each phase in dependency order, and stop in reverse', async () => {
    const calls = [];
    const server = await start({ plugins: [recording(calls, 'b', { depends: { a: '*' } }), recording(calls, 'a')] });
    await server.stop();
    assert.equal(calls.join(' '), 'a.bootstrap b.bootstrap a.load b.load a.enable b.enable b.disable a.disable');
  });

  it('hear the world events of start-up, but run no task until they are enabled', async () => {
    const calls = [];
    @Plugin({ id: 'early', version: '1.0.0' })
    class Early {
      universe = inject(Universe);
      scheduler = inject(Scheduler);
      bootstrap() {
        calls.push(`${this.universe.worlds.length} worlds`);
      }
      @On(AllWorldsLoadedEvent) loaded() {
        calls.push('loaded');
      }
      async enable() {
        await this.scheduler.wait(3);
        calls.push('enabled');
      }
      @Every(1) tick() {
        calls.push('tick');
      }
    }
    await (await start({ plugins: [Early] })).tick();
    assert.deepEqual(calls.slice(0, 4), ['0 worlds', 'loaded', 'enabled', 'tick']);
  });

  it('go on when one fails, without those that need it', async () => {
    const plugins = [
      recording([], 'broken', {}, { enable: () => Promise.reject(new Error('no luck')) }),
      recording([], 'needy', { depends: { broken: '*' } }),
      recording([], 'easy', { softDepends: { broken: '*' } }),
      class Unmarked {},
    ];
    const server = await start({ plugins });
    const states = ['broken', 'needy', 'easy', 'Unmarked'].map((id) => server.get(Plugins).get(id).state);
    assert.deepEqual(states, ['failed', 'blocked', 'running', 'failed']);
    assert.match(server.get(Plugins).get('broken').lastError.message, /enable phase.*no luck/);
    assert.match(
      logText(server),
      /"needy" needs "broken" \*, but it has failed. "needy" stays off; 1 other plugin is running/,
    );
    assert.match((await server.run('plugins'))[0], /broken 1.0.0 \(failed\), easy 1.0.0, needy 1.0.0 \(blocked\)/);
  });

  it('are not waited for without end', async () => {
    const never = () => new Promise(() => {});
    const plugins = [recording([], 'slow', {}, { load: never }), recording([], 'clingy', {}, { disable: never })];
    const server = await start({ plugins, config: { 'plugins.hook-timeout-seconds': 0.02 } });
    await server.stop();
    assert.match(logText(server), /\[slow\].*load hook timed out after 0.02 seconds/);
    assert.match(logText(server), /\[clingy\].*\n.*disable hook timed out/);
  });

  it('are switched off and on with their dependents', async () => {
    const calls = [];
    const server = await start({ plugins: [recording(calls, 'a'), recording(calls, 'b', { depends: { a: '*' } })] });
    calls.length = 0;
    assert.match((await server.run('plugin disable a')).join('\n'), /a is disabled[^]*Stopped with it: b/);
    assert.deepEqual(calls, ['b.disable', 'a.disable']);
    assert.match(
      (await server.run('plugin info b')).join('\n'),
      /b 1.0.0: blocked\nNeeds: a \*\nLast error: .*is disabled/,
    );
    assert.match((await server.run('plugin reload a')).join(), /plugin enable a/);
    assert.match((await server.run('plugin enable a')).join(), /a 1.0.0 is enabled/);
    assert.deepEqual(
      [server.get(Plugins).get('b').state, server.get(Plugins).get('b').lastError],
      ['running', undefined],
    );
    assert.match((await server.run('plugin reload nobody')).join(), /no plugin "nobody"/);
  });

  it('are timed by listener, command and task, without what those set off', async () => {
    class Ping {}
    let listenerMs = 0;
    @Plugin({ id: 'caller', version: '1.0.0' })
    class Caller {
      events = inject(Events);
      @Command('ping') ping() {
        this.events.emit(new Ping());
      }
      @Every(1) pulse() {}
    }
    @Plugin({ id: 'heavy', version: '1.0.0' })
    class Heavy {
      @On(Ping) work() {
        for (const start = performance.now(); listenerMs < 20;) listenerMs = performance.now() - start;
      }
    }
    const server = await start({ plugins: [Caller, Heavy] });
    const before = performance.now();
    await server.run('ping');
    const elapsed = performance.now() - before;
    const [listener] = server.get(Plugins).get('heavy').timings;
    const command = server
      .get(Plugins)
      .get('caller')
      .timings.find(({ kind }) => kind === 'command');
    assert(listener.totalMs >= listenerMs && listener.totalMs + command.totalMs <= elapsed);
    const shown = (await server.run('plugin timings')).join('\n');
    for (const line of [/heavy \d+\.\d\d%\n.*listener Ping \(calls: 1,/, /command \/?ping/, /task pulse/])
      assert.match(shown, line);
    await server.tick(1200);
    assert.deepEqual(server.get(Plugins).get('heavy').timings, []);
  });

  it('get a data folder and their assets, and nothing beside them', async () => {
    const folder = temporaryFolder({ 'assets/a/b.txt': '\ufeffhi' });
    let files;
    const plugin = Plugin({ id: 'filer', version: '1.0.0', folder })(
      class {
        kept = (files = inject(PluginFiles));
      },
    );
    const dir = temporaryFolder();
    await start({ dir, plugins: [plugin] });
    assert.equal(files.dataPath('x/y.txt'), join(dir, 'data/plugins/filer/x/y.txt'));
    assert(existsSync(join(dir, 'data/plugins/filer/x')));
    assert.equal(await files.readAssetText('a/b.txt'), 'hi');
    await assert.rejects(files.readAsset('none.png'), /"filer" has no asset "none.png"/);
    await assert.rejects(files.readAsset('../index.ts'), /leads outside/);
    assert.throws(() => files.dataPath('../other'), /leads outside data\/plugins\/filer/);
  });
});
