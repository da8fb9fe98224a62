import { Logger, PlayerJoinEvent, PlayerQuitEvent } from '@froglight/api';
import type { TextLike } from '@froglight/api';
import type { Client } from '../../client/client.js';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { GameRegistries } from '../../data/registries.js';
import { EventBus } from '../../events/event-bus.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { Worlds } from '../../world/worlds.js';
import { ActionRouter } from '../action-router.js';
import { Chat } from '../chat.js';
import { PlayerData } from '../data/player-data.js';
import type { LoadedData } from '../data/player-data.js';
import type { Placement } from '../game-entity.js';
import { GamePlayer } from '../game-player.js';
import { spawnPlacement } from '../movement/spawn-placement.js';
import { defaultModeOf } from '../player/abilities.js';
import { PlayerContext } from '../player/player-context.js';
import { Players } from '../players.js';
import { WorldPresence } from '../world-presence.js';
import { Seats } from './seats.js';
import type { Seat } from './seats.js';

/** What was made ready for a player before their client was configured. */
export interface Arrival {
  readonly seat: Seat;
  readonly data: LoadedData | undefined;
  readonly placement: Placement;
  /** The client knows the biomes and dimension types of at least this revision. */
  readonly registryRevision: number;
}

/** Turns a configured client into a player, and a closed one into a quit. */
@Component()
export class Sessions implements Feature {
  #stopped = false;
  /** Nobody is told of the quit of a player who was kicked before their join was announced. */
  readonly #announced = new WeakSet<GamePlayer>();

  constructor(
    private readonly context: PlayerContext,
    private readonly players: Players,
    private readonly presence: WorldPresence,
    private readonly seats: Seats,
    private readonly data: PlayerData,
    private readonly router: ActionRouter,
    private readonly chat: Chat,
    private readonly worlds: Worlds,
    private readonly registries: GameRegistries,
    private readonly events: EventBus,
    private readonly messages: ServerMessages,
    private readonly log: Logger,
  ) {}

  /** Resolves when the player has joined, or will not. Never rejects. */
  async begin(client: Client, arrival: Arrival): Promise<void> {
    const { seat } = arrival;
    if (!this.seats.holds(seat)) return client.disconnect(this.messages.t('player.replaced'));
    let player: GamePlayer | undefined;
    seat.client = client;
    client.listen({
      action: (action) => {
        // A download goes on while its client is configured again.
        if (player && (player.outbox.isOpen || action.type === 'resourcePackStatus')) this.router.route(player, action);
      },
      closed: () => {
        this.seats.release(seat);
        if (player) this.#quit(player);
      },
    });

    const enter = async (): Promise<void> => {
      let { placement, registryRevision } = arrival;
      // The world or the registries may have changed while the client was configured.
      while (this.seats.holds(seat) && (placement.world.closing || registryRevision !== this.registries.revision)) {
        if (placement.world.closing) {
          placement = await spawnPlacement(this.worlds.defaultWorld, client.profile);
        } else {
          registryRevision = this.registries.revision;
          await client.reconfigure();
        }
      }
      if (this.#stopped) return client.disconnect(this.messages.t('player.server-stopped'));
      if (!this.seats.holds(seat)) return;
      player = this.#create(client, { ...arrival, placement });
      this.#join(player, arrival.data === undefined);
    };
    await enter().catch((error: unknown) => {
      if (!this.seats.holds(seat)) return;
      this.log.error(`${seat.name} could not be put into the game.`, error);
      client.disconnect(this.messages.t('player.join-failed'));
    });
  }

  stop(): void {
    this.#stopped = true;
    for (const player of this.players.all) player.kick(this.messages.t('player.server-stopped'));
  }

  #create(client: Client, { seat, data, placement }: Arrival): GamePlayer {
    const { world } = placement;
    const player = new GamePlayer(this.context, client, seat.name, placement);
    const returns = data !== undefined && data.record.world === world.name;
    const keepsMode = data && (returns || !world.gameplay.gameMode);
    player.abilities.setGameMode(keepsMode ? data.record.gameMode : defaultModeOf(world));
    if (returns && data.record.flying && player.canFly) player.flying = true;
    data?.restore(player);
    return player;
  }

  #join(player: GamePlayer, firstJoin: boolean): void {
    this.players.add(player);
    this.context.tabList.add(player);
    this.context.scenes.join(player);
    const { message } = this.events.emit(new PlayerJoinEvent(player, this.chat.joinMessage(player), firstJoin));
    if (!player.connected) return;
    this.#announced.add(player);
    this.#announce(message);
    this.presence.add(player);
  }

  #quit(player: GamePlayer): void {
    if (!player.connected) return;
    player.connected = false;
    this.context.scenes.leave(player);
    this.presence.drain(player);
    const event = new PlayerQuitEvent(player, this.chat.quitMessage(player));
    const listeners = this.events.emitAndGather(event);
    const { message } = event;
    this.players.delete(player);
    this.context.tabList.remove(player);
    this.data.release(player, listeners);
    if (this.#announced.has(player)) this.#announce(message);
  }

  #announce(message: TextLike | undefined): void {
    if (message) this.chat.announce(message);
  }
}
