import assert from 'node:assert/strict';
import { Combat, EntityDamageEvent, item, ItemDropEvent, PlayerDeathEvent, PlayerHungerEvent } from '@froglight/api';
import { PlayerJumpEvent, PlayerRespawnEvent, Universe } from '@froglight/api';
import { useArena } from '../../support/arena.js';
import { pluginOf } from '../../support/plugin-of.js';

async function fall(a, height, onGround = false) {
  await a.server.until(a.ann.player.teleport(a.at(0, height, 0)));
  for (let y = height - 1; y > 0; y--) await a.ann.act({ type: 'move', position: a.at(0, y, 0), onGround });
  await a.ann.move(a.at(0, 0, 0));
}

describe('life and death', () => {
  let combat;
  const a = useArena({
    plugins: [pluginOf('user', [Combat], (given) => (combat = given), { depends: { combat: '*' } })],
  });
  const hunger = (changes) => a.vitals.setHunger(a.ann.player, changes);
  const rejoin = async () => {
    await a.ann.quit();
    a.ann = await a.server.join(a.ann.player.name);
  };

  it('harms by the height of a fall, whatever the client says of the ground, but not in water', async () => {
    hunger({ food: 10 });
    await fall(a, 3);
    assert.equal(a.health(a.ann), 20);
    await fall(a, 8);
    assert.equal(a.health(a.ann), 15);
    await fall(a, 14, true);
    assert.equal(a.health(a.ann), 4);
    a.put(0, 0, 0, 'water');
    await fall(a, 20);
    assert.equal(a.health(a.ann), 4);
  });

  it('harms a mob that falls', async () => {
    const cow = a.entities.spawn('cow', a.world, a.at(3, 7, 0));
    await a.server.until(() => a.health(cow) < 10, 60);
    assert.equal(a.health(cow), 6);
  });

  it('kills in the void, blames who pushed, and tells each in their language', async () => {
    const german = await a.server.join('Deutsch', { locale: 'de_de' });
    await a.bob.attack(a.ann.player);
    a.ann.player.setGameMode('creative');
    await a.server.until(a.ann.player.teleport({ x: 8, y: -200, z: 8 }));
    await a.server.until(() => a.ann.player.dead, 80);
    const [ann, bob] = [a.ann.player.name, a.bob.player.name];
    assert.equal(a.bob.messages.at(-1), `${ann} died while fighting ${bob}`);
    assert.equal(german.messages.at(-1), `${ann} starb im Kampf gegen ${bob}`);
    await german.quit();
  });

  it('drops all that the dead had, once, and lets them do nothing until they respawn', async () => {
    const { player } = a.ann;
    await a.server.until(a.bob.player.teleport(a.at(6, 0, 6)));
    a.hold(a.ann, 'stone', { count: 3 });
    player.inventory.set(9, item('apple'));
    player.inventory.setEquipment('head', item('iron_helmet'));
    await a.ann.act({ type: 'clickWindow', window: 0, revision: 0, slot: 9, mode: 'pickUp', button: 0 });
    assert.deepEqual([combat.kill(player), combat.kill(player), combat.damage(player, 1)], [true, false, false]);
    await a.ann.move(a.at(1, 0, 0));
    await a.server.tick(40);
    assert.deepEqual(a.drops(), ['1 apple', '1 iron_helmet', '3 stone']);
    assert.deepEqual([player.position, a.held(a.ann)], [a.at(0, 0, 0), undefined]);
    assert.equal(String(a.ann.client.received('deathScreen')[0].message), `${player.name} died`);
    assert.ok(a.bob.client.received('removeEntities').at(-1).entityIds.includes(player.id));

    await a.ann.respawn();
    assert.deepEqual([player.dead, a.health(a.ann), player.world], [false, 20, a.world]);
    assert.equal(a.ann.client.received('respawn').at(-1).keepData, false);
    assert.equal(a.bob.client.received('spawnEntity').at(-1).entityId, player.id);
  });

  it('drops the cursor of a full inventory, even where players may not throw things away', async () => {
    const { inventory } = a.ann.player;
    inventory.set(9, item('diamond'));
    await a.ann.act({ type: 'clickWindow', window: 0, revision: 0, slot: 9, mode: 'pickUp', button: 0 });
    for (let slot = 0; slot < inventory.size; slot++) inventory.set(slot, item('shears'));
    a.on(ItemDropEvent, (event) => event.cancel());
    combat.kill(a.ann.player);
    assert.deepEqual([a.drops().length, a.drops()[0]], [37, '1 diamond']);
  });

  it('lets listeners change damage, prevent a death, keep the items and choose where to respawn', async () => {
    const { player } = a.ann;
    const world = a.server.get(Universe).defaultWorld;
    a.hold(a.ann, 'stone');
    a.on(EntityDamageEvent, (event) => (event.amount *= 10));
    const deaths = a.on(PlayerDeathEvent, (event) => {
      Object.assign(event, { cancelled: deaths.length === 1, keepInventory: true, message: undefined });
    });
    a.on(PlayerRespawnEvent, (event) => (event.to = { ...event.to, world, position: a.at(1, 0, 1) }));
    combat.damage(player, 2, { cause: 'magic' });
    assert.deepEqual([deaths[0].cause, a.health(a.ann)], ['magic', 20]);
    await a.server.run(`kill ${player.name}`);
    assert.deepEqual([deaths[1].cause, player.dead, a.drops()], ['generic_kill', true, []]);
    await a.ann.respawn();
    assert.deepEqual([player.world, player.position, a.held(a.ann).count], [world, a.at(1, 0, 1), 1]);
  });

  it('keeps health, hunger, effects and death over a rejoin', async () => {
    a.vitals.setHealth(a.ann.player, 7);
    hunger({ food: 9, saturation: 0 });
    a.effects.give(a.ann.player, 'speed', { level: 2, ticks: Infinity });
    a.effects.give(a.ann.player, 'wither', { ticks: 500 });
    await rejoin();
    assert.deepEqual(a.ann.client.received('health'), [{ type: 'health', health: 7, food: 9, saturation: 0 }]);
    assert.equal(a.ann.player.attributes.get('movement_speed').toFixed(2), '0.14');
    assert.equal(a.ann.client.received('effect')[0].effect.ticks, Infinity);
    await a.server.until(() => a.ann.player.dead, 400);
    await rejoin();
    assert.deepEqual([a.ann.player.dead, a.effects.list(a.ann.player)], [true, []]);
    await a.ann.respawn();
    assert.equal(a.health(a.ann), 20);
  });

  it('makes sprinting and jumping hungry work, unless a listener objects', async () => {
    const jumps = a.on(PlayerJumpEvent);
    const run = async () => {
      for (let step = 0; step < 12; step++) {
        await a.ann.act({ type: 'move', position: a.at(2, 0.42, 0), onGround: false });
        await a.ann.move(a.at(step % 5, 0, 0));
        await a.server.tick(8);
      }
    };
    hunger({ saturation: 0 });
    await a.ann.act({ type: 'sprint', active: true });
    await run();
    await run();
    const { food } = a.vitals.getHunger(a.ann.player);
    assert.deepEqual([food, jumps.length], [18, 24]);
    const events = a.on(PlayerHungerEvent, (event) => event.cancel());
    await run();
    assert.deepEqual([events.length, a.vitals.getHunger(a.ann.player).food], [1, food]);
  });

  it('heals the well fed at the cost of food, and starves the rest as far as the difficulty allows', async () => {
    a.vitals.setHealth(a.ann.player, 18);
    await a.server.tick(40);
    assert.equal(a.health(a.ann), 20);
    assert.ok(a.vitals.getHunger(a.ann.player).saturation < 5);
    a.vitals.setHealth(a.ann.player, 2);
    hunger({ food: 0 });
    await a.server.tick(170);
    assert.equal(a.health(a.ann), 1);
    await a.server.run(`difficulty hard ${a.world.name}`);
    await a.server.until(() => a.ann.player.dead, 90);
    assert.match(a.bob.messages.at(-1), /starved$/);
  });

  it('burns in lava unless fireproof, and drowns after fifteen seconds', async () => {
    const events = a.on(EntityDamageEvent);
    a.effects.give(a.ann.player, 'fire_resistance', { ticks: 20 });
    a.put(0, 0, 0, 'lava');
    await a.server.tick(19);
    assert.equal(events.length, 0);
    await a.server.until(() => events[0]?.cause === 'lava', 12);
    for (const y of [0, 1]) a.put(0, y, 0, 'water');
    await a.server.tick(295);
    assert.equal(events.length, 1);
    await a.server.until(() => events[1]?.cause === 'drown', 30);
    const air = () => a.ann.client.received('metadata').flatMap(({ fields }) => fields.air_supply ?? []);
    assert.deepEqual([air()[0], air().at(-1)], [290, 0]);
    a.put(0, 1, 0, 'air');
    await a.server.until(() => air().at(-1) === 300, 12);
  });

  it('poisons to half a heart, and heals or harms at once', async () => {
    const { player } = a.ann;
    hunger({ food: 10 });
    a.effects.give(player, 'instant_damage', { level: 2 });
    await a.server.tick(11);
    assert.equal(a.health(a.ann), 8);
    a.effects.give(player, 'poison', { level: 2, ticks: 120 });
    await a.server.tick(125);
    assert.equal(a.health(a.ann), 1);
    a.effects.give(player, 'instant_health');
    a.effects.give(player, 'regeneration', { ticks: 101 });
    await a.server.tick(160);
    assert.equal(a.health(a.ann), 7);
  });

  it('says what is wrong with a call', () => {
    assert.throws(() => combat.damage(a.ann.player, NaN), /from 0 up, not NaN/);
    assert.throws(() => combat.damage(a.ann.player, 1, { cause: 'boredom' }), /not "boredom"/);
    assert.throws(() => combat.heal('Ann'), /an entity or a player/);
    assert.throws(() => a.vitals.setHealth(a.ann.player, 0), /Combat.kill/);
  });
});

describe('a server without the combat module', () => {
  const a = useArena({ config: { 'modules.combat.enabled': false } });

  it('harms nobody', async () => {
    await a.bob.attack(a.ann.player);
    await fall(a, 10);
    assert.equal(a.health(a.ann), 20);
  });
});
