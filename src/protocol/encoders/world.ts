import type { WorldUpdate } from '../../client/updates/world.js';
import { blockEntityOf } from '../chunks/block-entities.js';
import { biomesPacket, chunkPacket, lightPacket, sectionBlocksPacket } from '../chunks/chunk-packets.js';
import { checkedIdentifier, worldIdentifier } from '../wire/identifier.js';
import type { Encoders } from './packet-output.js';
import { blockPosition, particleOf } from './particle.js';

const BLOCK_BREAK_EFFECT = 2001;
const MAX_INT = 0x7fffffff;
/** The edge of the world. */
const MAX_PORTAL_COORDINATE = 29_999_984;
const WORLD_CLOCKS = ['overworld', 'the_end'];

export const worldEncoders: Encoders<WorldUpdate> = {
  chunk: ({ chunk, hasSkyLight }, out) => out.bodies.push(chunkPacket(chunk, hasSkyLight, out)),
  biomes: (update, out) => out.bodies.push(biomesPacket(update, out)),
  light: (update, out) => out.bodies.push(lightPacket(update, out)),
  sectionBlocks: (update, out) => out.bodies.push(sectionBlocksPacket(update, out)),
  unloadChunk: ({ x, z }, out) => out.send('unload_chunk', { chunkX: x, chunkZ: z }),
  viewCentre: ({ x, z }, out) => out.send('update_view_position', { chunkX: x, chunkZ: z }),
  chunkBatchStart: (_, out) => out.send('chunk_batch_start'),
  chunkBatchEnd: ({ count }, out) => out.send('chunk_batch_finished', { batchSize: count }),
  block: ({ position, state }, out) => out.send('block_change', { location: position, type: out.state(state) }),
  difficulty: ({ difficulty }, out) => out.send('difficulty', { difficulty, difficultyLocked: true }),

  blockEntity({ state, data }, out) {
    const entity = blockEntityOf(state, data, out);
    if (entity) out.send('tile_entity_data', { location: data, action: entity.type, nbtData: entity.nbt });
  },

  blockBreakEffect({ position, state }, out) {
    out.send('world_event', {
      effectId: BLOCK_BREAK_EFFECT,
      location: position,
      data: out.state(state),
      global: false,
    });
  },

  time({ age, time, advancing }, out) {
    const ticks = Math.floor(time);
    const clockUpdates = WORLD_CLOCKS.map((clock) => ({
      id: out.registries.id('world_clock', clock),
      totalTicks: ticks,
      partialTick: 0,
      rate: advancing ? 1 : 0,
    }));
    out.send('update_time', { age, time: ticks, tickDayTime: advancing, clockUpdates });
  },

  weather({ rain, thunder }, out) {
    // Starting and stopping both reset the rain level, so the levels come after.
    out.send('game_state_change', { reason: rain > 0 ? 'start_raining' : 'stop_raining', gameMode: 0 });
    out.send('game_state_change', { reason: 'rain_level_change', gameMode: rain });
    out.send('game_state_change', { reason: 'thunder_level_change', gameMode: thunder });
  },

  spawnPoint({ world, position, rotation }, out) {
    const location = blockPosition(position);
    if (out.protocol < 773) out.send('spawn_position', { location, angle: rotation.yaw });
    else out.send('spawn_position', { globalPos: { dimensionName: worldIdentifier(world), location }, ...rotation });
  },

  border({ x, z, size, targetSize, ticksToTarget, warningBlocks }, out) {
    const duration = out.protocol >= 774 ? ticksToTarget : ticksToTarget * 50;
    out.send('initialize_world_border', {
      x,
      z,
      oldDiameter: size,
      newDiameter: targetSize,
      speed: Math.min(Math.round(duration), MAX_INT),
      portalTeleportBoundary: MAX_PORTAL_COORDINATE,
      warningBlocks: Math.round(warningBlocks),
      warningTime: out.protocol >= 774 ? 300 : 15,
    });
  },

  // By name rather than id: that serves for a resource pack's sounds too, and a client that lacks one stays silent.
  sound({ sound, category, position, volume, pitch }, out) {
    out.send('sound_effect', {
      sound: { data: { soundName: checkedIdentifier(sound, "A sound's name") } },
      soundCategory: category,
      x: (position.x * 8) | 0,
      y: (position.y * 8) | 0,
      z: (position.z * 8) | 0,
      volume,
      pitch,
      seed: Math.floor(Math.random() * MAX_INT),
    });
  },

  particles(update, out) {
    const { position, spread } = update;
    out.send('world_particles', {
      longDistance: false,
      alwaysShow: false,
      x: position.x,
      y: position.y,
      z: position.z,
      offsetX: spread.x,
      offsetY: spread.y,
      offsetZ: spread.z,
      velocityOffset: update.speed,
      amount: update.count,
      particle: particleOf(update, out),
    });
  },
};
