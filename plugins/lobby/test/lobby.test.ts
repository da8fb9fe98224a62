import assert from 'node:assert/strict';
import { Combat, Entities, item, Portals, Universe } from '@froglight/api';
import { createTestServer } from 'froglight/testing';

const plugins = [new URL('..', import.meta.url)];

describe('lobby', () => {
  let server;
  const start = async (settings, config = {}) => {
    server = await createTestServer({ plugins, config, pluginConfig: { lobby: settings } });
  };
  const arrive = async (name, options = {}) => {
    const visitor = await server.join(name, options);
    await server.until(() => visitor.player.world.name === 'hub');
    await server.tick();
    return visitor;
  };
  const hub = () => server.get(Universe).getWorld('hub');
  const standing = (type) => server.get(Entities).find(hub(), { type });
  const below = ({ player: { position } }) => ({
    x: Math.floor(position.x),
    y: position.y - 1,
    z: Math.floor(position.z),
  });
  const blockAt = (world, { x, y, z }) => world.getBlock(x, y, z).name;

  afterEach(async () => {
    await server.stop();
    assert.deepEqual(
      server.logs.filter(({ level }) => level === 'warn' || level === 'error'),
      [],
    );
  });

  it('leaves the default world alone until it is configured', async () => {
    await start({});
    const alex = await server.join('Alex');
    const { world } = alex.player;
    const ground = below(alex);
    await alex.breakBlock(ground);

    assert.equal(blockAt(world, ground), 'minecraft:air');
    assert.equal(alex.hud.sidebar, undefined);
    assert.deepEqual(server.get(Universe).worlds, [world]);
    assert.deepEqual(server.get(Entities).find(world, { type: 'mannequin' }), []);
    assert.match((await alex.run('/lobby'))[0], /no lobby yet.*lobby\.toml/);
  });

  it('protects the lobby from all but builders, and visitors from harm and the void', async () => {
    await start({ world: 'hub' });
    const kim = await arrive('Kim');
    const floor = below(kim);
    const beside = { ...floor, x: floor.x + 2 };
    kim.player.setGameMode('creative');
    kim.player.inventory.set(0, item('stone'));
    await kim.breakBlock(floor);
    await kim.useBlock(beside);
    assert.equal(blockAt(hub(), floor), 'minecraft:smooth_quartz');
    assert.equal(blockAt(hub(), { ...beside, y: floor.y + 1 }), 'minecraft:air');

    await server.run('op Kim');
    await kim.breakBlock(beside);
    assert.equal(blockAt(hub(), beside), 'minecraft:air');

    kim.player.setGameMode('survival');
    assert.equal(server.get(Combat).damage(kim.player, 5), false);
    await server.until(kim.player.teleport({ x: 20, y: -63.5, z: 0 }));
    await server.tick();
    await kim.move({ x: 20, y: -65, z: 0 });
    assert.deepEqual(below(kim), floor);
  });

  it('has a guide who opens the menu, whose buttons run commands', async () => {
    const buttons = [
      { name: 'menu.play', icon: 'grass_block', command: 'lobby leave' },
      { name: '<red>Who is here', description: 'Everybody', command: 'list' },
    ];
    await start({ world: 'hub', buttons });
    const kim = await arrive('Kim', { locale: 'de_de' });
    await kim.move({ x: -1.5, y: 65, z: 2.5 });
    await kim.attack(standing('mannequin')[0]);
    assert.equal(kim.menu.title, 'Wähle ein Spiel');
    await kim.clickMenu('Who is here');
    assert.match(kim.messages.join('\n'), /: Kim$/);
    assert.equal(kim.menu, undefined);

    await kim.clickEntity(standing('mannequin')[0]);
    await kim.clickMenu('Erkunden');
    await server.until(() => kim.player.world.name === 'world');
  });

  it('shows its sidebar only in the lobby, which the portal leads out of and /hub back to', async () => {
    await start({ world: 'hub' });
    const alex = await arrive('Alex');
    const kim = await arrive('Kim');
    assert.equal(alex.hud.sidebar.lines[0], 'Online: 2');
    await kim.quit();
    assert.equal(alex.hud.sidebar.lines[0], 'Online: 1');

    await alex.move({ x: 0.5, y: 65, z: 7.5 });
    await server.until(() => alex.player.world.name === 'world' && !alex.hud.sidebar);
    assert.equal(alex.player.gameMode, 'survival');
    await alex.run('/hub');
    await server.until(() => alex.player.world.name === 'hub' && alex.hud.sidebar);
  });

  it('has one of everything after a reload, and keeps what builders changed', async () => {
    await start({ world: 'hub' });
    const alex = await arrive('Alex');
    hub().setBlock(1, 64, 1, 'gold_block');
    await server.run('plugin reload lobby');

    assert.equal(standing('mannequin').length, 1);
    assert.deepEqual(
      standing('text_display').map(({ metadata }) => String(metadata.text).split('\n')[0]),
      ['Welcome!'],
    );
    assert.equal(server.get(Portals).list().length, 1);
    assert.equal(alex.hud.sidebar.title, 'Lobby');
    assert.equal(hub().getBlock(1, 64, 1).name, 'minecraft:gold_block');
  });

  it('still has its guide after standing empty, and runs without the portals module', async () => {
    await start({ world: 'hub', sendOnJoin: false }, { 'modules.portals.enabled': false });
    assert.ok(server.logs.some(({ message }) => message.startsWith('The portals module is off')));
    await server.until(() => !hub().isChunkLoaded(-1, 0));
    const alex = await server.join('Alex');
    assert.equal(alex.player.world.name, 'world');
    await alex.run('/lobby');
    await server.until(() => alex.player.world === hub());
    assert.deepEqual(
      standing('mannequin').map(({ position }) => position),
      [{ x: -2.5, y: 65, z: 3.5 }],
    );
    assert.equal(blockAt(hub(), below(alex)), 'minecraft:smooth_quartz');
  });
});
