import assert from 'node:assert/strict';
import { item } from '@froglight/api';
import fc from 'fast-check';
import { BadPacketError } from '../../src/protocol/bad-packet-error.js';
import { DECODERS } from '../../src/protocol/decoders/index.js';
import { ByteWriter } from '../../src/protocol/wire/byte-writer.js';
import { itOnEveryVersion, NEWEST, OLDEST } from './support/codecs.js';

const position = { x: -29_999_999, y: -64, z: -5 };
const flags = { onGround: true };
const signed = { timestamp: 1n, salt: 2n, offset: 0, messageCount: 0, acknowledged: Buffer.alloc(3), checksum: 1 };
const options = {
  viewDistance: 99,
  chatFlags: 0,
  chatColors: true,
  skinParts: 127,
  mainHand: 0,
  particleStatus: 'all',
};
const settings = { viewDistance: 32, skinParts: 127, mainArm: 'left', allowsListing: false };
const stack = (itemId, rest = {}) => ({
  itemCount: 3,
  itemId,
  addedComponentCount: 0,
  removedComponentCount: 0,
  components: [],
  removeComponents: [],
  ...rest,
});

/** A packet, its fields and what it means. */
function examples({ protocol, data }) {
  const chain = (data.itemsByName.chain ?? data.itemsByName.iron_chain).id;
  const predicted = protocol >= 770 ? { itemId: 1, itemCount: 1, components: [], removeComponents: [] } : stack(1);
  const guess = { type: 'minecraft:stone', count: protocol >= 770 ? 1 : 3, plain: true };
  const prediction = { slots: new Map([[9, guess]]), cursor: guess };
  const click = { windowId: 0, stateId: 4, mouseButton: 1, mode: 1, cursorItem: predicted };
  const place = { hand: 1, location: position, direction: 4, cursorX: 0.5, cursorY: 1.25, cursorZ: 0, sequence: 8 };
  const cursor = { x: 0.5, y: 1, z: 0 };
  const rotation = { yaw: -90, pitch: 45 };
  const moved = (at, turned) => ({ type: 'move', position: at, rotation: turned, onGround: true });
  return [
    ['position', { ...position, flags }, moved(position, undefined)],
    ['position_look', { ...position, yaw: 630, pitch: 45, flags }, moved(position, rotation)],
    ['look', { ...rotation, flags }, moved(undefined, rotation)],
    ['flying', { flags }, moved(undefined, undefined)],
    [
      'vehicle_move',
      { ...position, ...rotation, onGround: true },
      { type: 'moveVehicle', position, rotation, onGround: true },
    ],
    [
      'use_entity',
      {
        target: 300,
        mouse: 2,
        x: 1,
        y: -1,
        z: 0,
        location: { x: 1, y: -1, z: 0 },
        hand: protocol >= 775 ? 'off_hand' : 1,
        sneaking: false,
      },
      { type: 'clickEntity', entityId: 300, hand: 'off_hand', point: { x: 1, y: -1, z: 0 } },
    ],
    [
      protocol >= 775 ? 'attack' : 'use_entity',
      { entityId: 7, target: 7, mouse: 1, sneaking: true },
      { type: 'attackEntity', entityId: 7 },
    ],
    ['client_command', { actionId: 'perform_respawn' }, { type: 'respawn' }],
    ['client_command', { actionId: 'request_stats' }, { type: 'requestStatistics' }],
    [
      'resource_pack_receive',
      { uuid: '01234567-89ab-4def-8123-456789abcdef', result: 4 },
      { type: 'resourcePackStatus', uuid: '01234567-89ab-4def-8123-456789abcdef', status: 'downloaded' },
    ],
    [
      'update_sign',
      { location: position, isFrontText: false, text1: '§cred', text2: 'a\nb', text3: '<b>', text4: '' },
      { type: 'writeSign', position, side: 'back', lines: ['red', 'ab', '<b>', ''] },
    ],
    ['teleport_confirm', { teleportId: 300 }, { type: 'confirmTeleport', id: 300 }],
    ['chunk_batch_received', { chunksPerTick: NaN }, { type: 'chunkBatchReceived', chunksPerTick: 0.01 }],
    ['abilities', { flags: 2 }, { type: 'fly', active: true }],
    ['player_input', { inputs: { shift: true } }, { type: 'sneak', active: true }],
    ['entity_action', { entityId: 1, actionId: 'stop_sprinting', jumpBoost: 0 }, { type: 'sprint', active: false }],
    ['entity_action', { entityId: 1, actionId: 'start_fall_flying', jumpBoost: 0 }, { type: 'glide' }],
    ['arm_animation', { hand: 1 }, { type: 'swing', hand: 'off_hand' }],
    ['chat_message', { message: 'hi \u009b\u{1F600}', ...signed }, { type: 'chat', message: 'hi \u{1F600}' }],
    ['chat_message', { message: 'hi', signature: Buffer.alloc(256), ...signed }, { type: 'chat', message: 'hi' }],
    ['chat_command', { command: 'tp a b' }, { type: 'command', line: 'tp a b' }],
    [
      'chat_command_signed',
      { command: 'me x', argumentSignatures: [{ argumentName: 'a', signature: Buffer.alloc(256) }], ...signed },
      { type: 'command', line: 'me x' },
    ],
    ['tab_complete', { transactionId: 2, text: '/tp ' }, { type: 'complete', id: 2, text: '/tp ' }],
    [
      'block_dig',
      { status: 2, location: position, face: 1, sequence: 7 },
      { type: 'dig', stage: 'finish', position, face: 'up', sequence: 7 },
    ],
    ['block_dig', { status: 3, location: position, face: 0, sequence: 0 }, { type: 'drop', wholeStack: true }],
    ['block_dig', { status: 6, location: position, face: 0, sequence: 0 }, { type: 'swapHands' }],
    ['block_place', place, { type: 'useOnBlock', hand: 'off_hand', position, face: 'west', cursor, sequence: 8 }],
    [
      'use_item',
      { hand: 1, sequence: 9, rotation: { x: -90, y: 45 } },
      { type: 'useItem', hand: 'off_hand', sequence: 9, rotation },
    ],
    ['pick_item_from_block', { position, includeData: true }, { type: 'pickBlock', position }],
    ['held_item_slot', { slotId: 8 }, { type: 'heldSlot', slot: 8 }],
    ['close_window', { windowId: 0 }, { type: 'closeWindow', window: 0 }],
    [
      'set_creative_slot',
      { slot: 36, item: stack(chain) },
      { type: 'creativeSlot', slot: 36, item: item('iron_chain', { count: 3 }) },
    ],
    ['set_creative_slot', { slot: -1, item: { itemCount: 0 } }, { type: 'creativeSlot', slot: -1, item: undefined }],
    [
      'window_click',
      { ...click, slot: 9, changedSlots: [{ location: 9, item: predicted }] },
      { type: 'clickWindow', window: 0, revision: 4, slot: 9, mode: 'quickMove', button: 1, prediction },
    ],
    ['settings', { locale: 'de_DE', ...options }, { type: 'settings', settings: { locale: 'de_de', ...settings } }],
    ['settings', { locale: '../\n§', ...options }, { type: 'settings', settings: { locale: 'en_us', ...settings } }],
    ['custom_payload', { channel: 'brand', data: Buffer.from('\x07a\n§\x1b[b') }, { type: 'brand', brand: 'a[b' }],
    [
      'custom_payload',
      { channel: 'a:b', data: Buffer.of(1) },
      { type: 'pluginMessage', channel: 'a:b', data: Buffer.of(1) },
    ],
    ['cookie_response', { key: 'a:b', value: Buffer.of(1) }, { type: 'cookie', key: 'a:b', data: Buffer.of(1) }],
    ['keep_alive', { keepAliveId: -5n }, { type: 'keepAlive', id: -5n }],
    ['ping_request', { id: 6n }, { type: 'ping', payload: 6n }],
    ['configuration_acknowledged', {}, { type: 'configurationAcknowledged' }],
    ...(protocol >= 771
      ? [['change_gamemode', { mode: 'spectator' }, { type: 'switchGameMode', gameMode: 'spectator' }]]
      : [['entity_action', { entityId: 1, actionId: 1, jumpBoost: 0 }, { type: 'sneak', active: false }]]),
  ];
}

const idOf = (version, name) => version.tables.wire.play.serverbound.indexOf(name);
const bad = (pattern) => ({ name: 'BadPacketError', message: pattern });

describe('decoding', () => {
  itOnEveryVersion('reads what minecraft-protocol writes', (version) => {
    for (const [name, params, expected] of examples(version))
      assert.deepEqual(version.decode(name, params), expected, name);
  });

  it('has a decoder only for packets that exist', () => {
    for (const [state, decoders] of Object.entries(DECODERS)) {
      const known = [OLDEST, NEWEST].flatMap(({ tables }) => tables.wire[state].serverbound);
      assert.deepEqual(
        Object.keys(decoders).filter((name) => !known.includes(name)),
        [],
      );
    }
  });

  itOnEveryVersion('knows the core pack of its own releases only', (version) => {
    const reply = (release) => {
      const packs = [{ namespace: 'minecraft', id: 'core', version: release }];
      return version.decode('select_known_packs', { packs }, 'configuration').hasCorePack;
    };
    assert.deepEqual([reply(version.version.releases.at(-1)), reply('1.20.6')], [true, false]);
  });

  itOnEveryVersion('refuses a packet that is a byte too long or too short', (version) => {
    for (const [name, params, { type }] of examples(version)) {
      if (type === 'pluginMessage') continue;
      const body = version.serialize(name, params);
      assert.throws(() => version.decodeBody(Buffer.concat([body, Buffer.of(0)])), BadPacketError, name);
      assert.throws(() => version.decodeBody(body.subarray(0, -1)), BadPacketError, name);
    }
  });

  itOnEveryVersion('refuses what no game would send, and says why', (version) => {
    const cases = [
      ['position', { x: NaN, y: 0, z: 0, flags }, /position: a number in it is not finite/],
      ['look', { yaw: Infinity, pitch: 0, flags }, /not finite/],
      ['held_item_slot', { slotId: 9 }, /its slot is 9, not from 0 to 8/],
      ['set_creative_slot', { slot: 46, item: stack(1) }, /its slot is 46/],
      ['set_creative_slot', { slot: 1, item: stack(99_999) }, /no item 99999/],
      ['set_creative_slot', { slot: 1, item: stack(1, { itemCount: 100 }) }, /count of items is 100/],
      ['set_creative_slot', { slot: 1, item: stack(1, { addedComponentCount: 1e7 }) }, /longer than the packet/],
      ['block_dig', { status: 0, location: position, face: 6, sequence: 1 }, /its face is 6/],
      ['chat_message', { message: '§cred', ...signed }, /cannot be typed/],
      ['chat_message', { message: 'x'.repeat(257), ...signed }, /longer than 256/],
      ['chat_command', { command: 'say a\nb' }, /cannot be typed/],
      ['custom_payload', { channel: 'Not Valid', data: Buffer.alloc(0) }, /not a valid identifier/],
      ['custom_payload', { channel: 'a:b', data: Buffer.alloc(32_768) }, /its size is 32768/],
    ];
    for (const [name, params, reason] of cases) assert.throws(() => version.decode(name, params), bad(reason));
    assert.throws(() => version.decodeBody(Buffer.of(0x7f)), bad(/play packet 127: there is no such packet/));
    assert.throws(() => version.decodeBody(Buffer.of(0x20), 'configuration'), bad(/no such packet/));
  });

  itOnEveryVersion('skips a packet that it has no use for, unread but not unmeasured', (version) => {
    const withJunk = (size) => Buffer.concat([Buffer.of(idOf(version, 'select_trade')), Buffer.alloc(size, 0xff)]);
    assert.equal(version.decodeBody(withJunk(100)), undefined);
    assert.throws(() => version.decodeBody(withJunk(3000)), bad(/select_trade: it has 3000 bytes/));
  });

  it("limits the depth and the size of an item's NBT", () => {
    const withNbt = (...parts) => {
      const head = new ByteWriter()
        .varint(idOf(OLDEST, 'set_creative_slot'))
        .i16(1)
        .raw(Buffer.of(1, 1, 1, 0, 0));
      return () => OLDEST.decodeBody(Buffer.concat([head.finish(), ...parts]));
    };
    const nested = (depth) => withNbt(Buffer.from(`0a${'0a0000'.repeat(depth)}${'00'.repeat(depth + 1)}`, 'hex'));
    assert.equal(nested(10)().item.type, 'minecraft:stone');
    assert.throws(nested(100), bad(/deeper than 64/));
    assert.throws(withNbt(Buffer.from('090a00020000', 'hex'), Buffer.alloc(0x20000)), bad(/bytes of memory/));
  });

  itOnEveryVersion('gives finite numbers or a BadPacketError for damaged packets', (version) => {
    const bodies = examples(version).map(([name, params]) => version.serialize(name, params));
    const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x7f, 0x80, 0xf0, 0xff)), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.property(fc.constantFrom(...bodies), damage, (original, changes) => {
      const body = Buffer.from(original);
      for (const [at, value] of changes) body[at % body.length] = value;
      let result;
      try {
        result = version.decodeBody(body);
      } catch (error) {
        return error instanceof BadPacketError && !(error.cause instanceof TypeError);
      }
      const finite = (value) =>
        typeof value === 'object'
          ? Object.values(value).every(finite)
          : typeof value !== 'number' || Number.isFinite(value);
      return finite(result);
    });
    fc.assert(property, { seed: version.protocol, numRuns: 300 });
  });
});
