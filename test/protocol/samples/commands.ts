import assert from 'node:assert/strict';

const PARSERS = [
  [{ kind: 'word' }, 'brigadier:string', 'SINGLE_WORD'],
  [{ kind: 'string' }, 'brigadier:string', 'QUOTABLE_PHRASE'],
  [{ kind: 'rest' }, 'brigadier:string', 'GREEDY_PHRASE'],
  [{ kind: 'boolean' }, 'brigadier:bool'],
  [{ kind: 'profile' }, 'minecraft:game_profile'],
  [{ kind: 'position' }, 'minecraft:vec3'],
  [{ kind: 'blockPosition' }, 'minecraft:block_pos'],
  [{ kind: 'rotation' }, 'minecraft:rotation'],
  [{ kind: 'block' }, 'minecraft:block_state'],
  [{ kind: 'item' }, 'minecraft:item_stack'],
  [{ kind: 'identifier' }, 'minecraft:resource_location'],
  [
    { kind: 'integer', min: 0 },
    'brigadier:integer',
    { flags: { unused: 0, max_present: 0, min_present: 1 }, min: 0, max: undefined },
  ],
  [
    { kind: 'number', max: 0.5 },
    'brigadier:double',
    { flags: { unused: 0, max_present: 1, min_present: 0 }, min: undefined, max: 0.5 },
  ],
  [
    { kind: 'entity', single: true, playersOnly: false },
    'minecraft:entity',
    { unused: 0, onlyAllowPlayers: 0, onlyAllowEntities: 1 },
  ],
];

function treeWith([argument, parser, properties]) {
  const shared = { name: 'value', argument, asksServer: true, executable: true, children: [] };
  const commands = ['a', 'b'].map((name) => ({ name, executable: false, children: [shared] }));
  return {
    update: { type: 'commandTree', commands },
    check([{ params }]) {
      const [a, b] = params.nodes[params.rootIndex].children.map((index) => params.nodes[index]);
      assert.deepEqual([a.extraNodeData.name, a.flags.has_command, params.nodes.length], ['a', 0, 4]);
      assert.deepEqual(a.children, b.children);
      const expected = { name: 'value', parser, properties, suggestionType: 'minecraft:ask_server' };
      assert.deepEqual(params.nodes[a.children[0]].extraNodeData, expected);
    },
  };
}

export default [
  ...PARSERS.map(treeWith),
  {
    update: { type: 'completions', id: 2, start: 6, length: 1, matches: ['Alex', '§cAlex', 'A\nlex'] },
    fields: { transactionId: 2, start: 6, length: 1, matches: [{ match: 'Alex', tooltip: undefined }] },
  },
];
