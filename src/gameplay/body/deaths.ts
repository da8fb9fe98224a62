import { Logger, PlayerRespawnEvent, Scheduler, text } from '@froglight/api';
import type { Entity, Text } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { ActionRouter } from '../../entity/action-router.js';
import { entityOf } from '../../entity/game-entity.js';
import { GamePlayer } from '../../entity/game-player.js';
import { spawnPlacement } from '../../entity/movement/spawn-placement.js';
import { Teleports } from '../../entity/movement/teleports.js';
import { WELL_FED } from '../../entity/player/condition.js';
import { Scenes } from '../../entity/scenes.js';
import { Spawned } from '../../entity/spawned/spawned.js';
import { EntityTracker } from '../../entity/tracking/entity-tracker.js';
import { EventBus } from '../../events/event-bus.js';
import { Worlds } from '../../world/worlds.js';
import { cryOut } from './cries.js';
import { EntityEffects } from './entity-effects.js';
import { asMob, isAlive, showToAll } from './living.js';

/** How long a body takes to fall over. */
const FALLING_TICKS = 20;

/** Shows entities dying, and brings dead players back. */
@Component()
export class Deaths {
  readonly #messages = new WeakMap<GamePlayer, Text>();
  readonly #respawns = new WeakMap<GamePlayer, Promise<boolean>>();

  constructor(
    router: ActionRouter,
    scenes: Scenes,
    log: Logger,
    private readonly services: Services,
    private readonly events: EventBus,
    private readonly effects: EntityEffects,
    private readonly tracker: EntityTracker,
    private readonly teleports: Teleports,
    private readonly worlds: Worlds,
  ) {
    router.on('respawn', (player) => {
      this.respawn(player).catch((error: unknown) => {
        log.error(`${player.name} could not respawn.`, error);
        // The button works only once, so they would be stuck.
        player.kick();
      });
    });
    scenes.onShown((player) => {
      if (player.dead) this.#showDeathScreen(player);
    });
  }

  die(dying: Entity, message: Text): void {
    const entity = entityOf(dying);
    if (!isAlive(entity)) return;
    if (entity instanceof GamePlayer) {
      this.#messages.set(entity, message);
      entity.condition.set(0);
      this.#showDeathScreen(entity);
    } else if (entity instanceof Spawned) {
      asMob(entity).setMetadata({ health: 0 });
      entity.dead = true;
      // A body is not saved.
      entity.shelf?.delete(entity);
      this.services.get(Scheduler).later(FALLING_TICKS, () => entity.discard('killed'));
    }
    cryOut(entity, 'death');
    showToAll(entity, { type: 'gesture', entityId: entity.id, gesture: 'death' });
    entity.dismount();
    this.effects.clear(entity);
  }

  respawn(player: GamePlayer): Promise<boolean> {
    let respawn = this.#respawns.get(player);
    if (!respawn) {
      respawn = this.#respawn(player).finally(() => this.#respawns.delete(player));
      this.#respawns.set(player, respawn);
    }
    return respawn;
  }

  async #respawn(player: GamePlayer): Promise<boolean> {
    while (player.connected && player.dead) {
      const { world } = player;
      const home = world.dimension.sky === 'overworld' && !world.closing ? world : this.worlds.defaultWorld;
      const spawn = await spawnPlacement(home, player.profile);
      if (!player.connected) break;
      const { to } = this.events.emit(new PlayerRespawnEvent(player, spawn));
      const revive = (): void => player.condition.set(player.attributes.get('max_health'), WELL_FED);
      // The world that a listener chose may be gone by now.
      if (await this.teleports.respawn(player, to, revive)) return true;
      if (await this.teleports.respawn(player, spawn, revive)) return true;
    }
    return false;
  }

  #showDeathScreen(player: GamePlayer): void {
    const message = this.#messages.get(player) ?? text('');
    player.send({ type: 'deathScreen', entityId: player.id, message });
    this.services.get(Scheduler).later(FALLING_TICKS, () => {
      if (player.dead) this.tracker.remove(player);
    });
  }
}
