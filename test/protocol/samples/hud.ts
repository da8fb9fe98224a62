import assert from 'node:assert/strict';
import { item, text } from '@froglight/api';
import { assertHas, simplify } from '../support/codecs.js';

const uuid = '01234567-89ab-4def-8123-456789abcdef';
const read = (tag) => simplify(tag).text;
const names = (packets) => packets.map(({ name }) => name);

const bar = {
  title: text('Boss'),
  progress: 0.5,
  color: 'red',
  segments: 12,
  darkenSky: true,
  music: false,
  fog: true,
};
const barChange = (change, fields) => ({
  update: { type: 'bossBar', uuid, change, look: bar },
  fields: { entityUUID: uuid, ...fields },
});

const team = {
  color: 'red',
  prefix: text('<'),
  suffix: text('>'),
  friendlyFire: false,
  seeInvisible: true,
  nameTags: 'own_team',
  collides: false,
};
const teamMode = (name, id, fields) => (version) => ({ mode: version.protocol >= 771 ? name : id, ...fields });

const node = { title: text('T'), description: text('D'), icon: item('diamond'), frame: 'goal', x: 1, y: 0.5, steps: 2 };
const nodes = [
  { ...node, id: 'froglight:1', parent: undefined, background: 'minecraft:block/stone' },
  { ...node, id: 'froglight:1/0', parent: 'froglight:1', icon: item('bread', { name: 'Loaf' }), frame: 'challenge' },
];

export default [
  {
    update: { type: 'title', title: text('Big'), subtitle: text('small'), fadeIn: 1, stay: 2, fadeOut: 3 },
    check([times, subtitle, title]) {
      assert.deepEqual(times.params, { fadeIn: 1, stay: 2, fadeOut: 3 });
      assert.deepEqual([subtitle.name, read(subtitle.params.text)], ['set_title_subtitle', 'small']);
      assert.deepEqual([title.name, read(title.params.text)], ['set_title_text', 'Big']);
    },
  },
  { update: { type: 'clearTitle' }, fields: { reset: true } },

  barChange('add', { action: 0, health: 0.5, color: 2, dividers: 3, flags: 5 }),
  barChange('remove', { action: 1 }),
  barChange('progress', { action: 2, health: 0.5 }),
  barChange('title', { action: 3 }),
  barChange('style', { action: 4, color: 2, dividers: 3 }),
  barChange('effects', { action: 5, flags: 5 }),
  {
    update: { type: 'bossBar', uuid, change: 'title', look: { ...bar, title: text('蛙'.repeat(30_000)) } },
    check([{ params }]) {
      const pieces = simplify(params.title).extra.map((piece) => piece.text);
      assert.equal(pieces.join(''), '蛙'.repeat(30_000));
    },
  },

  {
    update: { type: 'sidebar', change: 'add', title: text('Score') },
    check([objective, display]) {
      assertHas(objective.params, { action: 0, type: 0, number_format: 0 });
      assert.equal(read(objective.params.displayText), 'Score');
      assert.deepEqual(display.params, { position: 1, name: objective.params.name });
    },
  },
  { update: { type: 'sidebar', change: 'title', title: text('Score') }, fields: { action: 2, number_format: 0 } },
  { update: { type: 'sidebarRemove' }, fields: { action: 1 } },
  {
    update: { type: 'sidebarRow', row: 2, text: text('Line') },
    check([{ params }]) {
      assertHas(params, { itemName: 'row 2', value: 13 });
      assert.equal(read(params.display_name), 'Line');
    },
  },
  { update: { type: 'sidebarRow', row: 2, text: undefined }, fields: { entity_name: 'row 2' } },
  {
    update: { type: 'tabText', header: text('Top'), footer: text('End') },
    check: ([{ params }]) => assert.deepEqual([read(params.header), read(params.footer)], ['Top', 'End']),
  },

  {
    update: { type: 'team', change: 'add', id: 'red 1', look: team },
    check([{ params }], { protocol }) {
      const rules = { 769: ['hideForOtherTeams', 'never'], 770: [2, 1] }[protocol] ?? ['hide_for_other_teams', 'never'];
      assert.deepEqual([params.nameTagVisibility, params.collisionRule], rules);
      assert.deepEqual([read(params.prefix), read(params.suffix), params.formatting], ['<', '>', 12]);
      assert.equal(params.friendlyFire ?? params.flags._value, 2);
    },
  },
  {
    update: { type: 'team', change: 'look', id: 'red 1', look: { ...team, color: undefined } },
    fields: teamMode('change', 2, { formatting: 21 }),
  },
  { update: { type: 'teamJoin', id: 'red 1', members: ['Al'] }, fields: teamMode('join', 3, { players: ['Al'] }) },
  { update: { type: 'teamLeave', id: 'red 1', members: [uuid] }, fields: teamMode('leave', 4, { players: [uuid] }) },
  { update: { type: 'teamRemove', id: 'red 1' }, fields: teamMode('remove', 1, { team: 'red 1' }) },

  {
    update: { type: 'book', pages: [text('One'), text('Two')], offHand: item('shield') },
    check(packets, { data }) {
      assert.deepEqual(names(packets), ['set_player_inventory', 'open_book', 'set_player_inventory']);
      const [book, shield] = [packets[0].params.contents, packets[2].params.contents];
      const pages = book.components[0].data.pages.map(({ content }) => read(content));
      assert.deepEqual(pages, ['One', 'Two']);
      assert.deepEqual([data.items[book.itemId].name, data.items[shield.itemId].name], ['written_book', 'shield']);
    },
  },
  {
    update: {
      type: 'entitySound',
      sound: 'minecraft:ui.toast.in',
      category: 'music',
      entityId: 9,
      volume: 1,
      pitch: 2,
    },
    fields: { soundCategory: 'music', entityId: 9, volume: 1, pitch: 2 },
  },
  { update: { type: 'stopSound', sound: undefined }, fields: { flags: 0 } },
  { update: { type: 'stopSound', sound: 'minecraft:music.game' }, fields: { flags: 2, sound: 'minecraft:music.game' } },
  ...[undefined, text('Please')].map((prompt) => ({
    update: { type: 'resourcePack', uuid, url: 'https://example.com/a.zip', hash: '', required: true, prompt },
    fields: { uuid, url: 'https://example.com/a.zip', forced: true },
  })),
  { update: { type: 'resourcePackRemove', uuid }, fields: { uuid } },

  {
    update: { type: 'advancements', nodes },
    check([{ params }], { protocol }) {
      const [root, child] = params.advancementMapping.map(({ value }) => value);
      const texture = protocol >= 770 ? 'minecraft:block/stone' : 'minecraft:textures/block/stone.png';
      assertHas(root.displayData, { frameType: 2, backgroundTexture: texture, xCord: 1, yCord: 0.5 });
      assertHas(child, { parentId: 'froglight:1', requirements: [['0'], ['1']] });
      assertHas(child.displayData, { frameType: 1, backgroundTexture: undefined });
      assert.equal(child.displayData.flags.show_toast, 0);
    },
  },
  { update: { type: 'advancementRemove', id: 'froglight:1' }, fields: { reset: false, identifiers: ['froglight:1'] } },
  {
    update: { type: 'advancementProgress', steps: new Map([['froglight:1/0', 2]]) },
    check([{ params }]) {
      const done = params.progressMapping[0].value.map((step) => step.criterionIdentifier);
      assert.deepEqual(done, ['0', '1']);
    },
  },
  {
    update: { type: 'toast', title: text('Done'), icon: item('cake'), frame: 'task' },
    check([{ params: shown }, { params: removed }]) {
      const [root, toast] = shown.advancementMapping;
      assert.equal(toast.value.displayData.flags.show_toast, 1);
      assert.deepEqual([shown.progressMapping[0].key, removed.identifiers], [toast.key, [root.key]]);
    },
  },
  {
    update: {
      type: 'statistics',
      values: new Map(Object.entries({ 'mined/stone': 4, 'used/bow': 5, 'killed/pig': 6, play_time: 2 ** 40 })),
    },
    check([{ params }], { data }) {
      assert.deepEqual(params.entries.map(Object.values), [
        [0, data.blocksByName.stone.id, 4],
        [2, data.itemsByName.bow.id, 5],
        [6, data.entitiesByName.pig.id, 6],
        [8, 1, 2 ** 31 - 1],
      ]);
    },
  },
  {
    update: { type: 'statistics', values: new Map(Object.entries({ jump: 1, nautilus_one_cm: 2 })) },
    check([{ params }], { protocol }) {
      const ids = params.entries.map(({ statisticId }) => statisticId);
      assert.deepEqual(ids, protocol >= 774 ? [23, 22] : [protocol >= 771 ? 22 : 21]);
    },
  },
];
