import assert from 'node:assert/strict';
import { EntityAttackEvent, EntityDamageEvent, EntityDeathEvent, item } from '@froglight/api';
import { useArena } from '../../support/arena.js';

const config = { 'modules.combat.natural-healing': false };
const wear = ({ player }, material, properties) => {
  const pieces = { head: 'helmet', chest: 'chestplate', legs: 'leggings', feet: 'boots' };
  for (const [slot, piece] of Object.entries(pieces)) {
    player.inventory.setEquipment(slot, item(`${material}_${piece}`, properties));
  }
};

describe('blows', () => {
  const a = useArena({ config });
  const arm = async (type, properties) => {
    a.hold(a.ann, type, properties);
    await a.server.tick(30);
  };
  const strike = () => a.ann.attack(a.bob.player);

  it('harm by the weapon, throw the target away, show it, and wear the weapon', async () => {
    await arm('diamond_sword');
    const events = a.on(EntityDamageEvent);
    await strike();
    assert.equal(a.bob.client.received('health').at(-1).health, 13);
    assert.deepEqual([events[0].cause, events[0].attacker], ['player_attack', a.ann.player]);
    const { velocity } = a.bob.client.received('velocity').at(-1);
    assert.deepEqual([Math.round(velocity.x), velocity.y, velocity.z], [0, 0.4, 0.4]);
    for (const { client } of [a.ann, a.bob]) assert.equal(client.received('hurt')[0].entityId, a.bob.player.id);
    assert.equal(a.held(a.ann).damage, 1);
  });

  it('are weak until the weapon has recovered, and do nothing just after another', async () => {
    await arm('iron_axe');
    await strike();
    await strike();
    assert.equal(a.health(a.bob), 11);
    await a.server.tick(10);
    await strike();
    assert.equal(a.health(a.bob), 7.27);
  });

  it('are critical in a fall, and stronger with sharpness and strength', async () => {
    await arm('wooden_sword', { enchantments: { sharpness: 3 } });
    a.effects.give(a.ann.player, 'strength');
    for (const y of [0.4, 1, 0.8]) await a.ann.act({ type: 'move', position: a.at(0, y, 0), onGround: false });
    await strike();
    assert.equal(a.health(a.bob), 20 - (4 + 3) * 1.5 - 2);
    assert.equal(a.ann.client.received('gesture')[0].gesture, 'criticalHit');
  });

  it('are lessened by armour, protection and absorption, and wear the armour', async () => {
    wear(a.bob, 'diamond', { enchantments: { protection: 1 } });
    a.effects.give(a.bob.player, 'absorption');
    await arm('diamond_sword');
    assert.equal(a.bob.player.attributes.get('armor'), 20);
    await strike();
    assert.equal(a.health(a.bob), 20);
    assert.equal(a.vitals.getAbsorption(a.bob.player).toFixed(2), (4 - 7 * 0.27 * 0.84).toFixed(2));
    assert.equal(a.bob.player.inventory.getEquipment('chest').damage, 1);
  });

  it('spare players where PvP is off or in creative mode, and when either event is cancelled', async () => {
    a.world.setGameplay({ pvp: false });
    await strike();
    a.world.setGameplay({ pvp: true });
    a.bob.player.setGameMode('creative');
    await strike();
    a.bob.player.setGameMode('survival');
    const damages = a.on(EntityDamageEvent, (event) => event.cancel());
    await strike();
    a.on(EntityAttackEvent, (event) => event.cancel());
    await strike();
    assert.deepEqual([damages.length, a.health(a.bob), a.bob.client.received('velocity')], [1, 20, []]);
  });

  it('count where the target was within the round trip, but no longer ago than the cap', async () => {
    const landsAfter = async (ping, ticks) => {
      a.ann.client.ping = ping;
      await a.bob.move(a.at(0, 0, 2));
      await a.server.tick(20);
      await a.bob.move(a.at(0, 0, 4.2));
      await a.server.tick(ticks);
      const before = a.health(a.bob);
      await strike();
      return a.health(a.bob) < before;
    };
    assert.deepEqual([await landsAfter(0, 2), await landsAfter(0, 6), await landsAfter(200, 6)], [true, false, true]);
    assert.deepEqual([await landsAfter(5000, 9), await landsAfter(5000, 11)], [true, false]);
    a.ann.client.quality = { jitter: 0, stalls: 1, recentStall: 250 };
    assert.equal(await landsAfter(0, 6), true);
  });

  it('pass over a low wall but not through a high one', async () => {
    for (const x of [-1, 0, 1]) for (const y of [0, 1]) a.put(x, y, 1, 'glass');
    await strike();
    assert.equal(a.health(a.bob), 20);
    a.put(0, 1, 1, 'air');
    await a.server.tick(10);
    await strike();
    assert.equal(a.health(a.bob), 19);
  });

  it('kill a mob, which drops its loot and goes, and leave an NPC alone', async () => {
    await arm('netherite_axe');
    const deaths = a.on(EntityDeathEvent);
    const npc = a.entities.spawn('mannequin', a.world, a.at(-1, 0, 0));
    const pig = a.entities.spawn('pig', a.world, a.at(2, 0, 0));
    await a.ann.attack(npc);
    await a.ann.attack(pig);
    assert.deepEqual([a.health(npc), a.health(pig), deaths[0].killer], [20, 0, a.ann.player]);
    assert.match(a.drops().join(), /^[123] porkchop$/);
    await a.server.until(() => pig.removed, 30);
  });

  it("of a mob follow the world's difficulty", async () => {
    const goals = [{ type: 'attack', target: a.bob.player }];
    a.world.setGameplay({ difficulty: 'hard' });
    a.entities.spawn('zombie', a.world, a.at(0, 0, 3), { goals });
    await a.server.until(() => a.health(a.bob) < 20, 100);
    assert.equal(a.health(a.bob), 15.5);
    a.world.setGameplay({ difficulty: 'peaceful' });
    await a.server.tick(45);
    assert.equal(a.health(a.bob), 15.5);
  });

  it('come from arrows, which are used up, and snowballs, which only push', async () => {
    const events = a.on(EntityDamageEvent);
    a.hold(a.ann, 'snowball', { count: 2 });
    await a.ann.holdItem(1);
    await a.server.tick(12);
    assert.deepEqual([events[0].cause, a.health(a.bob), a.held(a.ann).count], ['thrown', 20, 1]);
    assert.equal(a.bob.client.received('velocity').at(-1).entityId, a.bob.player.id);
    a.hold(a.ann, 'bow');
    a.ann.player.inventory.set(5, item('arrow'));
    await a.ann.holdItem(20);
    await a.server.tick(2);
    assert.deepEqual([events[1].cause, events[1].attacker], ['arrow', a.ann.player]);
    assert.ok(a.health(a.bob) <= 14);
    assert.deepEqual([a.ann.player.inventory.get(5), a.held(a.ann).damage], [undefined, 1]);
  });
});

describe('blows in the classic style', () => {
  const a = useArena({ config: { ...config, 'modules.combat.style': 'classic' } });

  it('have no cooldown, and armour stops a fixed share', async () => {
    wear(a.bob, 'iron');
    a.hold(a.ann, 'diamond_sword');
    await a.ann.attack(a.bob.player);
    assert.equal(a.health(a.bob), 20 - 8 * 0.4);
    assert.equal(a.ann.player.attributes.get('attack_speed'), 100);
  });
});
