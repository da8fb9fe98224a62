import assert from 'node:assert/strict';
import { arg, CommandError, CommandEvent, Commands, Events, Messages, Scheduler } from '@froglight/api';
import { pluginOf } from '../support/plugin-of.js';
import { recordingSender } from '../support/recording-sender.js';
import { logText, useTestServers } from '../support/test-servers.js';

const say =
  (label) =>
  (sender, ...values) =>
    sender.sendMessage([label, ...values].join(' '));

const warps = pluginOf('warps', [Commands, Messages, Scheduler], (commands, messages, scheduler) => {
  messages.add('en', { about: 'Travels' });
  messages.add('de', { about: 'Reist' });
  commands.register('warp', { aliases: ['wp'], args: [arg.integer('number')], descriptionKey: 'about' }, say('number'));
  commands.register('warp', { args: [arg.word('name').suggest(() => ['home', 'hill', 'mine'])] }, say('name'));
  commands.register('warp', { args: [arg.word('name'), arg.boolean('all')], permission: 'warps.all' }, say('all'));
  commands.register('warp set', { aliases: ['setwarp'], playersOnly: true, args: [arg.word('name')] }, say('set'));
  commands.register('warp delete', { permission: 'warps.delete', args: [arg.word('name')] }, say('delete'));
  commands.register('home', {}, say('warps home'));
  commands.register('slow', {}, () => scheduler.wait(1_000_000));
});
const homes = pluginOf('homes', [Commands], (commands) => {
  commands.register('home', {}, say('homes home'));
  commands.register('version', {}, say('homes version'));
});

describe('running commands', () => {
  const start = useTestServers();
  let server, commands, ann;
  const treeOf = (player) => player.client.received('commandTree').at(-1).commands;
  const labelsOf = (player) => treeOf(player).map(({ name }) => name);

  before(async () => {
    server = await start({ plugins: [warps, homes] });
    commands = server.get(Commands);
    ann = await server.join('Ann');
  });

  it('tries overloads in order, after subcommands, under any alias and case', async () => {
    const cases = { 'warp 3': 'number 3', 'WP hill': 'name hill', 'wp  SET x ': 'set x', 'setwarp y': 'set y' };
    for (const [line, answer] of Object.entries(cases)) assert.deepEqual(await ann.run(line), [answer]);
  });

  it('says what is missing or too much, with the usage that the sender may use', async () => {
    assert.deepEqual(await ann.run('warp set'), ['<name> is missing. Expected some text.', 'Usage: /warp set <name>']);
    assert.deepEqual(await ann.run('warp a <red>b'), [
      'Expected the command to end before "<red>b".',
      'Usage: /warp <number>',
      'Usage: /warp <name>',
      'Usage: /warp set <name>',
    ]);
    assert.match(
      (await server.run('whitelist ad x')).join('\n'),
      /"ad" is not a subcommand[^]*\/whitelist add <targets>/,
    );
  });

  it('refuses what needs a permission or a player', async () => {
    for (const line of ['warp delete x', 'warp x true', 'stop', 'whitelist']) {
      assert.equal((await ann.run(line))[0], 'You do not have permission to do that.', line);
    }
    assert.deepEqual(await server.run('warp set x'), ['Only a player can do that.']);
  });

  it('suggests the nearest command that the sender may run', async () => {
    assert.deepEqual(await ann.run('wart'), ['Unknown command "/wart". Did you mean /warp?']);
    assert.deepEqual(await ann.run('stopp'), ['Unknown command "/stopp". Type /help for a list.']);
  });

  it('runs a line as any sender, and says how it ended', async () => {
    commands.register('refuse', {}, async () => Promise.reject(new CommandError('Not today.')));
    commands.register('crash', {}, () => null.oops);
    const sender = recordingSender(['warps.delete']);
    const lines = ['/warp delete x', 'refuse', 'crash', 'stop', 'nope', 'warp'];
    const outcomes = [];
    for (const line of lines) outcomes.push(await commands.run(sender, line));
    assert.deepEqual(outcomes, ['done', 'failed', 'failed', 'denied', 'unknown', 'invalid']);
    assert.deepEqual(sender.lines.slice(0, 3), [
      'delete x',
      'Not today.',
      'That command failed. The server log says why.',
    ]);
    assert.match(logText(server), /The command \/crash failed/);
    assert.doesNotMatch(logText(server), /refuse/);
  });

  it('lets a listener cancel or rewrite a line', async () => {
    const listener = server
      .get(Events)
      .on(CommandEvent, (event) => (event.command === 'warp' ? event.cancel() : (event.line = 'warp 1')), {
        key: 'world',
      });
    assert.deepEqual(await ann.run('warps:wp 2'), []);
    assert.deepEqual(await ann.run('anything'), ['number 1']);
    assert.deepEqual(await server.run('warp 2'), ['number 2']);
    listener.dispose();
  });

  it('completes names, subcommands and arguments that the sender may use', async () => {
    assert.deepEqual(await ann.complete('wa'), ['warp', 'warps:home']);
    assert.deepEqual(await ann.complete('wp '), ['hill', 'home', 'mine', 'set']);
    assert.deepEqual(await ann.complete('warp H'), ['hill', 'home']);
    assert.deepEqual(await ann.complete('warp x t'), []);
    assert.deepEqual(await ann.complete('op '), []);
    assert.deepEqual(await ann.complete('msg @a[gamemode=!c'), ['@a[gamemode=!creative']);
    assert.deepEqual(await ann.complete('msg a'), ['Ann']);
    const { start, length } = ann.client.received('completions').at(-1);
    assert.deepEqual([start, length], [5, 1]);
  });

  it('shows help in the language of the reader', async () => {
    const uwe = await server.join('Uwe', { locale: 'de_de' });
    assert.ok((await uwe.run('help')).includes('/warp [set] - Reist'));
    assert.deepEqual(await ann.run('help warp'), [
      '/warp <number> - Travels',
      '/warp <name>',
      '/warp set <name>',
      'Aliases: /wp, /setwarp',
    ]);
    assert.doesNotMatch((await ann.run('help')).join('\n'), /\/stop|\/wp/);
    assert.match((await ann.run('help stop'))[0], /no command called "stop"/);
  });

  it('describes every built-in command', () => {
    const builtIn = commands
      .list()
      .filter(({ path, owner }) => !/warps|homes/.test(owner) && !/refuse|crash/.test(path));
    assert.ok(builtIn.length > 30);
    for (const { usage, description } of builtIn) assert.match(String(description), /^[A-Z].* /, usage);
    const { usage, permission } = builtIn.find(({ path }) => path === 'kick');
    assert.deepEqual([usage, permission], ['/kick <targets> [reason]', 'froglight.command.kick']);
  });

  it('gives equal players one tree, and sends another when their rights change', async () => {
    const bob = await server.join('Bob');
    assert.equal(treeOf(bob), treeOf(ann));
    const sentToAnn = ann.client.received('commandTree').length;
    const children = () =>
      treeOf(bob)
        .find(({ name }) => name === 'wp')
        .children.map(({ name }) => name);
    assert.ok(!children().includes('delete') && !labelsOf(bob).includes('stop'));
    await server.run('perm user allow Bob warps.delete');
    assert.ok(children().includes('delete'));
    assert.equal(ann.client.received('commandTree').length, sentToAnn);
  });

  it('gives an alias the subcommands that come and go later', async () => {
    commands.register('mail', { aliases: ['m'] }, say('mail'));
    await server.tick();
    const later = commands.register('mail read', {}, say('read'));
    assert.deepEqual(await ann.run('m read'), ['read']);
    assert.equal(treeOf(ann).find(({ name }) => name === 'm').children.length, 1);
    later.dispose();
    assert.match((await ann.run('m read'))[0], /end before "read"/);
  });

  it('keeps sibling nodes apart, and shares what follows a choice', async () => {
    const letters = arg.choice('letter', ['a', 'b']);
    commands.register('fork', { args: [letters, arg.integer('a', { max: 1e12 }).optional()] }, () => {});
    commands.register('fork', { args: [arg.word('a')] }, () => {});
    await server.tick();
    const fork = treeOf(ann).find(({ name }) => name === 'fork');
    assert.deepEqual(
      fork.children.map(({ name, executable }) => [name, executable]),
      [
        ['a', true],
        ['b', true],
        ['a2', true],
      ],
    );
    assert.equal(fork.executable, false);
    assert.equal(fork.children[0].children, fork.children[1].children);
    assert.equal(fork.children[0].children[0].argument.max, undefined);
  });

  it('keeps both owners of a name reachable, and a reload does not swap them', async () => {
    assert.match(logText(server), /warn .*claim the command \/home.*\/warps:home/);
    const [winner] = await ann.run('home');
    await server.run(`plugin reload ${winner.split(' ')[0]}`);
    assert.deepEqual(await ann.run('home'), [winner]);
    assert.deepEqual(
      [...(await ann.run('warps:home')), ...(await ann.run('homes:home'))],
      ['warps home', 'homes home'],
    );
    assert.deepEqual(await ann.run('version'), ['homes version']);
    assert.match((await ann.run('froglight:version'))[0], /^Froglight /);
  });

  it('forgets the commands and aliases of a disabled plugin, and stops waiting for them', async () => {
    const slow = commands.run(ann.player, 'slow');
    await server.run('plugin disable warps');
    assert.equal(await slow, 'done');
    assert.deepEqual(
      labelsOf(ann).filter((name) => /warp|wp|:home/.test(name)),
      [],
    );
    assert.match((await ann.run('setwarp x'))[0], /^Unknown command/);
    assert.deepEqual(await ann.run('home'), ['homes home']);
  });

  it('refuses a declaration that no line could fit', () => {
    const declare = (path, options) => () => commands.register(path, options, () => {});
    assert.throws(declare('/x', {}), /without a slash/);
    assert.throws(declare('x', { args: [arg.rest('a'), arg.word('b')] }), /\/x: <b> cannot follow <a>/);
    assert.throws(declare('x', { args: [arg.word('a').optional(), arg.word('b')] }), /<b> must be optional/);
    assert.throws(declare('x', { args: ['a'] }), /must come from arg/);
    assert.throws(declare('x', { permission: 'a b' }), /joined by dots/);
  });
});
