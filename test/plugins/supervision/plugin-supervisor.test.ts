import assert from 'node:assert/strict';
import { Command, Commands, inject, Logger, Plugin } from '@froglight/api';
import { createServer } from '../../../src/index.js';
import { eventually } from '../../support/eventually.js';
import { ServerProcess } from '../../support/server-process.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { answering, FolderServer, source } from '../folder-server.js';

const STUCK = {
  command: ['while (true) {}', /The command \/?command was stuck/],
  listener: ['this.events.on(Main, () => { for (;;); }); this.events.emit(this);', /The listener Main was stuck/],
  task: ['this.scheduler.every(1, function spin() { do {} while (true); });', /The task spin was stuck/],
  timer: ['setTimeout(() => { while (true) {} });', /The timer setTimeout was stuck/],
  awaited: ['await null; while (true) {}', /after an await/],
  starving: ['while (true) await null;', /after an await/],
  stubborn: ['while (true) try { while (true) {} } catch {}', /was stuck/],
  recursion: [
    'await null; const f = (n) => n < 2 ? n : g(n - 1) + g(n - 2); function g(n) { return f(n); } f(99);',
    /after an await/,
  ],
  chain: ['const again = () => { Promise.resolve().then(again); }; again();', /after an await/],
  regex: ['/(a+)+$/.test("a".repeat(60) + "!");', /The command \/?regex was stuck/],
};

describe('the watchdog', () => {
  const config = { 'plugins.watchdog-seconds': 0.4, 'plugins.watch': false };
  let server;
  before(async () => {
    const files = Object.entries(STUCK).map(([id, [code]]) => [
      `plugins/${id}.ts`,
      source(id, `events = inject(Events); scheduler = inject(Scheduler);\n@Command('${id}') async run() { ${code} }`),
    ]);
    const patient = `@Command('patient') async run(sender) {
      for (const end = Date.now() + 600; Date.now() < end; ) await new Promise((resolve) => setTimeout(resolve, 5));
      sender.sendMessage('done');
    }`;
    const others = { 'plugins/patient.ts': source('patient', patient), 'plugins/fine.ts': answering('fine', `'fine'`) };
    server = await FolderServer.start({ ...Object.fromEntries(files), ...others }, { config });
  });
  after(() => server.stop());

  for (const [id, [code, message]] of Object.entries(STUCK)) {
    it(`names, interrupts and disables: ${code}`, async () => {
      await server.run(id);
      await server.waitFor(new RegExp(`Unloaded ${id}`));
      const { state, lastError } = server.plugins.get(id);
      assert.equal(state, 'failed');
      assert.match(lastError.message, message);
      assert.match(lastError.message, new RegExp(`^plugins/${id}.ts:6: `));
      assert.equal(await server.run('fine'), 'fine');
    });
  }

  it('leaves a long loop alone if it lets the server run', async () => {
    assert.equal(await server.run('patient'), 'done');
  });

  it('lets an operator start the plugin again', async () => {
    assert.match(await server.run('plugin enable command'), /is enabled/);
  });

  it('names what it cannot interrupt', async () => {
    const body = `@Command('hang') async run() { await null;\n this.found = /(a+)+$/.test('a'.repeat(60) + '!'); }`;
    const dir = temporaryFolder({ 'plugins/hang.ts': source('hang', body) });
    const stuck = await ServerProcess.start({ dir, set: { ...config, 'plugins.editor-support': false } });
    try {
      await stuck.run('hang', /has been stuck for .*\n +at run \(plugins\/hang.ts:6:/);
    } finally {
      await stuck.stop('SIGKILL');
    }
  });

  it('never cuts the log off in the middle of a write', async () => {
    const spin = (ms) => {
      for (const end = performance.now() + ms; performance.now() < end;);
    };
    @Plugin({ id: 'late', version: '1.0.0' })
    class Late {
      log = inject(Logger);
      @Command('late') late() {
        spin(260);
        for (this.log.info('slow disk'); ;) this.log.info('and on');
      }
    }
    let [unfinished, lines] = [0, 0];
    const onLog = ({ message }) => {
      unfinished++;
      if (message === 'slow disk') spin(300);
      unfinished--;
      lines++;
    };
    const loopback = { 'server.host': '127.0.0.1', 'server.port': 0, 'auth.mode': 'offline' };
    const settings = { ...config, ...loopback, 'worlds.world.generator': 'void' };
    const embedded = await createServer({ dir: temporaryFolder(), plugins: [Late], config: settings, onLog });
    await embedded.start();
    const commands = embedded.get(Commands);
    const outcome = await commands.run(commands.console, 'late');
    await embedded.stop();
    assert.deepEqual([outcome, unfinished], ['failed', 0]);
    assert.ok(lines < 10_100);
  });

  it('interrupts a plugin passed in code', async () => {
    @Plugin({ id: 'coded', version: '1.0.0' })
    class Coded {
      @Command('spin') spin() {
        for (;;);
      }
    }
    const embedded = await FolderServer.start({}, { config, plugins: [Coded] });
    try {
      await embedded.run('spin');
      await eventually(() => embedded.state('coded') === 'failed');
      assert.match(embedded.log, /spin was stuck[^]*plugin-supervisor.test.ts:\d+/);
    } finally {
      await embedded.stop();
    }
  });
});
