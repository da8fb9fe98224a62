// Every file in samples/ exports a list of `{ update, fields }` or `{ update, check }`. `fields` is what the update's
// one packet must hold, or a function of the version that gives it. `check(packets, version)` asserts for itself.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { ENCODERS } from '../../src/protocol/encoders/index.js';
import { assertHas, itOnEveryVersion } from './support/codecs.js';

const files = readdirSync(new URL('samples/', import.meta.url));
const samples = (await Promise.all(files.map((file) => import(`./samples/${file}`)))).flatMap((file) => file.default);

describe('updates, as minecraft-protocol parses them', () => {
  for (const type of [...Object.keys(ENCODERS), 'moves']) {
    itOnEveryVersion(`sends ${type} with no bytes to spare`, (version) => {
      const own = samples.filter(({ update }) => update.type === type);
      assert.ok(own.length > 0, `Add a sample of "${type}" to a file in test/protocol/samples.`);
      for (const { update, fields, check } of own) {
        if (check) check(version.packets(update), version);
        else assertHas(version.fields(update), typeof fields === 'function' ? fields(version) : fields);
      }
    });
  }
});
