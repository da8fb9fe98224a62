import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { nbt } from '@froglight/api';
import { performHere, remote } from '../../src/core/workers.js';
import { WorldFiles } from '../../src/storage/worlds/world-files.js';
import { describeWithShared, sharedPath } from '../support/shared-material.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { itOnEveryVersion, simplify } from './support/codecs.js';

/** The update for the first chunk of a sample that has this text in a block's NBT. */
async function chunkWith(sample, text) {
  const dir = temporaryFolder();
  cpSync(sharedPath(`samples/anvil/${sample}`), join(dir, 'worlds', 'map'), { recursive: true });
  const files = new WorldFiles({ dir }, { warn: assert.fail }, { module: (_, url) => remote(url, performHere) });
  const file = await files.open(files.find('map'), { readOnly: true });
  try {
    for (const { x, z } of await file.listChunks()) {
      const chunk = await file.readChunk(x, z);
      const found = chunk?.blockEntities.some((data) => nbt.stringify(data.nbt).includes(text));
      if (found) return { type: 'chunk', chunk, hasSkyLight: true };
    }
    assert.fail(`${sample} has no ${text}.`);
  } finally {
    await file.close();
  }
}

const shown = (version, update) =>
  version.fields(update).blockEntities.flatMap(({ nbtData }) => (nbtData ? simplify(nbtData) : []));

describeWithShared('imported maps', () => {
  let sign, head, banner;
  before(async () => {
    sign = await chunkWith('skywars-26.1.1', 'Classic Mode');
    head = await chunkWith('skywars-26.1.1', 'textures');
    banner = await chunkWith('village-1.20.4', 'rhombus');
  });

  itOnEveryVersion('show their signs, heads and banners', (version) => {
    const lines = shown(version, sign).flatMap(({ front_text: side }) => side?.messages ?? []);
    const parts = version.protocol === 769 ? lines.map((line) => JSON.parse(line)) : lines;
    assert.equal(parts.find(({ text }) => text === 'Classic Mode').color, '#D8A338');
    assert.equal(shown(version, head).find(({ profile }) => profile).profile.properties[0].name, 'textures');
    assert.deepEqual(shown(version, banner).find(({ patterns }) => patterns).patterns[0], {
      pattern: 'minecraft:rhombus',
      color: 'cyan',
    });
  });
});
