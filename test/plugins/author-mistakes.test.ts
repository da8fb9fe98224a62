import assert from 'node:assert/strict';
import { Command } from '@froglight/api';
import { FolderServer } from './folder-server.js';

/** The imports are on line 2, `top` on line 3 and the class body on line 6. */
function plugin(id, imports, body, { top = '', manifest = '' } = {}) {
  return `import { Plugin } from '@froglight/api';
import { ${imports} } from '@froglight/api';
${top}
@Plugin({ id: '${id}', version: '1.0.0', ${manifest} })
export default class Main {
${body}
}`;
}

const shop = (imports) => ({ top: `import { ${imports} } from 'plugin:bank';`, manifest: `depends: { bank: '*' }` });

const REFUSED = {
  decorator: [
    'Comand',
    `@Comand('x') x() {}`,
    /decorator.ts:2 imports "Comand", which "@froglight\/api" does not export. Did you mean "Command"\?/,
  ],
  event: ['On, PlayerJoinedEvent', '@On(PlayerJoinedEvent) x() {}', /Did you mean "PlayerJoinEvent"/],
  injected: ['Loger', 'constructor(log: Loger) {}', /injected.ts:2 imports "Loger".*"Logger"/],
  later: ['Markup as m', `unused() { return m('x'); }`, /imports "Markup".*Did you mean "markup"/],
  invented: ['JavaPluginLoader', 'x = JavaPluginLoader;', /does not export. "invented" stays off/],
  type: ['Player', 'is(x) { return x instanceof Player; }', /"Player", which is only a type.*isPlayer/],
  dependent: [
    '',
    'constructor(bank: Bnak) {}',
    /:3 imports "Bnak", which "plugin:bank" does not.*"Bank"/,
    shop('Bnak'),
  ],
  newer: ['Hovercraft', 'x = Hovercraft;', /\^1\.99\.0/, { manifest: `api: '^1.99.0'` }],
  permission: ['Command', `@Command('x', { permissions: 'a.b' }) x() {}`, /\/x has no option "permissions"/],
  key: ['On, BlockBreakEvent', `@On(BlockBreakEvent, { world: 'a' }) x() {}`, /no option "world". It takes key, /],
  bound: ['arg', `x = arg.integer('x', { maximum: 1 });`, /arg.integer has no option "maximum"/],
  command: ['Command', '@Command x() {}', /command.ts:\d+: .*@Command on x needs its arguments/],
  listener: ['On', '@On x() {}', /@On on x needs its arguments/],
  task: ['Every', '@Every x() {}', /@Every on x needs its arguments/],
  service: ['Service', '', /write @Service\(\)/, { top: '@Service class Bank {}' }],
  static: ['Command', `@Command('x') static x() {}`, /Main.x is static/],
};

describe("a new author's mistakes", () => {
  let server;
  before(async () => {
    const files = Object.entries(REFUSED).map(([id, [imports, body, , more]]) => [
      `plugins/${id}.ts`,
      plugin(id, imports, body, more),
    ]);
    const others = {
      'plugins/bank.ts': plugin('bank', '', '', {
        top: 'export class Bank {} export interface Coin {} export interface IBank {}',
      }),
      'plugins/alike.ts': plugin('alike', '', 'constructor(bank: IBank = {}) {}', shop('IBank')),
      'plugins/passing/index.ts': plugin('passing', 'Vec3', 'all = types;', {
        ...shop('Coin'),
        top: `${shop('Coin').top} import * as types from './types'; export { Coin, Vec3 };`,
      }),
      'plugins/passing/types.ts': `import { Box } from '@froglight/api'; export { Box };`,
      'plugins/unmarked.ts': plugin('unmarked', 'Command, Every, On, PlayerJoinEvent, Service', '', {
        top: `class Warps { @Command('warp') warp() {} @Every(1) tick() {} }
          class Base { @On(PlayerJoinEvent) joined() {} }
          @Service() class Homes extends Base { @Command('home') home() {} }
          export class ForOthers { @Every(1) tick() {} }`,
      }),
      'plugins/types.ts': plugin(
        'types',
        'Command, CommandSender, Vec3',
        `constructor(at: Vec3 = { x: 0, y: 0, z: 0 }) {}
        @Command('types') run(sender: CommandSender, coin: Coin) { sender.sendMessage(typeof api.Hovercraft); }`,
        { ...shop('Coin'), top: `${shop('Coin').top} import * as api from '@froglight/api';` },
      ),
      'plugins/bukkit.ts': plugin('bukkit', '', 'onEnable() {}'),
      'plugins/package.ts': plugin('package', '', 'x = text;', { top: `import { text } from 'froglight';` }),
      'plugins/main.js': `import { Plugn } from '@froglight/api';\nexport default Plugn({ id: 'main' })(class {});`,
    };
    const config = { 'plugins.watch': false, 'plugins.editor-support': false };
    server = await FolderServer.start({ ...Object.fromEntries(files), ...others }, { config });
  });
  after(() => server.stop());

  for (const [id, [, body, message, more]] of Object.entries(REFUSED)) {
    it(`are named: ${body || more.top}`, () => assert.match(server.plugins.get(id).lastError.message, message));
  }

  it('are named before the manifest is known', () => {
    assert.match(server.log, /plugins\/main.js:1 imports "Plugn".*Did you mean "Plugin"/);
    assert.match(server.log, /plugins\/package.ts:3:\d+: Plugins import "@froglight\/api"/);
  });

  it('do not include importing a type plainly, or asking whether an export exists', async () => {
    assert.equal(await server.run('types'), 'undefined');
  });

  it('do not include passing a type on, or an interface that is named like an export', () => {
    assert.deepEqual([server.state('passing'), server.state('alike')], [server.state('bank'), server.state('bank')]);
  });

  it('get a warning for decorated methods of a class that is no service', () => {
    assert.deepEqual(server.log.match(/\[\w+\] .* is not marked with @Service.*/g), [
      '[unmarked] Warps is not marked with @Service(), so its decorated methods never run: warp, tick.',
    ]);
  });

  it("get a warning for a hook under Bukkit's name", () => {
    assert.match(server.log, /\[bukkit\] The server never calls onEnable. The hook is named enable/);
  });

  it('include compiling standard decorators', () => {
    const decorate = Command('x') as (...args: unknown[]) => void;
    assert.throws(() => decorate(() => {}, { kind: 'method', name: 'x' }), /experimentalDecorators/);
  });
});
