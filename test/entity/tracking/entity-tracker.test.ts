import assert from 'node:assert/strict';
import { item } from '@froglight/api';
import fc from 'fast-check';
import { OutputPace } from '../../../src/client/output-pace.js';
import { EntityTracker } from '../../../src/entity/tracking/entity-tracker.js';
import { useTestServers } from '../../support/test-servers.js';
import { assertSeenInPlace, offset, pictureOf } from '../client-picture.js';

describe('players seeing each other', () => {
  const start = useTestServers();
  const config = { 'players.check-movement': false };

  it('shows moves, head turns, stance, swings and equipment, also to a latecomer', async () => {
    const server = await start();
    const [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    ann.player.inventory.set(0, item('stick'));
    ann.player.inventory.setEquipment('head', item('iron_helmet'));
    await ann.act({ type: 'sneak', active: true }, { type: 'sprint', active: true });
    await ann.act({ type: 'swing', hand: 'off_hand' }, { type: 'swing', hand: 'off_hand' });
    await ann.move(offset(ann.player.position, 0.3), { yaw: 90, pitch: 10 });
    assert.equal(pictureOf(bob.client).entities.get(ann.player.id).headYaw, 90);
    assert.deepEqual(bob.client.received('swing'), [{ type: 'swing', entityId: ann.player.id, hand: 'off_hand' }]);
    assert.deepEqual(ann.client.received('swing'), []);
    for (const { client } of [bob, await server.join('Cat')]) {
      const { fields, items } = pictureOf(client).entities.get(ann.player.id);
      assertSeenInPlace(client, ann.player);
      assert.deepEqual([fields.pose, fields.shared_flags, fields.player_mode_customisation], ['crouching', 0x0a, 127]);
      assert.deepEqual([items.main_hand.type, items.head.type], ['minecraft:stick', 'minecraft:iron_helmet']);
    }
    ann.player.inventory.heldSlot = 1;
    await server.tick();
    assert.equal(pictureOf(bob.client).entities.get(ann.player.id).items.main_hand, undefined);
  });

  it('gives all viewers one batch and one spawn, and nothing when nobody moves', async () => {
    const server = await start();
    const crowd = [];
    for (const name of ['A1', 'A2', 'A3', 'A4']) crowd.push(await server.join(name));
    const firstSpawns = crowd.slice(1).map(({ client }) => client.received('spawnEntity')[0]);
    assert.equal(new Set(firstSpawns).size, 1);
    for (const { client, player } of crowd)
      client.act({ type: 'move', position: offset(player.position, 0.2), onGround: true });
    await server.tick();
    const last = crowd.map(({ client }) => client.received('moves').at(-1));
    assert.equal(new Set(last.map(({ batch }) => batch)).size, 1);
    assert.deepEqual(
      last.map(({ except }) => except),
      [[0], [1], [2], [3]],
    );
    const before = crowd[0].client.received('moves').length;
    await server.tick(5);
    assert.equal(crowd[0].client.received('moves').length, before);
  });

  it("thins out a crowd's moves while output is slow, spares a pair, and leaves everybody in place", async () => {
    const server = await start({ config });
    const everybody = [];
    while (everybody.length < 38) everybody.push(await server.join(`P${everybody.length}`));
    const [crowd, pair] = [everybody.slice(2), everybody.slice(0, 2)];
    for (const one of pair) await server.until(one.player.teleport(offset(one.player.position, 500)));
    await server.tick(2);
    Object.assign(server.life.component(OutputPace), { stride: 3, record() {} });
    const movesOf = (mover, { client }) =>
      client
        .received('moves')
        .flatMap(({ batch }) => batch.moves.filter(({ entityId }) => entityId === mover.player.id));
    const counts = () => [movesOf(crowd[1], crowd[0]).length, movesOf(pair[1], pair[0]).length];
    const before = counts();
    for (let step = 0; step < 12; step++) {
      for (const { client, player } of everybody)
        client.act({ type: 'move', position: offset(player.position, 0.2), onGround: true });
      await server.tick();
    }
    assert.deepEqual(counts(), [before[0] + 4, before[1] + 12]);
    const late = await server.join('Late');
    await server.tick(3);
    for (const { player } of crowd.slice(1))
      for (const { client } of [crowd[0], late]) assertSeenInPlace(client, player);
  });

  it('spreads two steps that arrive just before a tick over two ticks', async () => {
    const server = await start();
    const [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    server.life.component(EntityTracker).isTickNear = () => true;
    const home = ann.player.position;
    const seen = () => Math.round((pictureOf(bob.client).entities.get(ann.player.id).x - home.x) * 10) / 10;
    await ann.act(...[0.2, 0.4].map((dx) => ({ type: 'move', position: offset(home, dx), onGround: true })));
    assert.equal(seen(), 0.2);
    await server.tick();
    assert.equal(seen(), 0.4);
  });

  it('holds back distant moves from a congested client, and then puts them right', async () => {
    const server = await start({ config: { ...config, 'server.view-distance': 6 } });
    const [slow, near, far] = [await server.join('Slow'), await server.join('Near'), await server.join('Far')];
    await far.move(offset(far.player.position, 70));
    slow.client.congested = true;
    const { x } = far.player.position;
    for (let step = 0; step < 25; step++)
      for (const one of [near, far]) await one.move(offset(one.player.position, 0.1));
    assertSeenInPlace(slow.client, near.player);
    assert.equal(pictureOf(slow.client).entities.get(far.player.id).x, x);
    slow.client.congested = false;
    await server.tick(20);
    assertSeenInPlace(slow.client, far.player);
  });

  it('ends with the near seen in place and the far unseen, whatever the moves and congestion', async () => {
    const server = await start({ config: { ...config, 'server.view-distance': 4 } });
    const crowd = [];
    for (const name of ['B1', 'B2', 'B3', 'B4']) crowd.push(await server.join(name));
    const length = fc.oneof(fc.integer({ min: -700, max: 700 }), fc.integer({ min: -4000, max: 4000 }));
    const step = fc.tuple(fc.nat(3), length, length, fc.boolean(), fc.boolean());
    const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 40 }), async (steps) => {
      for (const [index, dx, dz, congested, ticks] of steps) {
        const { client, player } = crowd[index];
        const { x, y, z } = offset(player.position, dx / 100, 0, dz / 100);
        client.congested = congested;
        client.act({ type: 'move', position: { x: x % 110, y, z: z % 50 }, onGround: true });
        if (ticks) await server.tick();
      }
      for (const { client } of crowd) client.congested = false;
      await server.tick(21);
      for (const viewer of crowd) {
        for (const { player } of crowd.filter((other) => other !== viewer)) {
          const apart = Math.max(
            ...['x', 'z'].map((axis) => Math.abs(player.position[axis] - viewer.player.position[axis])),
          );
          const seen = pictureOf(viewer.client).entities.has(player.id);
          if (seen || apart < 48) assertSeenInPlace(viewer.client, player);
          if (apart > 112) assert.equal(seen, false);
        }
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 15, endOnFailure: true });
  });

  it('shows a new skin, display name and game mode to everybody', async () => {
    const server = await start();
    const [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    const skin = { value: 'c2tpbg==', signature: 'c2ln' };
    ann.player.setSkin(skin);
    ann.player.setDisplayName('Queen');
    ann.player.setGameMode('spectator');
    await server.tick();
    for (const { client } of [ann, bob]) {
      const { profile, displayName, gameMode } = pictureOf(client).listed.get(ann.player.uuid);
      assert.deepEqual([profile.skin, String(displayName), gameMode], [skin, 'Queen', 'spectator']);
    }
    assert.equal(bob.client.received('spawnEntity').length, 2);
    assert.equal(pictureOf(bob.client).entities.get(ann.player.id).fields.shared_flags, 0x20);
    assertSeenInPlace(ann.client, bob.player);
    assert.throws(() => ann.player.setSkin({ value: 'https://example.org/skin.png' }), /Base64/);
  });
});
