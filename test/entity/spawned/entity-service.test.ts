import assert from 'node:assert/strict';
import {
  Entities,
  EntityAttackEvent,
  EntityInteractEvent,
  EntityRemoveEvent,
  inject,
  item,
  PlayerDismountEvent,
  Plugin,
  Plugins,
  Universe,
} from '@froglight/api';
import fc from 'fast-check';
import { useTestServers } from '../../support/test-servers.js';
import { knows, useArena } from '../entity-arena.js';

describe('entities', () => {
  const arena = useArena({ 'entities.max-per-world': 300 });
  const { at, spawn } = arena;

  it('shows a viewer the metadata, equipment and attributes that it was spawned with', async () => {
    const viewer = await arena.join();
    const sword = item('iron_sword');
    const options = {
      metadata: { baby: true, glowing: true },
      equipment: { main_hand: sword },
      attributes: { scale: 2 },
    };
    const zombie = spawn('zombie', at(3, 3), options);
    const last = (type) => viewer.client.received(type).findLast(({ entityId }) => entityId === zombie.id);
    assert.deepEqual(last('metadata').fields, { baby: true, shared_flags: 0x40 });
    assert.equal(last('equipment').items.main_hand, sword);
    assert.equal(last('attributes').attributes[0].base, 2);
    assert.ok(Math.abs(zombie.boundingBox.max.y - zombie.position.y - 1.95) < 1e-9);
    zombie.setMetadata({ glowing: undefined, onFire: true });
    await arena.server.tick();
    assert.deepEqual(last('metadata').fields, { shared_flags: 0x01 });
  });

  it('sends no attributes for what is not living, which would disconnect a client', async () => {
    const viewer = await arena.join();
    const display = spawn('text_display', at(3, 3), { attributes: { scale: 2 } });
    await arena.server.tick();
    assert.ok(!viewer.client.received('attributes').some(({ entityId }) => entityId === display.id));
  });

  it('applies modifiers in the order of the game, and tells a player their own', async () => {
    const { player, client } = await arena.join();
    player.attributes.setModifier('luck', 'a:total', { amount: 1, operation: 'add_multiplied_total' });
    player.attributes.setModifier('luck', 'a:base', { amount: 0.5, operation: 'add_multiplied_base' });
    player.attributes.setModifier('luck', 'a:value', { amount: 2 });
    assert.equal(player.attributes.get('luck'), 6);
    player.attributes.setModifier('luck', 'a:total', undefined);
    assert.equal(player.attributes.get('luck'), 3);
    assert.equal(client.received('attributes').at(-1).attributes[0].modifiers.length, 2);
  });

  it('names what is wrong with a spawn, and then spawns nothing', () => {
    assert.throws(() => spawn('pigg', at(0, 0)), /no type of entity called "pigg"/);
    assert.throws(() => spawn('player', at(0, 0)), /mannequin/);
    assert.throws(() => spawn('pig', { x: NaN, y: 0, z: 0 }), /NaN/);
    assert.throws(() => spawn('pig', at(0, 0), { metadata: { color: 'red' } }), /of pig have no "color"/);
    assert.throws(() => spawn('sheep', at(0, 0), { metadata: { color: 'mauve' } }), /color of sheep/);
    assert.throws(() => spawn('pig', at(0, 0), { goals: [{ type: 'fly' }] }), /goal's type/);
    assert.throws(() => spawn('pig', at(0, 0), { data: { 'a:b': new Map() } }), /Map/);
    assert.throws(() => spawn('pig', at(900, 0), { persistent: true }), /loadChunk/);
    assert.deepEqual(arena.entities.find(arena.world), []);
  });

  it('holds a world to its cap, and makes room as soon as one is removed', () => {
    const all = Array.from({ length: 300 }, () => spawn('marker', at(0, 0)));
    assert.throws(() => spawn('marker', at(0, 0)), /max-per-world/);
    all[0].remove();
    assert.ok(spawn('marker', at(0, 0)));
  });

  it('removes between ticks, but hides from look-ups at once', async () => {
    const viewer = await arena.join();
    const removals = arena.record(EntityRemoveEvent);
    const pig = spawn('pig', at(2, 2));
    assert.equal(arena.entities.get(pig.uuid.toUpperCase()), pig);
    pig.remove();
    pig.remove();
    assert.deepEqual([arena.entities.get(pig.id), knows(viewer, pig), removals.length], [undefined, true, 0]);
    await arena.server.tick();
    assert.deepEqual([knows(viewer, pig), removals.map(({ cause }) => cause)], [false, ['removed']]);
  });

  it('finds by box, radius and type what a scan of all would find', () => {
    const coordinate = fc.integer({ min: -400, max: 400 }).map((tenths) => tenths / 10);
    const point = fc.record({ x: coordinate, y: fc.integer({ min: 0, max: 8 }), z: coordinate });
    const types = ['pig', 'ender_dragon', 'marker'];
    const all = fc.sample(point, { seed: 1, numRuns: 200 }).map((position, index) => spawn(types[index % 3], position));
    const ids = (list) => list.map(({ id }) => id).sort();
    const property = fc.property(point, fc.nat(30), fc.constantFrom(undefined, ...types), (near, size, type) => {
      const box = { min: near, max: { x: near.x + size, y: near.y + 1, z: near.z + size } };
      const typed = all.filter((each) => !type || each.type === type);
      const inBox = ({ boundingBox: { min, max } }) =>
        ['x', 'y', 'z'].every((axis) => max[axis] >= box.min[axis] && min[axis] <= box.max[axis]);
      const inRadius = ({ position: { x, y, z } }) =>
        (x - near.x) ** 2 + (y - near.y) ** 2 + (z - near.z) ** 2 <= size ** 2;
      assert.deepEqual(ids(arena.entities.find(arena.world, { box, type })), ids(typed.filter(inBox)));
      assert.deepEqual(
        ids(arena.entities.find(arena.world, { near, radius: size, type })),
        ids(typed.filter(inRadius)),
      );
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it('follows an entity to another world', async () => {
    const viewer = await arena.join();
    const pig = spawn('pig', at(2, 2));
    const { defaultWorld } = arena.server.get(Universe);
    assert.equal(await arena.server.until(pig.teleport(at(100, 100), { world: defaultWorld })), true);
    assert.deepEqual(arena.entities.find(defaultWorld, { near: at(100, 100), radius: 1 }), [pig]);
    assert.deepEqual([arena.entities.find(arena.world, { type: 'pig' }), knows(viewer, pig)], [[], false]);
    pig.remove();
  });

  it('tells a viewer nothing of what is hidden from them, not even its moves', async () => {
    const [blind, other] = [await arena.join(), await arena.join()];
    const pig = spawn('pig', at(2, 2, 5));
    const secret = spawn('text_display', at(2, 2), { hidden: true });
    const wishes = [arena.entities.hide(pig, blind.player), arena.entities.hide(pig, blind.player)];
    arena.entities.show(secret, other.player);
    arena.entities.hide(other.player, blind.player);
    await arena.server.tick(5);
    const sawMove = ({ client }) =>
      client.received('moves').some(({ batch }) => batch.moves.some(({ entityId }) => entityId === pig.id));
    assert.deepEqual(
      [knows(blind, pig), knows(blind, secret), knows(blind, other.player), sawMove(blind)],
      [false, false, false, false],
    );
    assert.deepEqual([knows(other, pig), knows(other, secret), sawMove(other)], [true, true, true]);
    wishes[0].dispose();
    assert.equal(knows(blind, pig), false);
    wishes[1].dispose();
    assert.equal(knows(blind, pig), true);
  });

  it('fires one event for a click or a hit, and none for what is out of reach or unseen', async () => {
    const joined = await arena.join();
    const [clicks, hits] = [arena.record(EntityInteractEvent), arena.record(EntityAttackEvent)];
    const npc = spawn('mannequin', at(2, 0));
    const click = { type: 'clickEntity', entityId: npc.id, point: { x: 0, y: 1, z: 0 } };
    await joined.act({ ...click, hand: 'main_hand' }, { ...click, hand: 'off_hand' });
    for (const target of [npc, joined.player, spawn('pig', at(14, 0)), spawn('pig', at(1, 0), { hidden: true })]) {
      await joined.attack(target);
    }
    assert.deepEqual(
      [...clicks, ...hits].map(({ entity }) => entity),
      [npc, npc],
    );
  });

  it('takes a hit on a part of a dragon for one on the dragon', async () => {
    const joined = await arena.join();
    const hits = arena.record(EntityAttackEvent);
    const [dragon] = [spawn('ender_dragon', at(2, 0)), spawn('pig', at(1, 0))];
    await joined.attack({ id: dragon.id + 1 });
    assert.deepEqual(
      hits.map(({ entity }) => entity),
      [dragon],
    );
  });

  it('carries passengers, shows them to latecomers, and lets a player sneak off', async () => {
    const rider = await arena.join();
    const pig = spawn('pig', at(4, 4));
    pig.addPassenger(rider.player);
    assert.throws(() => rider.player.addPassenger(pig), /cannot ride/);
    await arena.server.until(pig.teleport(at(-9, 4)));
    await rider.move(at(0, 0));
    assert.equal(rider.player.position.x, -9);
    const late = await arena.join();
    assert.deepEqual(late.client.received('passengers').at(-1).passengerIds, [rider.player.id]);
    let allowed = false;
    arena.record(PlayerDismountEvent, (event) => allowed || event.cancel());
    await rider.act({ type: 'sneak', active: true });
    assert.equal(rider.player.vehicle, pig);
    allowed = true;
    await rider.act({ type: 'sneak', active: true });
    assert.deepEqual(
      [rider.player.vehicle, pig.passengers, rider.client.received('passengers').at(-1).passengerIds],
      [undefined, [], []],
    );
  });

  it('lets a player steer a boat, but not leap with it', async () => {
    const rider = await arena.join();
    const boat = spawn('oak_boat', at(4, 4));
    boat.addPassenger(rider.player);
    const steer = (position) =>
      rider.act({ type: 'moveVehicle', position, rotation: { yaw: 0, pitch: 0 }, onGround: true });
    await steer(at(5, 4));
    await steer(at(5, 4, 3));
    assert.deepEqual([boat.position, rider.client.received('vehiclePosition').length], [at(5, 4), 1]);
    boat.remove();
    await arena.server.tick();
    assert.equal(rider.player.vehicle, undefined);
  });
});

describe("a plugin's entities", () => {
  const start = useTestServers();

  it('end with it, unless they are persistent or handed over', async () => {
    const made = {};
    let ticks = 0;
    @Plugin({ id: 'zoo', version: '1.0.0' })
    class Zoo {
      entities = inject(Entities);
      world = inject(Universe);

      async enable(state) {
        if (state) return;
        const world = this.world.defaultWorld;
        await world.loadChunk(0, 0);
        const goals = [{ type: 'custom', tick: () => ++ticks > 0 }];
        made.plain = this.entities.spawn('pig', world, world.spawn);
        made.handed = this.entities.spawn('pig', world, world.spawn, { goals });
        made.persistent = this.entities.spawn('pig', world, world.spawn, { persistent: true, goals });
      }

      handOver() {
        return { pet: made.handed };
      }
    }
    const server = await start({ plugins: [Zoo] });
    await server.tick();
    await server.until(server.get(Plugins).reload('zoo'));
    const before = ticks;
    await server.tick(2);
    const gone = () => Object.keys(made).filter((name) => made[name].removed);
    assert.deepEqual([gone(), before > 0, ticks], [['plain'], true, before]);
    await server.until(server.get(Plugins).disable('zoo'));
    assert.deepEqual(gone(), ['plain', 'handed']);
  });
});
