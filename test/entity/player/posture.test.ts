import assert from 'node:assert/strict';
import { item } from '@froglight/api';
import { useArena } from '../entity-arena.js';

describe("a player's posture", () => {
  const arena = useArena();
  let ann, bob;
  beforeEach(async () => ([ann, bob] = [await arena.join(), await arena.join(arena.at(4.5, 4.5))]));

  const fieldsSeenBy = ({ client }) =>
    Object.assign(
      {},
      ...client
        .received('metadata')
        .filter(({ entityId }) => entityId === ann.player.id)
        .map(({ fields }) => fields),
    );
  const move = (x, up, onGround = true) => ann.client.act({ type: 'move', position: arena.at(x, 0.5, up), onGround });
  const put = (x, up, block) => arena.world.setBlock(x, arena.at(0, 0, up).y, 0, block);
  async function seen() {
    await arena.server.tick();
    const { pose, shared_flags } = fieldsSeenBy(bob);
    return [pose, shared_flags];
  }

  it('swims from a sprint under water until the water ends', async () => {
    for (const [x, up] of [
      [0, 0],
      [1, 0],
      [1, 1],
    ])
      put(x, up, 'water');
    ann.client.act({ type: 'sprint', active: true });
    assert.deepEqual(await seen(), ['standing', 0x08]);
    move(1.5, 0);
    move(0.5, 0);
    assert.deepEqual([await seen(), ann.player.swimming], [['swimming', 0x18], true]);
    assert.equal(ann.player.eyePosition.y, arena.at(0, 0, 0.4).y);
    move(-1.5, 0);
    assert.deepEqual(await seen(), ['standing', 0x08]);
  });

  it('crouches or crawls where there is no room to stand', async () => {
    put(1, 1, 'stone_slab[type=top]');
    put(2, 1, 'stone');
    move(1.5, 0);
    assert.deepEqual(await seen(), ['crouching', 0]);
    move(2.5, 0);
    assert.deepEqual([await seen(), ann.player.swimming], [['swimming', 0], false]);
  });

  it('glides only with an elytra, and tells the client when it has landed', async () => {
    move(0.5, 1, false);
    ann.client.act({ type: 'glide' });
    assert.deepEqual(await seen(), ['standing', 0]);
    ann.player.inventory.setEquipment('chest', item('elytra'));
    ann.client.act({ type: 'glide' });
    move(1.5, 0.9, false);
    assert.deepEqual(
      [await seen(), ann.player.gliding, fieldsSeenBy(ann).shared_flags],
      [['fall_flying', 0x80], true, 0x80],
    );
    move(2.5, 0);
    assert.deepEqual([await seen(), fieldsSeenBy(ann).shared_flags], [['standing', 0], 0]);
  });
});
