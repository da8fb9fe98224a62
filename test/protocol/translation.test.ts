import assert from 'node:assert/strict';
import { block, item, text } from '@froglight/api';
import { BLOCK_TYPES, STATE_COUNT, stateById, stateId } from '@froglight/api/host';
import { textToJson } from '../../src/protocol/text/text-json.js';
import { worldIdentifier } from '../../src/protocol/wire/identifier.js';
import { framesOf, itOnEveryVersion, NEWEST, OLDEST, simplify, VERSIONS } from './support/codecs.js';

/** What a client makes of one of our states, by its own data. */
function seenAs(version, state) {
  const id = version.tables.states[stateId(state)];
  const { name, minStateId, states } = version.data.blocksByStateId[id];
  const properties = {};
  let offset = id - minStateId;
  for (const { name: key, type, values, num_values: count } of states.toReversed()) {
    properties[key] = (type === 'bool' ? ['true', 'false'] : values)[offset % count];
    offset = Math.floor(offset / count);
  }
  return { name, properties };
}

describe('translation to older versions', () => {
  it('leaves the states of the newest version as they are', () => {
    assert.equal(NEWEST.tables.states.length, STATE_COUNT);
    assert.ok(NEWEST.tables.states.every((id, state) => id === state));
  });

  itOnEveryVersion('keeps the name and properties of every block that the version has', (version) => {
    for (const { name, firstState, stateCount } of BLOCK_TYPES) {
      if (!version.data.blocksByName[name] || name === 'creaking_heart') continue;
      for (const state of [firstState, firstState + (stateCount >> 2), firstState + stateCount - 1].map(stateById)) {
        assert.deepEqual(seenAs(version, state), { name, properties: { ...state.properties } });
      }
    }
  });

  it('shows the nearest block, turned the same way', () => {
    const cases = [
      ['waxed_oxidized_copper_chest[facing=east,type=left]', 'chest[facing=east,type=left]'],
      ['exposed_copper_bars[north=true,waterlogged=true]', 'iron_bars[north=true,waterlogged=true]'],
      ['copper_wall_torch[facing=west]', 'wall_torch[facing=west]'],
      ['birch_shelf[facing=south]', 'birch_trapdoor[facing=south,open=true]'],
      ['leaf_litter[segment_amount=3]', 'pink_petals[flower_amount=3]'],
      ['note_block[instrument=trumpet,note=7]', 'note_block[instrument=harp,note=7]'],
    ];
    for (const [newer, older] of cases) {
      const expected = block(older);
      assert.deepEqual(seenAs(OLDEST, newer), {
        name: expected.name.slice(10),
        properties: { ...expected.properties },
      });
    }
    assert.equal(seenAs(OLDEST, 'iron_chain').name, 'chain');
    assert.equal(seenAs(OLDEST, 'creaking_heart[creaking_heart_state=awake]').properties.active, 'true');
  });

  it('shows the nearest item and entity that each version has', () => {
    const items = (name) => VERSIONS.map(({ tables, data }) => data.items[tables.itemIds.get(name)].name);
    assert.deepEqual([...new Set(items('copper_spear'))], ['stone_sword', 'copper_sword', 'copper_spear']);
    assert.equal(OLDEST.data.entities[OLDEST.tables.entities.get('happy_ghast').id].name, 'ghast');
  });

  it('gives worlds identifiers that are valid and distinct', () => {
    const identifiers = ['lobby', 'Lobby', 'lob by', 'lob_by', '世界', '界世', ''].map(worldIdentifier);
    assert.equal(new Set(identifiers).size, 7);
    for (const identifier of identifiers) assert.match(identifier, /^froglight:[a-z0-9_./-]+$/);
  });
});

describe('text', () => {
  const message = (content) => ({ type: 'message', text: content, actionBar: false });
  const sent = (version, content) => simplify(version.fields(message(content)).content);

  itOnEveryVersion("is written in Java's modified UTF-8", (version) => {
    const frames = framesOf(version.codec.configure(true).updates, message(text('\u{1F600}')));
    assert.ok(frames.includes(Buffer.from('eda0bdedb880', 'hex')));
  });

  itOnEveryVersion('has click and hover events in the form of the version', (version) => {
    const old = version.protocol === 769;
    const page = text('a').click('change_page', 2).hover('tip');
    assert.deepEqual(
      sent(version, page),
      old
        ? {
            text: 'a',
            clickEvent: { action: 'change_page', value: '2' },
            hoverEvent: { action: 'show_text', contents: { text: 'tip' } },
          }
        : {
            text: 'a',
            click_event: { action: 'change_page', page: 2 },
            hover_event: { action: 'show_text', value: { text: 'tip' } },
          },
    );
    const chain = sent(version, text('b').hover(item('iron_chain', { count: 2 })));
    const { id, count } = old ? chain.hoverEvent.contents : chain.hover_event;
    assert.deepEqual([id, count], [version.protocol >= 773 ? 'minecraft:iron_chain' : 'minecraft:chain', 2]);
  });

  it('names no item in JSON, where the version may be unknown', () => {
    assert.deepEqual(textToJson(text('a').bold().hover(item('mace')), 'en_us', 47), { text: 'a', bold: true });
  });
});
