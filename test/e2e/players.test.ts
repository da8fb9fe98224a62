import assert from 'node:assert/strict';
import { joinBot } from '../support/bots.js';
import { eventually } from '../support/eventually.js';
import { ServerProcess } from '../support/server-process.js';

describe('players of the oldest and the newest version', () => {
  let server, old, recent;
  const seenBy = (viewer, other) => viewer.players[other.username]?.entity;

  before(async () => {
    server = await ServerProcess.start({ set: { 'server.view-distance': 2 } });
    old = await joinBot(server.port, 'Old', { version: '1.21.4' });
    recent = await joinBot(server.port, 'Recent', { version: '26.1' });
  });
  after(async () => {
    await Promise.all([old?.leave(), recent?.leave()]);
    await server?.stop();
  });

  it('see each other run, jump, turn, sneak, swing and chat, and are never put back', async () => {
    let corrections = 0;
    const show = async (actor, viewer) => {
      await eventually(
        () => seenBy(viewer, actor),
        () => 'the other player',
      );
      let swung = false;
      viewer.once('entitySwingArm', () => (swung = true));
      actor.on('forcedMove', () => corrections++);
      const start = actor.entity.position.clone();
      await actor.look(1, 0, true);
      for (const key of ['forward', 'sprint', 'jump']) actor.setControlState(key, true);
      await eventually(
        () => actor.entity.position.distanceTo(start) > 6,
        () => 'a run',
      );
      actor.clearControlStates();
      actor.setControlState('sneak', true);
      actor.swingArm();
      actor.chat('hello');
      const seen = seenBy(viewer, actor);
      const agrees = () => actor.entity.onGround && seen.position.distanceTo(actor.entity.position) < 0.01;
      await eventually(
        () => agrees() && swung && seen.metadata[0] === 2,
        () => `${seen.position} ${swung} ${seen.metadata}`,
      );
      assert.ok(Math.abs(seen.headYaw - 1) < 0.05);
      await viewer.waitForMessage(new RegExp(`^<${actor.username}> hello$`));
    };
    await Promise.all([show(old, recent), show(recent, old)]);
    assert.equal(corrections, 0);
  });

  it('see what the other holds, and no ghost after a second login', async () => {
    await server.run('gamemode creative Recent');
    await eventually(
      () => recent.game.gameMode === 'creative',
      () => 'creative mode',
    );
    const item = { itemCount: 1, itemId: recent.registry.itemsByName.diamond.id };
    const components = { addedComponentCount: 0, removedComponentCount: 0, components: [], removeComponents: [] };
    recent._client.write('set_creative_slot', { slot: 36, item: { ...item, ...components } });
    await eventually(
      () => seenBy(old, recent).heldItem?.name === 'diamond',
      () => 'the diamond',
    );

    recent = await joinBot(server.port, 'Recent', { version: '26.1' });
    await eventually(
      () => recent.health === 20,
      () => 'the health that makes a bot spawn',
    );
    const others = () => Object.values(old.entities).filter((entity) => entity !== old.entity);
    await eventually(
      () => others().some(({ id, heldItem }) => id === recent.entity.id && heldItem),
      () => 'the new entity',
    );
    assert.deepEqual(
      others().map(({ heldItem }) => heldItem.name),
      ['diamond'],
    );
    assert.deepEqual(Object.keys(old.players).sort(), ['Old', 'Recent']);
  });
});
