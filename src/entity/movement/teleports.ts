import { PlayerTeleportEvent } from '@froglight/api';
import type { Location, TeleportOptions, Vec3, World } from '@froglight/api';
import type { Update } from '../../client/updates.js';
import { Component } from '../../core/component.js';
import { EventBus } from '../../events/event-bus.js';
import { particlesUpdate, soundUpdate } from '../../world/effect-updates.js';
import type { GameWorld } from '../../world/game-world.js';
import { Worlds } from '../../world/worlds.js';
import { checkedRotation, checkedVector } from '../coordinates.js';
import type { Placement } from '../game-entity.js';
import type { GamePlayer } from '../game-player.js';
import { defaultModeOf } from '../player/abilities.js';
import { Players } from '../players.js';
import { Scenes } from '../scenes.js';
import { WorldPresence } from '../world-presence.js';
import { spawnPlacement } from './spawn-placement.js';

const PARTICLE_CLOUD = { count: 32, spread: { x: 0.3, y: 0.6, z: 0.3 }, speed: 0.1 };

/** Moves players within and between worlds. */
@Component()
export class Teleports {
  /** Counts each player's teleports, so that one which is still loading gives way to a later one. */
  readonly #counts = new WeakMap<GamePlayer, number>();

  constructor(
    private readonly worlds: Worlds,
    private readonly players: Players,
    private readonly scenes: Scenes,
    private readonly presence: WorldPresence,
    private readonly events: EventBus,
  ) {}

  async teleport(player: GamePlayer, position: Vec3, options: TeleportOptions): Promise<boolean> {
    const { world = player.world, yaw = player.rotation.yaw, pitch = player.rotation.pitch } = options;
    const from = locationOf(player);
    const wanted = this.#check({ world, position, rotation: { yaw, pitch } });
    const departureEffects = effectsAt(from.position, options);
    if (!wanted || !player.connected) return false;
    const event = this.events.emit(new PlayerTeleportEvent(player, from, wanted));
    const to = event.cancelled ? undefined : this.#check(event.to);
    if (!to) return false;

    const isLatest = this.#begin(player);
    await loadChunkAt(to);
    if (!isLatest() || !player.connected || to.world.closing) return false;

    show(from, departureEffects, player);
    if (!this.#move(player, to)) return false;
    show(to, effectsAt(to.position, options));
    return true;
  }

  async teleportToSpawn(player: GamePlayer, options: TeleportOptions): Promise<boolean> {
    const world = this.#open(options.world ?? player.world);
    if (!world) return false;
    const isLatest = this.#begin(player);
    const { position, rotation } = await spawnPlacement(world, player.profile);
    const { yaw = rotation.yaw, pitch = rotation.pitch } = options;
    return isLatest() && this.teleport(player, position, { ...options, world, yaw, pitch });
  }

  /** Puts a dead player into a world anew, and calls `revive` just before. False if they or the world went away. */
  async respawn(player: GamePlayer, location: Location, revive: () => void): Promise<boolean> {
    const to = this.#check(location);
    if (!to) return false;
    this.#begin(player);
    await loadChunkAt(to);
    return player.connected && !to.world.closing && this.#move(player, to, revive);
  }

  /** Empties a world that is closing. Nobody can enter it meanwhile. */
  async drain(world: GameWorld): Promise<void> {
    const moves = this.players.inWorld(world).map(async (player) => {
      while (player.connected && player.world === world) {
        const to = await spawnPlacement(this.worlds.defaultWorld, player.profile);
        if (player.connected && player.world === world) this.#move(player, to);
      }
    });
    await Promise.all(moves);
  }

  #check({ world, position, rotation }: Location): Placement | undefined {
    const place = {
      position: checkedVector('A teleport', position),
      rotation: checkedRotation('A teleport', rotation),
    };
    const open = this.#open(world);
    return open && { world: open, ...place };
  }

  /** `undefined` for a world that is going or gone. What is no world at all throws. */
  #open(world: World): GameWorld | undefined {
    if (world?.removed) return undefined;
    const live = this.worlds.of(world);
    return live.closing ? undefined : live;
  }

  /** The result says whether no other teleport has begun since. */
  #begin(player: GamePlayer): () => boolean {
    const count = (this.#counts.get(player) ?? 0) + 1;
    this.#counts.set(player, count);
    return () => this.#counts.get(player) === count;
  }

  /** False if a listener disconnected the player, or removed the world, on the way. */
  #move(player: GamePlayer, to: Placement, revive?: () => void): boolean {
    const left = player.world;
    if (to.world === left) {
      revive?.();
      if (revive) this.scenes.changeWorld(player, to, false);
      else player.movement.jumpTo(to.position, to.rotation);
      return true;
    }
    this.presence.drain(player);
    if (!player.connected) return false;
    if (to.world.closing) {
      this.presence.add(player);
      return false;
    }
    revive?.();
    this.scenes.changeWorld(player, to, !revive);
    if (to.world.gameplay.gameMode ?? left.gameplay.gameMode) player.setGameMode(defaultModeOf(to.world));
    this.presence.add(player);
    return true;
  }
}

async function loadChunkAt({ world, position }: Placement): Promise<void> {
  try {
    await world.loadChunk(Math.floor(position.x / 16), Math.floor(position.z / 16));
  } catch (error) {
    if (!world.closing) throw error;
  }
}

function locationOf({ world, position, rotation }: GamePlayer): Placement {
  return { world, position, rotation };
}

export function effectsAt(feet: Vec3, { particles, sound }: TeleportOptions): Update[] {
  const position = { ...feet, y: feet.y + 1 };
  const effects: Update[] = [];
  if (particles) effects.push(particlesUpdate(particles === true ? 'portal' : particles, position, PARTICLE_CLOUD));
  if (sound)
    effects.push(soundUpdate(sound === true ? 'entity.enderman.teleport' : sound, position, { category: 'player' }));
  return effects;
}

export function show({ world, position }: Placement, effects: readonly Update[], except?: GamePlayer): void {
  for (const effect of effects) {
    world.sendToChunk(Math.floor(position.x / 16), Math.floor(position.z / 16), effect, except);
  }
}
