import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setting } from '@froglight/api';
import { defineSection } from '../../src/core/settings.js';
import { objectOverrides, textOverride } from '../../src/server/config/overrides.js';
import { mergeSections, ServerConfig, serverTemplate } from '../../src/server/config/server-config.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const server = defineSection('server', {
  viewDistance: setting.integer(8, { min: 2, max: 32, doc: 'In chunks.' }),
  motd: 'A "quoted" grüß 😀',
  hosts: ['a'],
  mode: setting.choice('online', ['online', 'offline']),
  password: setting.optional(setting.string('example', { secret: true, pattern: /\w+/ })),
});
const worlds = defineSection('', {
  worlds: setting.table(setting.section({ readOnly: false, seed: setting.optional(setting.string('1')) })),
});

function load(toml, { variables = {}, overrides = [] } = {}) {
  const dir = temporaryFolder(toml === undefined ? {} : { 'config/server.toml': toml });
  const config = new ServerConfig([server, worlds], { dir, variables, overrides });
  return { dir, warnings: config.warnings, server: config.get(server), worlds: { ...config.get(worlds).worlds } };
}

describe('server.toml', () => {
  it('is written with comments where it is missing, and reads back as the defaults', () => {
    const config = load(undefined);
    const written = readFileSync(join(config.dir, 'config/server.toml'), 'utf8');
    assert.match(
      written,
      /\[server\]\n# In chunks\.\nview-distance = 8\n[^]*# password = "example"[^]*# \[worlds\.NAME\]/,
    );
    assert.deepEqual(config.server, {
      viewDistance: 8,
      motd: server.schema.motd,
      hosts: ['a'],
      mode: 'online',
      password: undefined,
    });
    assert.deepEqual(config.warnings, []);
  });

  it('can be written with chosen values', () => {
    const config = load(
      serverTemplate(mergeSections([server, worlds]), { 'server.password': 'x', 'worlds.hub.seed': '7' }),
    );
    assert.deepEqual([config.server.password, config.worlds], ['x', { hub: { readOnly: false, seed: '7' } }]);
  });

  it('names the file, line, key and what is allowed, for every wrong value at once', () => {
    assert.throws(() => load('[server]\n\nview-distance = "far"\nmode = 3\npassword = "top secret"\n'), {
      message: [
        'config/server.toml:3: server.view-distance must be a whole number from 2 to 32, not "far".',
        'config/server.toml:4: server.mode must be one of "online", "offline", not 3.',
        'config/server.toml:5: server.password must be text that matches /\\w+/.',
      ].join('\n'),
    });
    assert.throws(() => load('[server]\nmotd = hello\n'), /server.toml:2: this is not valid TOML.*Check motd/);
    assert.throws(() => load('config-version = 2'), /has format 2, and this Froglight reads 1/);
  });

  it('suggests the nearest key for an unknown one', () => {
    assert.deepEqual(load('motd = "x"\n[server]\nview_distance = 4\n').warnings, [
      'config/server.toml:1: motd is not a setting, and is ignored. Did you mean server.motd?',
      'config/server.toml:3: server.view_distance is not a setting, and is ignored. Did you mean server.view-distance?',
    ]);
  });

  it('takes the name of a world with dots in it, quoted or not', () => {
    const config = load('[worlds."a-1.20.4"]\nseed = "7"\n[worlds.b.2]\nread-only = true\n[worlds.b.typo]\nsize = 1', {
      overrides: [textOverride('worlds.a-1.20.4.read-only', 'true', '--set')],
      variables: { FROGLIGHT_WORLDS_B_2_SEED: '9' },
    });
    assert.deepEqual(Object.keys(config.worlds).sort(), ['a-1.20.4', 'b', 'b.2']);
    assert.deepEqual(config.worlds['a-1.20.4'], { readOnly: true, seed: '7' });
    assert.deepEqual(config.worlds['b.2'], { readOnly: true, seed: '9' });
    assert.match(config.warnings.join(), /^\S+ worlds.b.typo is not a setting/);
  });

  it('takes a number in quotes, and points at a no-break space', () => {
    assert.equal(load('[server]\nview-distance = "12"').server.viewDistance, 12);
    assert.throws(() => load('[server]\nview-distance\u00a0= 12'), /server.toml:2: .*no-break space/);
  });

  it('points at the fence of a pasted code block', () => {
    assert.throws(() => load('# Mine\n```toml\n[server]\n```'), /server.toml:2: .*Delete the line/);
  });

  it('keeps the lines of a long text that look like comments', () => {
    assert.equal(load('[server]\n# Shown\nmotd = """Best\n#1 server"""').server.motd, 'Best\n#1 server');
  });

  it('keeps every digit of a 64-bit seed', () => {
    assert.equal(load('[worlds.a]\nseed = -9007199254740993').worlds.a.seed, '-9007199254740993');
  });

  it('lets variables override the file, and flags override both', () => {
    const config = load('[server]\nview-distance = 3\nmotd = "file"\n[worlds.My-Hub]\n', {
      variables: {
        FROGLIGHT_SERVER_VIEW_DISTANCE: '4',
        FROGLIGHT_SERVER_MOTD: 'env',
        FROGLIGHT_WORLDS_MY_HUB_READ_ONLY: 'true',
      },
      overrides: [textOverride('server.motd', 'true', '--set'), textOverride('server.hosts', 'b, c', '--set')],
    });
    assert.deepEqual([config.server.viewDistance, config.server.motd, config.server.hosts], [4, 'true', ['b', 'c']]);
    assert.equal(config.worlds['My-Hub'].readOnly, true);
    const overrides = objectOverrides({ server: { 'view-distance': 1 } }, 'config');
    assert.throws(() => load('', { overrides }), /config: server.view-distance must be .* not 1/);
  });

  it('reads what Windows editors save, and names a line that is in a code page', () => {
    const toml = '\uFEFF[server]\r\nmotd = "grüß"\r\n';
    for (const bytes of [Buffer.from(toml), Buffer.from(toml, 'utf16le'), Buffer.from(toml, 'utf16le').swap16()]) {
      assert.equal(load(bytes).server.motd, 'grüß');
    }
    assert.throws(() => load(Buffer.from(toml.slice(1), 'latin1')), /server.toml:2: this line is not UTF-8/);
  });
});

describe('settings that name blocks and items', () => {
  const arena = defineSection('arena', { floor: setting.block('stone'), tool: setting.item('stick') });
  const read = (toml) => {
    const dir = temporaryFolder({ 'config/server.toml': `[arena]\n${toml}` });
    return new ServerConfig([arena], { dir, variables: {}, overrides: [] }).get(arena);
  };

  it('take those that exist, and name the line of one that does not', () => {
    assert.deepEqual(read('floor = "oak_log[axis=x]"\ntool = "bow"'), { floor: 'oak_log[axis=x]', tool: 'bow' });
    assert.throws(() => read('floor = "bow"\ntool = "water"'), /:2: arena.floor must be a block.*\n.*:3: .* an item/);
  });
});
