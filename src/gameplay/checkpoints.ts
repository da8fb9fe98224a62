import { Checkpoints, Effects, PlayerQuitEvent, Universe, Vitals } from '@froglight/api';
import type { Checkpoint, Disposable, Player } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { PlayerData } from '../entity/data/player-data.js';
import type { GamePlayer } from '../entity/game-player.js';
import { SLOT_COUNT } from '../entity/player/inventory-holder.js';
import { EventBus } from '../events/event-bus.js';
import { gamePlayerOf } from './body/living.js';
import { Windows } from './windows/windows.js';

class PlayerCheckpoint implements Checkpoint {
  readonly #putBack: () => Promise<void>;
  readonly #registration: Disposable;
  #restored: Promise<void> | undefined;

  constructor(
    readonly player: Player,
    scope: Scope,
    putBack: () => Promise<void>,
  ) {
    this.#putBack = putBack;
    this.#registration = scope.own(() => (this.#restored = this.#putBack()), { thing: this });
  }

  async restore(): Promise<void> {
    this.dispose();
    await this.#restored;
  }

  dispose(): void {
    this.#registration.dispose();
  }
}

/** Provides {@link Checkpoints}. A player's data is held at the checkpoint, so nothing more needs storing. */
@Component()
export class CheckpointService {
  readonly #open = new WeakMap<Player, Checkpoint>();

  constructor(
    private readonly services: Services,
    private readonly data: PlayerData,
    private readonly windows: Windows,
    events: EventBus,
  ) {
    services.provide(Checkpoints, (scope) => ({
      create: (player) => this.#create(gamePlayerOf(player), scope),
      has: (player) => this.#open.has(player),
    }));
    events.on(PlayerQuitEvent, ({ player }) => this.#open.get(player)?.dispose());
  }

  #create(player: GamePlayer, scope: Scope): Checkpoint {
    if (player.connected) this.windows.close(player);
    const hindrance = player.dead ? 'are dead' : !player.connected ? 'have quit' : this.#open.has(player) && 'have one';
    if (hindrance) throw new Error(`There can be no checkpoint of ${player.name}: they ${hindrance}.`);

    const goBack = this.#notePlace(player);
    const giveBack = this.#noteBelongings(player);
    const release = this.data.hold(player);
    const { log } = scope;
    const complain = (error: unknown): void => log.error(`${player.name} could not be fully restored.`, error);
    const putBack = async (): Promise<void> => {
      await goBack().catch(complain);
      // Of one who has quit, the checkpoint is what was saved.
      if (!player.connected) return;
      this.#open.delete(player);
      try {
        giveBack();
      } finally {
        if (player.connected) release();
      }
    };
    const checkpoint = new PlayerCheckpoint(player, scope, () => putBack().catch(complain));
    this.#open.set(player, checkpoint);
    return checkpoint;
  }

  #notePlace(player: GamePlayer): () => Promise<void> {
    const { position, rotation } = player;
    const worldName = player.world.name;
    const universe = this.services.get(Universe);
    return async () => {
      if (player.dead) await this.services.get(Vitals).respawn(player);
      if (!player.connected) return;
      const world = universe.getWorld(worldName);
      if (world) await player.teleport(position, { world, ...rotation });
      else await player.teleportToSpawn({ world: universe.defaultWorld });
    };
  }

  #noteBelongings(player: GamePlayer): () => void {
    const [vitals, effects] = [this.services.get(Vitals), this.services.get(Effects)];
    const { inventory, gameMode, canFly, flying } = player;
    const { heldSlot } = inventory;
    const { health, hunger } = player.condition;
    const stacks = Array.from({ length: SLOT_COUNT }, (_, slot) => inventory.getWindowSlot(slot));
    const absorption = vitals.getAbsorption(player);
    const active = effects.list(player);
    return () => {
      this.windows.close(player);
      for (const [slot, stack] of stacks.entries()) inventory.acceptWindowSlot(slot, stack);
      inventory.sendAll();
      inventory.heldSlot = heldSlot;
      if (player.gameMode !== gameMode) player.setGameMode(gameMode);
      player.canFly = canFly;
      if (flying !== player.flying) player.flying = flying;
      effects.clear(player);
      for (const { name, ...options } of active) effects.give(player, name, options);
      vitals.setHealth(player, health);
      vitals.setHunger(player, hunger);
      vitals.setAbsorption(player, absorption);
    };
  }
}
