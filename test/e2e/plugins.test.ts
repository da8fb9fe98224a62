import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { source } from '../plugins/folder-server.js';
import { joinBot } from '../support/bots.js';
import { eventually } from '../support/eventually.js';
import { ServerProcess } from '../support/server-process.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';

const GREETER = `import { AddPlayerToWorldEvent, arg, Command, Logger, On, Plugin, Store, text } from '@froglight/api';
import type { CommandSender, Player } from '@froglight/api';

@Plugin({ id: 'greeter', version: '1.0.0' })
export default class Greeter {
  constructor(private readonly store: Store, private readonly log: Logger) {}

  enable(): void {
    this.log.info('Ready to greet');
  }

  @On(AddPlayerToWorldEvent, { key: 'lobby' })
  async welcome({ player }: AddPlayerToWorldEvent): Promise<void> {
    const visits = await this.store.update<number>(\`visits/\${player.uuid}\`, (count = 0) => count + 1);
    player.sendMessage(text(\`Visit number \${visits}\`).color('#ffaa00'));
  }

  @Command('poke', {
    aliases: ['p'],
    permission: 'greeter.poke',
    args: [arg.player('target'), arg.integer('times', { min: 1, max: 5 }).default(1)],
  })
  poke(sender: CommandSender, target: Player, times: number): void {
    target.sendMessage(\`\${sender.name} poked you \${times} times\`);
  }
}
`;

describe('a plugin on a real server', () => {
  it("fails with a stack of its own frames, not the server's", async () => {
    const dir = temporaryFolder({
      'plugins/bad.ts': source('bad', `@Command('bad') run() { throw new Error('no'); }`),
    });
    const server = await ServerProcess.start({ dir });
    try {
      await server.run('bad', /Error: no\n +at \S+ \(plugins\/bad.ts:5:\d+\)\n.*That command failed/);
    } finally {
      await server.stop();
    }
  });

  it('is dropped in, run, edited and deleted while a player stays online', async () => {
    const server = await ServerProcess.start();
    const bot = await joinBot(server.port, 'Alice');
    try {
      let names = [];
      bot._client.on('declare_commands', ({ nodes, rootIndex }) => {
        names = nodes[rootIndex].children.map((child) => nodes[child].extraNodeData.name);
      });
      await server.run('op Alice', /Alice/);
      await server.run('world create lobby flat', /lobby/);

      writeFiles(server.dir, { 'plugins/greeter.ts': GREETER });
      await server.waitFor(/\[greeter\] Ready to greet/);
      await eventually(() => names.includes('poke') && names.includes('p'));
      await bot.run('/poke Alice 3', /Alice poked you 3 times/);
      assert.deepEqual(
        (await bot.tabComplete('/poke Al')).map(({ match }) => match),
        ['Alice'],
      );
      await bot.run('/world tp lobby', /Visit number 1/);

      writeFiles(server.dir, { 'plugins/greeter.ts': GREETER.replace('poked', 'nudged') });
      await server.waitFor(/Reloaded greeter/);
      await bot.run('/p Alice', /Alice nudged you 1 times/);

      rmSync(join(server.dir, 'plugins/greeter.ts'));
      await eventually(() => !names.includes('poke') && !names.includes('p'));
      await bot.run('/poke Alice', /Unknown command/);
      assert.doesNotMatch(server.output, /ERROR/);
    } finally {
      await bot.leave();
      assert.equal(await server.stop(), 0);
    }
  });
});

describe('errors that plugins leave uncaught, with two servers in a program', () => {
  const careless = source(
    'careless',
    `enable() { (globalThis.misbehave ??= []).push(AsyncResource.bind(() => {
      void (async () => { await null; throw new Error('rejected'); })();
      process.nextTick(() => { throw new Error('thrown'); });
      void Promise.reject('bare');
      void readFile(import.meta.url + '/none');
    })); }`,
    `import { AsyncResource } from 'node:async_hooks'; import { readFile } from 'node:fs/promises';`,
  );
  let dirs;
  before(() => (dirs = ['a', 'b'].map((name) => temporaryFolder({ [`plugins/${name}.ts`]: careless }))));
  const program = fileURLToPath(new URL('../fixtures/two-servers.js', import.meta.url));
  const run = (ending) =>
    spawnSync(process.execPath, [program, ending, ...dirs], { encoding: 'utf8', timeout: 50_000 });

  it('are blamed on the right plugin, and stopping leaves no listener or handle', () => {
    const { stdout, stderr, status } = run('stop');
    assert.equal(status, 0, stdout + stderr);
    for (const [index, name] of ['a', 'b'].entries()) {
      for (const report of [':6: .*rejected', ':7: .*thrown', ': .*bare', ': .*ENOENT']) {
        assert.match(stdout, new RegExp(`server ${index} \\[careless\\] plugins/${name}.ts${report}`));
      }
    }
    assert.match(stdout, /listeners left: 0/);
  });

  it("do not include the program's own", () => {
    const { stdout, stderr, status } = run('fail');
    assert.equal(status, 1);
    assert.match(stderr, /the host failed/);
    assert.doesNotMatch(stdout, /the host failed/);
  });
});
