import assert from 'node:assert/strict';
import { ByteReader } from '../../src/protocol/wire/byte-reader.js';
import { ByteWriter } from '../../src/protocol/wire/byte-writer.js';
import { itOnEveryVersion, NEWEST, VERSIONS } from './support/codecs.js';

const wireOf = (version) => version.codec.configure(true).updates.dialect.wire;

function readComponent(version, name, hex) {
  const id = version.tables.componentTypes.indexOf(name);
  const bytes = new ByteWriter().varint(id).raw(Buffer.from(hex, 'hex')).finish();
  const reader = new ByteReader(bytes, 0, bytes.length);
  const { data } = wireOf(version).read('SlotComponent', reader);
  reader.finish();
  return data;
}

describe("corrections to minecraft-data's definitions", () => {
  itOnEveryVersion('give the hat the highest flag of player_info', (version) => {
    assert.equal(wireOf(version).packet('play', 'player_info', { action: { update_hat: true }, data: [] })[1], 0x80);
  });

  itOnEveryVersion("write a minecart's steps as doubles", (version) => {
    const point = { x: 0, y: 0, z: 0 };
    const steps = [{ position: point, velocity: point, yaw: 0, pitch: 0, weight: 1 }];
    assert.equal(wireOf(version).packet('play', 'move_minecart', { entityId: 1, steps }).length, 3 + 6 * 8 + 2 + 4);
  });

  it('write a varlong of more than 32 bits', () => {
    const clockUpdates = [{ id: 0, totalTicks: 2 ** 35, partialTick: 0, rate: 1 }];
    assert.ok(
      wireOf(NEWEST).packet('play', 'update_time', { age: 0, clockUpdates }).includes('808080808001', 0, 'hex'),
    );
  });

  it('swap two serverbound ids of protocol 770', () => {
    assert.deepEqual(VERSIONS[1].tables.wire.play.serverbound.slice(0x3c, 0x3e), [
      'spectate',
      'test_instance_block_action',
    ]);
  });

  it('read item components as the game writes them', () => {
    assert.equal(readComponent(VERSIONS[0], 'equippable', '0101000000010101').slot, 'feet');
    assert.deepEqual(readComponent(NEWEST, 'instrument', '03'), { instrumentId: 2 });
    assert.equal(readComponent(NEWEST, 'damage_type', '05'), 5);
    assert.deepEqual(readComponent(NEWEST, 'damage_resistant', '0207'), { ids: [7] });
    assert.deepEqual(readComponent(NEWEST, 'bees', '010b0a000102').bees, [
      { entityType: 11, nbtData: {}, ticksInHive: 1, minTicksInHive: 2 },
    ]);
  });
});
