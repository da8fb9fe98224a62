import assert from 'node:assert/strict';
import { Effects, Entities, Events, item, PlayerMoveEvent } from '@froglight/api';
import { useTestServers } from '../../support/test-servers.js';
import { offset } from '../client-picture.js';

describe('checking moves', () => {
  const start = useTestServers();
  let server, ann, player, home, corrections;
  let lane = 0;

  before(async () => (server = await start({ config: { 'modules.combat.enabled': false } })));
  beforeEach(async () => {
    ann = await server.join(`Ann${++lane}`);
    player = ann.player;
    await server.until(player.teleport(offset(player.position, 0, 0, lane * 3)));
    await server.tick(5);
    home = player.position;
    const before = ann.client.received('teleport').length;
    corrections = () => ann.client.received('teleport').length - before;
  });
  afterEach(() => ann.quit());

  /** All in one tick, as after a stall. */
  const step = (dx, dy = 0) =>
    ann.client.act({ type: 'move', position: offset(player.position, dx, dy), onGround: false });
  const put = (dx, dy, block) => player.world.setBlock(Math.floor(home.x + dx), home.y + dy, Math.floor(home.z), block);

  /** The game's own arc, down to the height it began at. */
  function arc(forward, up) {
    for (let speed = up; speed > 0 || player.position.y > home.y; speed = (speed - 0.08) * 0.98) {
      const from = player.position;
      step(forward, Math.max(speed, home.y - from.y));
      if (corrections() > 0) return;
      assert.notEqual(player.position, from, 'the move was ignored');
    }
  }

  it('lets eight seconds of sprint jumps arrive at once', () => {
    for (let jump = 0; jump < 14; jump++) arc(0.36, 0.42);
    assert.equal(corrections(), 0);
    assert.ok(player.position.x > home.x + 55);
  });

  it('undoes a leap across the map, and a pace that nobody keeps up', async () => {
    step(50);
    step(1e9);
    assert.deepEqual([corrections(), player.position], [2, home]);
    for (let tick = 0; tick < 40; tick++) await ann.move(offset(home, (tick % 2) * 9));
    assert.ok(corrections() > 2);
  });

  it('undoes rising and hovering, unless the player may fly', () => {
    for (let move = 0; move < 6; move++) step(0, 0.4);
    assert.equal(corrections(), 1);
    step(0, 1);
    for (let move = 0; move < 45; move++) step(0.1);
    assert.equal(corrections(), 2);
    ann.client.act({ type: 'fly', active: true });
    assert.deepEqual([player.flying, ann.client.received('abilities').at(-1).flying], [false, false]);
    player.canFly = true;
    for (let move = 0; move < 60; move++) step(0, 0.4);
    assert.equal(corrections(), 2);
  });

  it('gives no new foothold to a player who is put back in the air', () => {
    for (let round = 0; round < 5; round++)
      for (const [dx, dy] of [
        [0, 1],
        [50, 0],
      ])
        step(dx, dy);
    assert.ok(player.position.y <= home.y + 1);
  });

  it('undoes steps into and through a wall, but lets a spectator pass and the buried out', () => {
    put(1, 0, 'stone');
    step(0.2);
    assert.equal(corrections(), 0);
    step(0.3);
    step(3);
    assert.equal(corrections(), 2);
    put(0, 0, 'stone');
    step(-1.5);
    player.setGameMode('spectator');
    step(2);
    assert.equal(corrections(), 2);
  });

  it('allows slabs, ladders, water and slime', () => {
    put(1, 0, 'stone_slab');
    step(0.6, 0.5);
    for (let y = 1; y < 9; y++) put(1, y, y < 5 ? 'ladder[facing=north]' : 'water');
    for (let move = 0; move < 70; move++) step(0, 0.1);
    put(-2, -1, 'slime_block');
    step(-2.6, home.y - player.position.y);
    arc(0, 1);
    assert.equal(corrections(), 0);
  });

  it('makes room for knockback, for a while', async () => {
    player.setVelocity({ x: 2, y: 9, z: 0 });
    assert.deepEqual(ann.client.received('velocity')[0].velocity, { x: 2, y: 3.9, z: 0 });
    arc(0.2, 3.9);
    assert.equal(corrections(), 0);
    await server.tick(120);
    arc(0, 3.9);
    assert.equal(corrections(), 1);
    assert.throws(() => player.setVelocity({ x: NaN, y: 0, z: 0 }), /NaN/);
  });

  it('allows the strongest speed and jump boost, until they have worn off', async () => {
    const effects = server.get(Effects);
    effects.give(player, 'speed', { level: 100 });
    for (let move = 0; move < 100; move++) await ann.move(offset(home, move % 2 ? 0 : 8));
    effects.clear(player);
    await server.tick(400);
    effects.give(player, 'jump_boost', { level: 127 });
    arc(0, 0.42 + 12.7);
    assert.equal(corrections(), 0);
    effects.clear(player);
    await server.tick(300);
    arc(0, 1);
    assert.equal(corrections(), 1);
  });

  it('allows strong levitation, and the rise that outlasts it', async () => {
    server.get(Effects).give(player, 'levitation', { level: 255, ticks: 40 });
    for (let speed = 0, tick = 0; speed >= 0; tick++) {
      speed = (tick < 40 ? speed + (0.05 * 255 - speed) * 0.2 : speed - 0.08) * 0.98;
      step(0, speed);
      await server.tick();
    }
    assert.equal(corrections(), 0);
    assert.ok(player.position.y > home.y + 600);
  });

  it('allows a glide, and its momentum once the wings are off', async () => {
    player.inventory.setEquipment('chest', item('elytra'));
    for (let move = 0; move < 60; move++) step(move % 2 ? -3 : 3, 0.2);
    player.inventory.setEquipment('chest', undefined);
    arc(0.1, 2);
    assert.equal(corrections(), 0);
  });

  it('lets a player stand on a boat, but not on a pig', () => {
    for (const [type, expected] of [
      ['oak_boat', 0],
      ['pig', 1],
    ]) {
      const floor = server.get(Entities).spawn(type, player.world, home);
      step(0, floor.boundingBox.max.y - player.position.y);
      for (let move = 0; move < 6; move++) step(0);
      floor.remove();
      assert.equal(corrections(), expected);
    }
  });

  it('leaves a rider alone, and lets a driven boat be thrown but not fly', async () => {
    const boat = server.get(Entities).spawn('oak_boat', player.world, home);
    boat.addPassenger(player);
    const steer = (dy) =>
      ann.client.act({
        type: 'moveVehicle',
        position: offset(boat.position, 0, dy),
        rotation: boat.rotation,
        onGround: false,
      });
    boat.setVelocity({ x: 0, y: 3, z: 0 });
    for (let speed = 3; speed > -1; speed -= 0.04) {
      steer(speed);
      step(0, speed);
    }
    assert.deepEqual([corrections(), ann.client.received('vehiclePosition').length], [0, 0]);
    steer(0.5);
    assert.equal(ann.client.received('vehiclePosition').length, 1);
    boat.remove();
  });

  it('ignores moves from before a teleport until the client confirms it', async () => {
    const stale = { type: 'move', position: offset(home, 0.1), onGround: true };
    await player.teleport(offset(home, 14));
    player.movement.accept(stale);
    step(0.1);
    assert.deepEqual([corrections(), player.position.x], [1, home.x + 14 + 0.1]);
  });

  it('puts a player back when a listener cancels their step', () => {
    const seen = [];
    const listener = server
      .get(Events)
      .on(PlayerMoveEvent, (event) => (seen.push([event.from, event.to]), event.cancel()));
    step(0);
    step(0.5);
    listener.dispose();
    assert.deepEqual([seen, player.position, corrections()], [[[home, offset(home, 0.5)]], home, 1]);
  });
});
