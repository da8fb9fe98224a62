import assert from 'node:assert/strict';
import { EntityAttackEvent } from '@froglight/api';
import { useArena } from '../entity-arena.js';

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);

describe('goals', () => {
  const arena = useArena({ 'entities.path-budget': 50 });
  const { at, spawn } = arena;
  const fill = (min, max, block) => arena.world.fill({ min, max }, block);
  const goTo = (point) => ({ type: 'custom', tick: (steering) => (steering.walkTo(point, 2), true) });

  it('walks round a wall, a fence and lava, and up steps', async () => {
    fill(at(0, -6), at(0, 0, 2), 'stone');
    fill(at(0, 1), at(0, 3), 'oak_fence');
    fill(at(0, 4, -1), at(0, 5, -1), 'lava');
    fill(at(0, -15), at(0, -7, 2), 'stone');
    fill(at(4, -1), at(6, 1), 'stone');
    fill(at(5, -1, 1), at(6, 1, 1), 'stone');
    const pig = spawn('pig', at(-4.5, 0.5), { goals: [goTo(at(6.5, 0.5, 2))] });
    let furthest = 0;
    await arena.server.until(() => {
      furthest = Math.max(furthest, pig.position.z);
      assert.ok(pig.position.y >= at(0, 0).y);
      return distance(pig.position, at(6.5, 0.5, 2)) < 0.5;
    }, 400);
    assert.ok(furthest > 6);
  });

  it('spreads searches over ticks, and is not held up by a hopeless one', async () => {
    spawn('pig', at(-10.5, -10.5), { goals: [goTo(at(0, 0, 40))] });
    const pigs = Array.from({ length: 20 }, (_, z) =>
      spawn('pig', at(-9.5, z - 9.5), { goals: [goTo(at(9.5, z - 9.5))] }),
    );
    const underWay = () => pigs.filter(({ position }) => position.x > -9.5).length;
    await arena.server.tick(6);
    assert.ok(underWay() > 0 && underWay() < 10, `${underWay()} are under way`);
    await arena.server.until(() => underWay() === 20, 30);
  });

  it('wanders within its range', async () => {
    const around = at(0.5, 0.5);
    const pig = spawn('pig', around, { goals: [{ type: 'wander', around, range: 4, pause: 0 }] });
    let furthest = 0;
    await arena.server.until(() => (furthest = Math.max(furthest, distance(pig.position, around))) > 2);
    for (let tick = 0; tick < 100; tick++) {
      await arena.server.tick();
      assert.ok(distance(pig.position, around) < 6);
    }
  });

  it('looks at the nearest player while it follows something else', async () => {
    await arena.join(at(-3.5, 0.5));
    const leader = spawn('marker', at(0.5, 7.5));
    const wolf = spawn('wolf', at(0.5, 0.5), {
      goals: [
        { type: 'look', range: 16 },
        { type: 'follow', target: leader },
      ],
    });
    await arena.server.tick(2);
    assert.equal(Math.round(wolf.rotation.yaw), 90);
    await arena.server.tick(80);
    assert.ok(Math.abs(distance(wolf.position, leader.position) - 2) < 0.5);
  });

  it('attacks at its pace, and leaves a player in creative mode to the next goal', async () => {
    const { player } = await arena.join();
    const blows = arena.record(EntityAttackEvent, (event) => event.cancel());
    let idle = 0;
    const goals = [
      { type: 'attack', cooldown: 10 },
      { type: 'custom', tick: () => ++idle > 0 },
    ];
    const zombie = spawn('zombie', at(6.5, 6.5), { goals });
    await arena.server.until(() => blows.length > 0, 200);
    await arena.server.tick(30);
    assert.deepEqual([blows.length, blows[0].attacker, blows[0].entity, idle], [4, zombie, player, 0]);
    player.setGameMode('creative');
    await arena.server.tick(20);
    assert.deepEqual([blows.length, idle], [4, 20]);
  });

  it('does not strike through a wall', async () => {
    await arena.join(at(0.7, 0.5));
    fill(at(1, -15), at(1, 15, 2), 'glass_pane');
    const blows = arena.record(EntityAttackEvent);
    spawn('zombie', at(1.9, 0.5), { goals: [{ type: 'attack' }] });
    await arena.server.tick(10);
    assert.equal(blows.length, 0);
  });
});
