import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { ServerProcess } from '../support/server-process.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const SETTINGS_PLUGIN = `
  import { Logger, Plugin, PluginConfig, setting } from '@froglight/api';
  @Plugin({ id: 'fence', version: '1.2.3' })
  export default class Fence {
    constructor(config: PluginConfig, log: Logger) {
      const { radius, sign } = config.load({ radius: setting.integer(5, { min: 1, doc: 'In blocks.' }), sign: 'Keep out' });
      log.info(sign + ' within ' + radius);
    }
  }`;

describe('froglight start', () => {
  let server;
  before(async () => {
    const dir = temporaryFolder({ 'plugins/fence.ts': SETTINGS_PLUGIN });
    server = await ServerProcess.start({ dir, env: { FROGLIGHT_SERVER_MAX_PLAYERS: '7' } });
  });
  after(() => server.stop());

  it('says what it is, what it loaded and where it listens, and makes its folders', () => {
    assert.match(server.output, /Froglight \d+\.\d+\.\d+ .* 1\.21\.4 to 26\.1[^]*fence 1\.2\.3[^]*Listening on/);
    const made = readdirSync(server.dir);
    assert.deepEqual(
      ['config', 'data', 'lang', 'logs', 'worlds'].filter((folder) => !made.includes(folder)),
      [],
    );
  });

  it('starts every module without a complaint', async () => {
    await server.run('plugin info combat', /combat/);
    assert.doesNotMatch(server.output, /WARN|ERROR/);
  });

  it("writes a plugin's defaults to its file", () => {
    assert.match(server.output, /\[fence] Keep out within 5/);
    assert.match(readFileSync(join(server.dir, 'config/plugins/fence.toml'), 'utf8'), /# In blocks\.\nradius = 5\n/);
  });

  it('runs console commands under the settings of the environment', async () => {
    assert.match((await server.run('list', /.*online.*/))[0], /\b7\b/);
  });

  it('says in one line that a port is in use', async () => {
    const second = new ServerProcess({ set: { 'server.port': server.port } });
    assert.equal(await second.exited, 1);
    assert.match(second.output, new RegExp(`ERROR.*${server.port}.* in use.*\n$`));
  });

  it('refuses a wrong setting by file, line and key', async () => {
    const wrong = new ServerProcess({
      dir: temporaryFolder({ 'config/server.toml': '[server]\nmax-players = "many"\n' }),
    });
    assert.equal(await wrong.exited, 1);
    assert.match(wrong.output, /^config\/server\.toml:2: server\.max-players must be .*, not "many"\.\n$/);
  });

  it('outlives the end of its input, and stops cleanly on a signal', async () => {
    await server.run('version', /Froglight/);
    server.child.stdin.end('say last words\n');
    await server.waitFor(/last words/);
    const probe = connect(server.port, '127.0.0.1');
    await once(probe, 'connect');
    probe.destroy();
    assert.equal(await server.stop('SIGINT'), 0);
    assert.match(readFileSync(join(server.dir, 'logs/latest.log'), 'utf8'), /Listening on[^]*last words[^]*Stopped\n$/);
  });
});
