import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { Commands, Universe } from '@froglight/api';
import { parse } from 'dot-properties';
import { useTestServers } from './support/test-servers.js';
import '../plugins/essentials/test/essentials.test.js';
import '../plugins/lobby/test/lobby.test.js';
import '../plugins/spleef/test/spleef.test.js';

const IDS = ['essentials', 'lobby', 'spleef'];
const folderOf = (id) => new URL(`../plugins/${id}/`, import.meta.url);

describe('the example plugins together', () => {
  const start = useTestServers();

  it('start without a warning, a world or a name that another command has', async () => {
    const server = await start({ plugins: IDS.map(folderOf) });
    await server.join('Alex');
    await server.tick(40);
    assert.deepEqual(
      server.logs.filter(({ level }) => level === 'warn' || level === 'error'),
      [],
    );
    assert.deepEqual(
      server.get(Universe).worlds.map(({ name }) => name),
      ['world'],
    );

    const owners = new Map([
      ['poke', 'greeter'],
      ['p', 'greeter'],
    ]);
    for (const { owner, path, aliases } of server.get(Commands).list()) {
      for (const name of [path, ...aliases].map((words) => words.split(' ')[0])) {
        const rival = owners.get(name) ?? owner;
        if (IDS.includes(owner) || IDS.includes(rival)) assert.equal(rival, owner, `/${name}`);
        owners.set(name, owner);
      }
    }
  });

  for (const id of IDS) {
    it(`have every message of ${id}, with the same values, in each of the server's languages`, () => {
      const valuesByKey = (file) => {
        const patterns = Object.entries(parse(readFileSync(new URL(`lang/${file}`, folderOf(id)), 'utf8')));
        const general = patterns.filter(([key]) => !key.endsWith('_one'));
        return Object.fromEntries(general.map(([key, pattern]) => [key, pattern.match(/\{\w+\}/g)?.sort()]));
      };
      const files = readdirSync(new URL('../lang', import.meta.url)).filter((name) => name.endsWith('.properties'));
      for (const file of files) assert.deepEqual(valuesByKey(file), valuesByKey('en.properties'), file);
    });
  }
});
