import assert from 'node:assert/strict';
import { arg, block, CommandError, Commands, Universe } from '@froglight/api';
import fc from 'fast-check';
import { logText, useTestServers } from '../support/test-servers.js';

describe('command arguments', () => {
  const start = useTestServers();
  let server, commands, ann, bob, cid;

  before(async () => {
    server = await start();
    commands = server.get(Commands);
    [ann, bob, cid] = [await server.join('Ann'), await server.join('Bob'), await server.join('Cid')];
    for (const [index, { player }] of [ann, bob, cid].entries()) {
      await server.until(player.teleport({ x: index * 10, y: 100, z: 0 }, { yaw: index * 90, pitch: 0 }));
    }
    cid.player.setGameMode('creative');
  });

  /** The values that a handler gets, or else the first thing that the sender is told. */
  async function read(args, input, sender = ann) {
    let values;
    const command = commands.register('t', { args: [args].flat() }, (_sender, ...given) => (values = given));
    const [told] = await sender.run(`t ${input}`);
    command.dispose();
    return values ? (Array.isArray(args) ? values : values[0]) : told;
  }
  const names = async (input, sender?) => {
    const found = await read(arg.players('p'), input, sender);
    return Array.isArray(found) ? found.map(({ name }) => name).join() : found;
  };

  it('reads text', async () => {
    const args = [arg.word('a'), arg.string('b'), arg.rest('c')];
    assert.deepEqual(await read(args, String.raw`ü*  "x \"y\" \\" the  "rest"`), ['ü*', 'x "y" \\', 'the  "rest"']);
    assert.equal(await read(arg.string('b'), '""'), '');
    assert.match(await read(arg.string('b'), '"open'), /""open" is not valid for <b>\. Expected a word, or several/);
  });

  it('reads numbers within their bounds, and nothing that only JavaScript would', async () => {
    assert.deepEqual(await read([arg.integer('a'), arg.number('b'), arg.integer('c')], '-3 .5 0'), [-3, 0.5, 0]);
    assert.equal(
      await read(arg.integer('n', { min: 1, max: 5000 }), '5001'),
      '"5001" is not valid for <n>. Expected a whole number from 1 to 5000.',
    );
    for (const input of ['1.0', '1e3', '0x10', '9007199254740993'])
      assert.match(await read(arg.integer('n'), input), /not valid/);
    for (const input of ['NaN', 'Infinity', '9'.repeat(400)])
      assert.match(await read(arg.number('n'), input), /not valid/);
  });

  it('reads booleans, choices and durations', async () => {
    const args = [arg.boolean('a'), arg.choice('b', ['Red', 'blue']), arg.duration('c')];
    assert.deepEqual(await read(args, 'FALSE red 1d12h20t'), [false, 'Red', 129_601_000]);
    assert.match(await read(args, 'true green 1s'), /"green" .* Expected Red \| blue/);
    assert.match(await read(args, 'true red 15'), /"15" .* Expected a duration/);
  });

  it('fills in what is left out', async () => {
    assert.deepEqual(await read([arg.integer('a').default(0), arg.word('b').optional()], ''), [0, undefined]);
  });

  it('reads positions, relative and local ones too', async () => {
    assert.deepEqual(await read(arg.position('p'), '1 ~ ~-2.5', bob), { x: 1, y: 100, z: -2.5 });
    assert.deepEqual(await read(arg.position('p', { center: true }), '1 2 -3.0'), { x: 1.5, y: 2, z: -3 });
    assert.deepEqual(await read(arg.blockPosition('p'), '~-0.5 ~ 1.9'), { x: -1, y: 100, z: 1 });
    assert.deepEqual(await read(arg.position('p'), '^1 ^2 ^3'), { x: 1, y: 102, z: 3 });
    assert.deepEqual(await read(arg.blockPosition('p'), '^1.5 ^ ^2.5', bob), { x: 7, y: 100, z: 1 });
    assert.deepEqual(await read(arg.rotation('r'), '~180 100', bob), { yaw: -90, pitch: 90 });
    for (const input of ['1 2', '^ ~ ^', '1 2 40000000'])
      assert.match(await read(arg.position('p'), input), /three coordinates/);
  });

  it('reads worlds, blocks and items', async () => {
    assert.equal(await read(arg.world('w'), 'WORLD'), server.get(Universe).defaultWorld);
    assert.equal(await read(arg.block('b'), 'minecraft:oak_log[ axis = x ]'), block('oak_log', { axis: 'x' }));
    assert.equal((await read(arg.item('i'), 'diamond')).type, 'minecraft:diamond');
    assert.match(await read(arg.block('b'), 'oak_log[axis=w]'), /Expected oak_log\[axis=x\|y\|z\]/);
    for (const kind of ['world', 'block', 'item']) assert.match(await read(arg[kind]('x'), 'constructor'), /not valid/);
  });

  it('finds players by name and UUID, and profiles of the absent', async () => {
    assert.equal(await read(arg.player('p'), 'bob'), bob.player);
    assert.equal(await read(arg.player('p'), bob.player.uuid), bob.player);
    assert.match(await read(arg.player('p'), 'Dot'), /"Dot" .* a player who is online/);
    assert.match(await read(arg.player('p'), '@a'), /finds several/);
    assert.equal((await read(arg.profile('p'), 'Dot')).name, 'Dot');
    assert.equal((await read(arg.profile('p'), '@s')).uuid, ann.player.uuid);
  });

  it("understands the game's selectors", async () => {
    const cases = {
      '@a': 'Ann,Bob,Cid',
      '@e[type=minecraft:player]': 'Ann,Bob,Cid',
      '@s': 'Ann',
      '@p[name=!Ann]': 'Bob',
      '@a[ distance = 5..15 , ]': 'Bob',
      '@a[sort=furthest,limit=2]': 'Cid,Bob',
      '@a[gamemode=!creative,name=!"Bob"]': 'Ann',
      '@a[dx=12,dy=1,dz=1]': 'Ann,Bob',
      '@a[y_rotation=170..-170]': 'Cid',
      '@r[gamemode=creative]': 'Cid',
    };
    for (const [selector, expected] of Object.entries(cases)) assert.equal(await names(selector), expected, selector);
    assert.match(await names('@s[gamemode=creative]'), /No player was found/);
    assert.match(await names('@a[color=red]'), /no filter "color"/);
    assert.match(await names('@a[limit=0]'), /"limit=0" has a wrong value/);
    assert.match(await names('@z'), /a selector such as @p/);
  });

  it('lets only the permitted search from a point of their choice', async () => {
    assert.match(await names('@p[x=19,y=100,z=0]'), /permission to select by x/);
    await server.run('perm user allow Bob froglight.selector.coordinates');
    assert.equal(await names('@p[x=19,y=100,z=0]', bob), 'Cid');
  });

  it('runs custom parsers, async ones too, and tells a refusal from a fault', async () => {
    const parse = async (input) => {
      if (input === 'taken') throw new CommandError('That one is taken.');
      if (input === 'bug') throw new Error('secret detail');
      return input === 'ok' ? 0 : undefined;
    };
    const custom = arg.custom('c', { parse, expected: 'ok' });
    assert.deepEqual(await read([custom, arg.integer('n')], 'ok 2'), [0, 2]);
    assert.equal(await read(custom, 'no'), '"no" is not valid for <c>. Expected ok.');
    assert.equal(await read(custom, 'taken'), '"taken" is not valid for <c>. That one is taken.');
    assert.equal(await read(custom, 'bug'), 'That command failed. The server log says why.');
    assert.match(logText(server), /parse of <c> failed/);
  });

  it('answers any line without a fault', async () => {
    const kinds = [
      'word',
      'string',
      'integer',
      'boolean',
      'players',
      'world',
      'position',
      'rotation',
      'block',
      'duration',
    ];
    for (const kind of kinds) commands.register('any', { args: [arg[kind]('a'), arg.item('b')] }, () => {});
    const piece = fc.constantFrom(
      ...String.raw`@a @p [ ] , = ! .. ~ ^ " ' \ 1 - . d stone name distance __proto__ 😀`.split(' '),
      ' ',
    );
    const before = server.logs.length;
    const answers = fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
      const line = `/any ${pieces.join('')}`;
      assert.equal(await commands.run(ann.player, line), 'invalid');
      await ann.complete(line);
    });
    await fc.assert(answers, { seed: 1, numRuns: 200 });
    assert.deepEqual(server.logs.slice(before), []);
  });
});
