import assert from 'node:assert/strict';
import { EntityRemoveEvent, ProjectileHitEvent } from '@froglight/api';
import { useArena } from '../entity-arena.js';

describe('the physics of entities', () => {
  const arena = useArena();
  const { at, spawn } = arena;
  const set = ({ x, y, z }, block) => arena.world.setBlock(x, y, z, block);
  const rests = (entity) => !entity.stage.awake.has(entity);

  it('lands on the shapes of blocks, rests, and falls again when they go', async () => {
    set(at(2, 2), 'stone_slab');
    set(at(5, 5), 'oak_fence');
    const [pig, tnt, display] = [
      spawn('pig', at(2.5, 2.5, 30)),
      spawn('tnt', at(5.5, 5.5, 4)),
      spawn('item_display', at(8, 8, 4)),
    ];
    await arena.server.until(() => [pig, tnt, display].every(rests));
    assert.deepEqual(
      [pig, tnt, display].map(({ position }) => position.y - at(0, 0).y),
      [0.5, 1.5, 4],
    );
    assert.ok(pig.onGround);
    set(at(2, 2), 'air');
    await arena.server.until(() => pig.position.y === at(0, 0).y);
  });

  it('is stopped by a wall at any speed, and by the end of the loaded chunks', async () => {
    arena.world.fill({ min: at(6, 0), max: at(6, 4, 3) }, 'glass_pane');
    const [walled, free] = [2.5, 9].map((z) => spawn('pig', at(0.5, z), { velocity: { x: 9, y: 0.2, z: 0 } }));
    await arena.server.until(() => rests(walled) && rests(free));
    assert.ok(walled.position.x > 5 && walled.position.x < 6.5 && free.position.x > 9 && free.position.x < 16);
  });

  it('floats, and comes to rest at the surface', async () => {
    arena.world.fill({ min: at(1, 1), max: at(5, 5, 3) }, 'water');
    const pig = spawn('pig', at(3.5, 3.5));
    await arena.server.until(() => rests(pig), 400);
    assert.ok(pig.position.y > at(0, 0, 3).y && pig.position.y < at(0, 0, 4).y);
  });

  it('stands still while its world is paused, and is removed in the void', async () => {
    const removals = arena.record(EntityRemoveEvent);
    const pig = spawn('pig', at(0, 0, -20));
    const brief = spawn('marker', at(0, 0), { lifetime: 2 });
    arena.world.setPaused(true);
    await arena.server.tick(5);
    assert.deepEqual([pig.position, brief.removed], [at(0, 0, -20), false]);
    arena.world.setPaused(false);
    await arena.server.until(() => removals.length === 2);
    assert.deepEqual(
      removals.map(({ cause }) => cause),
      ['expired', 'void'],
    );
  });

  it('hits the first entity in its way, but not its shooter, and passes one when cancelled', async () => {
    const { player } = await arena.join();
    const [ghost, target] = [spawn('zombie', at(0.5, 4)), spawn('zombie', at(0.5, 6)), spawn('zombie', at(0.5, 7))];
    const hits = arena.record(ProjectileHitEvent, (event) => event.entity === ghost && event.cancel());
    const snowball = arena.entities.launch('snowball', player, { speed: 3 });
    await arena.server.until(() => snowball.removed);
    assert.deepEqual([hits.map(({ entity }) => entity), snowball.shooter], [[ghost, target], player]);
  });

  it('sticks an arrow in a block, short of what is behind it, until the block goes', async () => {
    set(at(5, 2, 1), 'stone');
    spawn('zombie', at(6.7, 2.5));
    const hits = arena.record(ProjectileHitEvent);
    const arrow = spawn('arrow', at(0.5, 2.5, 1.5), { velocity: { x: 8, y: 0, z: 0 } });
    await arena.server.tick(5);
    assert.deepEqual(
      hits.map(({ block }) => [block.position, block.face]),
      [[at(5, 2, 1), 'west']],
    );
    assert.ok(rests(arrow));
    set(at(5, 2, 1), 'air');
    await arena.server.until(() => hits.length === 2);
    assert.equal(hits[1].block.face, 'up');
  });
});
