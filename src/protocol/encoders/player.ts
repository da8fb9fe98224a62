import type { PlayerUpdate, TabEntry, WorldEntry } from '../../client/updates/player.js';
import { GAME_MODES } from '../wire/game-modes.js';
import { worldIdentifier } from '../wire/identifier.js';
import type { Encoders, PacketOutput } from './packet-output.js';

const NO_GAME_MODE = 255;
const KEEP_ATTRIBUTES_AND_METADATA = 3;
const PERMISSION_LEVEL_0 = 24;
const MAX_NAME_LENGTH = 16;

const TAB_ACTIONS = {
  gameMode: 'update_game_mode',
  listed: 'update_listed',
  ping: 'update_latency',
  displayName: 'update_display_name',
  showHat: 'update_hat',
} as const;

// The list order goes with the hat because minecraft-protocol's clients have the two flags swapped.
const ALL_TAB_ACTIONS = ['add_player', 'update_list_order', ...Object.values(TAB_ACTIONS)];

function worldState({ world, dimensionType, seaLevel, flat, gameMode }: WorldEntry, out: PacketOutput): object {
  const dimension = out.registries.id('dimension_type', dimensionType);
  if (dimension === undefined) throw new RangeError(`The client was not sent the dimension type ${dimensionType}.`);
  return {
    dimension,
    name: worldIdentifier(world),
    hashedSeed: 0,
    gamemode: gameMode,
    previousGamemode: NO_GAME_MODE,
    isDebug: false,
    isFlat: flat,
    portalCooldown: 0,
    seaLevel,
  };
}

function sendTabEntries(actions: readonly string[], entries: readonly TabEntry[], out: PacketOutput): void {
  const withName = actions.includes(TAB_ACTIONS.displayName);
  out.send('player_info', {
    action: Object.fromEntries(actions.map((action) => [action, true])),
    data: entries.map(({ profile: { uuid, name, skin }, gameMode, listed, ping, displayName, showHat }) => ({
      uuid,
      player: { name: name.slice(0, MAX_NAME_LENGTH), properties: skin ? [{ name: 'textures', ...skin }] : [] },
      gamemode: GAME_MODES.indexOf(gameMode),
      listed: Number(listed),
      latency: Math.round(ping),
      displayName: withName && displayName ? out.text(displayName) : undefined,
      listPriority: 0,
      showHat,
    })),
  });
}

export const playerEncoders: Encoders<PlayerUpdate> = {
  join(update, out) {
    out.send('login', {
      entityId: update.entityId,
      isHardcore: false,
      worldNames: [worldIdentifier(update.world)],
      maxPlayers: 0,
      viewDistance: update.viewDistance,
      simulationDistance: update.viewDistance,
      reducedDebugInfo: false,
      enableRespawnScreen: true,
      doLimitedCrafting: false,
      worldState: worldState(update, out),
      // All chat is sent as system messages, so this does nothing but spare players a warning.
      enforcesSecureChat: true,
    });
  },

  respawn(update, out) {
    const copyMetadata = update.keepData ? KEEP_ATTRIBUTES_AND_METADATA : 0;
    out.send('respawn', { worldState: worldState(update, out), copyMetadata });
  },

  teleport({ id, position: { x, y, z }, rotation: { yaw, pitch } }, out) {
    out.send('position', { teleportId: id, x, y, z, dx: 0, dy: 0, dz: 0, yaw, pitch, flags: {} });
  },

  gameMode({ gameMode }, out) {
    out.send('game_state_change', { reason: 'change_game_mode', gameMode: GAME_MODES.indexOf(gameMode) });
  },

  abilities({ invulnerable, flying, canFly, instantBuild, flySpeed, walkSpeed }, out) {
    const flags = (invulnerable ? 1 : 0) | (flying ? 2 : 0) | (canFly ? 4 : 0) | (instantBuild ? 8 : 0);
    out.send('abilities', { flags, flyingSpeed: flySpeed, walkingSpeed: walkSpeed });
  },

  health({ health, food, saturation }, out) {
    out.send('update_health', { health, food, foodSaturation: saturation });
  },

  experience({ level, progress }, out) {
    out.send('experience', { experienceBar: progress, level, totalExperience: 0 });
  },

  permissionLevel({ entityId, level }, out) {
    out.send('entity_status', { entityId, entityStatus: PERMISSION_LEVEL_0 + level });
  },

  tabChange({ field, entries }, out) {
    sendTabEntries(field === 'showHat' ? ['update_list_order', 'update_hat'] : [TAB_ACTIONS[field]], entries, out);
  },

  awaitChunks: (_, out) => out.send('game_state_change', { reason: 'level_chunks_load_start', gameMode: 0 }),
  message: ({ text, actionBar }, out) => out.send('system_chat', { content: out.text(text), isActionBar: actionBar }),
  acknowledge: ({ sequence }, out) => out.send('acknowledge_player_digging', { sequenceId: sequence }),
  tabAdd: ({ entries }, out) => sendTabEntries(ALL_TAB_ACTIONS, entries, out),
  tabRemove: ({ uuids }, out) => out.send('player_remove', { players: uuids }),
};
