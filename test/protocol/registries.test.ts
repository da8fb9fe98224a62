import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { GameRegistries } from '../../src/data/registries.js';
import { generalStatisticsOf } from '../../src/protocol/tables/statistic-ids.js';
import { describeWithShared, sharedPath } from '../support/shared-material.js';
import { chunkUpdate, readSections, uniform } from './support/chunks.js';
import { assertHas, framesOf, itOnEveryVersion, NEWEST, simplify } from './support/codecs.js';

const bare = (name) => name.replace('minecraft:', '');
const vanilla = (name) => JSON.parse(readFileSync(sharedPath(`reference/vanilla/${name}.json`), 'utf8'));

/** What a client is told while it is configured. */
function taught(version, codec, hasCorePack) {
  const packets = version.parse(codec.configure(hasCorePack).frames, 'configuration');
  assert.equal(packets.pop().name, 'finish_configuration');
  const byName = (list, key, pick) => Object.fromEntries(list.map((entry) => [bare(entry[key]), pick(entry)]));
  const tags = byName(packets.pop().params.tags, 'tagType', (each) =>
    byName(each.tags, 'tagName', (tag) => tag.entries),
  );
  const lists = packets.map(({ params }) => params);
  const entriesOf = ({ entries }) => entries.map(({ key, value }) => [bare(key), value && simplify(value)]);
  return { tags, registries: byName(lists, 'id', (list) => new Map(entriesOf(list))) };
}

/** NBT has no booleans, its floats have seven digits, and the library gives a long as two halves. */
function comparable(value) {
  return JSON.parse(JSON.stringify(value).replaceAll(/(?<="fixed_time":)\[0,(\d+)\]/g, '$1'), (_, each) =>
    typeof each === 'number' || typeof each === 'boolean'
      ? Number(Math.fround(Number(each)).toPrecision(Number.isInteger(each) ? 9 : 5))
      : each,
  );
}

describe('configuration', () => {
  itOnEveryVersion("opens with the brand and the core pack of each of the version's releases", (version) => {
    const [brand, , { params }] = version.parse(version.codec.greeting, 'configuration');
    assert.equal(brand.params.data.toString(), '\tFroglight');
    assert.deepEqual(
      params.packs.map((pack) => pack.version),
      version.version.releases,
    );
  });

  itOnEveryVersion('sends custom entries in full, even to a client that has the core pack', (version) => {
    const game = new GameRegistries();
    const climate = { temperature: 0.5, downfall: 0, precipitation: false };
    game.setBiome({
      name: 'test:glow',
      ...climate,
      fogColor: 0x10,
      particles: { particle: 'firefly', probability: 0.5 },
    });
    game.setBiome({ name: 'test:dusty', ...climate, particles: { particle: 'dust', probability: 0.5 } });
    game.setDimensionType({ name: 'test:low', minY: 16, height: 32, hasSkyLight: false, ambientLight: 1, sky: 'end' });
    const { registries } = taught(version, version.newCodec(game), true);

    const biomes = registries['worldgen/biome'];
    const { attributes, effects } = biomes.get('test:glow');
    const particle = attributes?.['minecraft:visual/ambient_particles'][0].particle ?? effects.particle.options;
    assert.equal(
      attributes?.['minecraft:visual/fog_color'] ?? effects.fog_color,
      version.protocol >= 774 ? '#000010' : 16,
    );
    assert.equal(particle.type, version.protocol === 769 ? 'minecraft:glow' : 'minecraft:firefly');
    assert.doesNotMatch(JSON.stringify(biomes.get('test:dusty')), /particle/);
    assert.deepEqual([biomes.has('plains'), biomes.get('plains'), biomes.size], [true, undefined, 67]);

    const low = registries.dimension_type.get('test:low');
    assertHas(low, { min_y: 16, height: 32, logical_height: 32, has_skylight: 0, ambient_light: 1 });
    assert.match(low.skybox ?? low.effects, /end$/);
  });

  it('encodes one chunk by the biomes that each client was sent', () => {
    const game = new GameRegistries();
    const codec = NEWEST.newCodec(game);
    const before = codec.configure(true);
    assert.equal(codec.configure(true), before);
    const update = chunkUpdate([{ biomes: uniform('test:late') }]);
    const biomeFor = ({ updates }) =>
      readSections(NEWEST.parse(framesOf(updates, update))[0].params.chunkData, 775)[0].biomes[0];
    const plains = biomeFor(before);

    game.setBiome({ name: 'test:late', temperature: 0, downfall: 0, precipitation: true });
    assert.deepEqual([biomeFor(codec.configure(false)), biomeFor(before)], [65, plains]);
  });
});

describeWithShared("configuration, beside the game's own lists", () => {
  itOnEveryVersion('has every registry entry, with its value', (version) => {
    const { registries } = taught(version, version.codec, false);
    const expected = vanilla(`${version.name}.entries`);
    assert.deepEqual(Object.keys(registries).sort(), Object.keys(expected).sort());
    for (const [registry, entries] of Object.entries(expected)) {
      if (registry === 'enchantment' && version.protocol < 774)
        for (const name in entries) delete entries[name].effects;
      assert.deepEqual(comparable(Object.fromEntries(registries[registry])), comparable(entries), registry);
    }
    assert.deepEqual([...registries['worldgen/biome'].keys()], vanilla(version.name).registries['worldgen/biome']);
    assert.deepEqual([...registries.enchantment.keys()], vanilla(version.name).registries.enchantment);
  });

  itOnEveryVersion('numbers the general statistics as the game does', ({ name, protocol }) => {
    assert.deepEqual(generalStatisticsOf(protocol), vanilla(name).staticIds.custom_stat);
  });

  itOnEveryVersion('has every tag that an entry names, and the right members in each that is not empty', (version) => {
    const { registries, tags } = taught(version, version.codec, true);
    const game = vanilla(version.name);
    const named = JSON.stringify(vanilla(`${version.name}.entries`)).match(/(?<="#minecraft:)[^"]+/g);
    const unbound = named.filter(
      (tag) => !Object.keys(game.tags).some((home) => game.tags[home][tag] && tags[home]?.[tag]),
    );
    assert.deepEqual(unbound, []);

    const { blocksArray, itemsArray } = version.data;
    const fixed = {
      block: blocksArray.map(({ name }) => name),
      item: itemsArray.map(({ name }) => name),
      ...game.staticIds,
    };
    const wrong = [];
    for (const [registry, own] of Object.entries(tags)) {
      const names = fixed[registry] ?? [...(registries[registry]?.keys() ?? [])];
      for (const [tag, ids] of Object.entries(own)) {
        const right = game.tags[registry][tag];
        if (!right || (ids.length === 0 && registry !== 'block')) continue;
        const sent = ids.map((id) => names[id]);
        const differing = [...right, ...sent].filter((name) => right.includes(name) !== sent.includes(name));
        if (differing.length > 0) wrong.push(`${registry} ${tag}: ${differing.join(' ')}`);
      }
    }
    assert.deepEqual(wrong, []);
  });

  itOnEveryVersion('numbers the types of block entity as the game does', (version) => {
    assert.deepEqual(version.tables.blockEntityTypes, vanilla(version.name).staticIds.block_entity_type);
  });
});
