import { Logger, PlayerLoginEvent } from '@froglight/api';
import type { GameProfile, Text } from '@froglight/api';
import { toText } from '@froglight/api/host';
import type { Client, Login } from '../../client/client.js';
import { Gateway } from '../../client/gateway.js';
import type { LoginVerdict } from '../../client/gateway.js';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { GameRegistries } from '../../data/registries.js';
import { EventBus } from '../../events/event-bus.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { LoginGate } from '../../permissions/login-gate.js';
import { UnavailableError } from '../../storage/store/postgres/connection.js';
import { Worlds } from '../../world/worlds.js';
import type { Custody } from '../data/custody.js';
import { PlayerData } from '../data/player-data.js';
import type { LoadedData } from '../data/player-data.js';
import type { PlayerRecord } from '../data/player-record.js';
import type { Placement } from '../game-entity.js';
import { tryLoad } from '../movement/safe-spot.js';
import { spawnPlacement } from '../movement/spawn-placement.js';
import { Seats } from './seats.js';
import type { Seat } from './seats.js';
import { Sessions } from './sessions.js';
import type { Arrival } from './sessions.js';

/** Decides who may join, and makes their data and their place in a world ready. */
@Component()
export class Admissions implements Feature {
  constructor(
    private readonly gateway: Gateway,
    private readonly gate: LoginGate,
    private readonly events: EventBus,
    private readonly seats: Seats,
    private readonly data: PlayerData,
    private readonly worlds: Worlds,
    private readonly registries: GameRegistries,
    private readonly sessions: Sessions,
    private readonly messages: ServerMessages,
    private readonly log: Logger,
  ) {}

  start(): void {
    this.gateway.open((login) => this.#admit(login));
  }

  async #admit(login: Login): Promise<LoginVerdict> {
    const { profile, address, authenticated, hostname } = login;
    const refusal = await this.gate.refusal(profile, address);
    if (refusal) return { refusal };

    const event = new PlayerLoginEvent(profile, address, authenticated, hostname);
    let unanswered = false;
    await this.events.emitAsync(event, () => (unanswered = true));
    if (event.refusal !== undefined) return { refusal: toText(event.refusal) };
    if (unanswered) return { refusal: this.messages.t('player.login-unanswered') };

    const seat = this.seats.claim(login, event.ignoresPlayerLimit);
    if ('refusal' in seat) return seat;
    let verdict: LoginVerdict | undefined;
    try {
      return (verdict = await this.#prepare(seat));
    } finally {
      if (!verdict || 'refusal' in verdict) this.seats.release(seat);
    }
  }

  async #prepare(seat: Seat): Promise<LoginVerdict> {
    const abandon = (): void => this.seats.release(seat);
    const { custody } = this.data;
    if (custody) {
      const { revision } = this.registries;
      return { admission: { enter: (client) => void this.#takeOver(client, seat, custody, revision), abandon } };
    }
    const arrival = await this.#arrivalOf(seat);
    if ('refusal' in arrival) return arrival;
    return { admission: { enter: (client) => void this.sessions.begin(client, arrival), abandon } };
  }

  /** In a network the data is read last: a proxy leaves the old server only once this one has accepted the login. */
  async #takeOver(client: Client, seat: Seat, custody: Custody, registryRevision: number): Promise<void> {
    if (!this.seats.holds(seat)) return client.disconnect(this.messages.t('player.replaced'));
    seat.client = client;
    client.listen({ action: () => undefined, closed: () => this.seats.release(seat) });
    let letGo: (() => void) | undefined;
    try {
      letGo = await custody.take(client.profile.uuid, seat.name, () => this.seats.holds(seat));
      const arrival = await this.#arrivalOf(seat);
      if ('refusal' in arrival) client.disconnect(arrival.refusal);
      else await this.sessions.begin(client, { ...arrival, registryRevision });
    } catch (error) {
      if (!this.seats.holds(seat)) return;
      this.log.warn(`${seat.name} cannot join, since their data is not available. ${(error as Error).message}`);
      client.disconnect(this.messages.t('player.data-busy'));
    } finally {
      letGo?.();
    }
  }

  async #arrivalOf(seat: Seat): Promise<Arrival | { readonly refusal: Text }> {
    const { profile } = seat.login;
    let data: LoadedData | undefined;
    try {
      data = await this.data.load(profile.uuid);
    } catch (error) {
      if (error instanceof UnavailableError) throw error;
      const reason = error instanceof Error ? error.message : String(error);
      this.log.error(
        `${seat.name} (${profile.uuid}) cannot join: their data is unreadable, and is left as it is. ${reason}`,
      );
      return { refusal: this.messages.t('player.data-unreadable') };
    }
    const placement = await this.#placementOf(profile, data?.record);
    if (!this.seats.holds(seat)) return { refusal: this.messages.t('player.replaced') };
    return { seat, data, placement, registryRevision: this.registries.revision };
  }

  async #placementOf(profile: GameProfile, record: PlayerRecord | undefined): Promise<Placement> {
    const world = record && this.worlds.get(record.world);
    if (!world || world.closing) return spawnPlacement(this.worlds.defaultWorld, profile);
    const { position, rotation } = record;
    const inTheVoid = position.y < world.dimension.minY;
    if (inTheVoid || !(await tryLoad(world, Math.floor(position.x / 16), Math.floor(position.z / 16)))) {
      return spawnPlacement(world, profile);
    }
    return { world, position, rotation };
  }
}
