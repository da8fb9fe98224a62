import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markup } from '@froglight/api';
import { parse } from 'smol-toml';
import { ServerConfig } from '../../../src/server/config/server-config.js';
import { layers } from '../../../src/server/features.js';
import { temporaryFolder, writeFiles } from '../../support/temporary-folder.js';

describe('importing server.properties', () => {
  const sections = layers.flatMap(({ settings = [] }) => settings);
  const load = (dir) => new ServerConfig(sections, { dir, variables: {}, overrides: [] }).warnings.join('\n');
  const written = (dir) => parse(readFileSync(join(dir, 'config/server.toml'), 'utf8'));

  it('writes what has an equivalent, and names the rest without showing the password', () => {
    const dir = temporaryFolder({
      'server.properties': String.raw`motd=\u00a7aR&d <b>
        level-name=my map
        level-type=minecraft\:flat
        level-seed=-9223372036854775807
        gamemode=1
        view-distance=99
        online-mode=maybe
        enable-rcon=true
        rcon.password=hunter"2
        hardcore=true`,
    });
    const summary = load(dir);
    const { server, worlds, auth, rcon } = written(dir);
    assert.equal(String(markup(server.motd)), 'R&d <b>');
    assert.deepEqual(
      { ...worlds['my map'] },
      { generator: 'flat', seed: '-9223372036854775807', gamemode: 'creative' },
    );
    assert.deepEqual(
      [server['view-distance'], auth.mode, rcon.enabled, rcon.password],
      [8, 'online', true, 'hunter"2'],
    );
    assert.match(summary, /no equivalent: hardcore\.\n.*cannot be used: view-distance, online-mode\./);
    assert.doesNotMatch(summary, /hunter/);
  });

  it('fills an untouched file once, and never an edited one', () => {
    const dir = temporaryFolder();
    load(dir);
    for (const players of [5, 6]) {
      writeFiles(dir, { 'server.properties': `max-players=${players}` });
      assert.equal(load(dir) === '', players === 6);
      assert.equal(written(dir).server['max-players'], 5);
    }
    writeFiles(dir, { 'config/server.toml': '[server]\nmax-players = 3' });
    assert.match(load(dir), /is not imported/);
    assert.equal(written(dir).server['max-players'], 3);
  });
});
