import type { Text } from '@froglight/api';
import type { Client, Login } from '../../client/client.js';
import { commonSettings } from '../../core/common-settings.js';
import { Component } from '../../core/component.js';
import { Settings } from '../../core/settings.js';
import { ServerMessages } from '../../i18n/server-messages.js';

/** No account's name has this, and the client takes it in a command argument. */
const OFFLINE_MARK = '-';
const MAX_NAME_LENGTH = 16;

/** One of the places under the player limit, held from the login until the quit. */
export interface Seat {
  readonly login: Login;
  /** What `player.name` will be. */
  readonly name: string;
  /** Set once the client is configured. */
  client?: Client;
}

/** Sees to it that each account and each name is on the server once, and that there are not too many. */
@Component()
export class Seats {
  readonly #maxPlayers: number;
  readonly #byUuid = new Map<string, Seat>();
  readonly #byName = new Map<string, Seat>();

  constructor(
    settings: Settings,
    private readonly messages: ServerMessages,
  ) {
    this.#maxPlayers = settings.get(commonSettings).maxPlayers;
  }

  /** Gives a login a seat. Whoever had that account or name has quit, and their data is saved, when this returns. */
  claim(login: Login, ignoresLimit: boolean): Seat | { readonly refusal: Text } {
    const name = this.#nameFor(login);
    const holders = [this.#byUuid.get(login.profile.uuid), this.#byName.get(name.toLowerCase())];
    const rivals = holders.filter((seat) => seat !== undefined);
    if (!login.authenticated && rivals.some((rival) => rival.login.authenticated)) {
      return { refusal: this.messages.t('player.account-in-use') };
    }
    if (rivals.length === 0 && !ignoresLimit && this.#byUuid.size >= this.#maxPlayers) {
      return { refusal: this.messages.t('player.server-full') };
    }
    for (const rival of new Set(rivals)) {
      rival.client?.disconnect(this.messages.t('player.replaced'));
      this.release(rival);
    }
    const seat = { login, name };
    this.#byUuid.set(login.profile.uuid, seat);
    this.#byName.set(name.toLowerCase(), seat);
    return seat;
  }

  /** False once a later login has taken the seat. */
  holds(seat: Seat): boolean {
    return this.#byUuid.get(seat.login.profile.uuid) === seat;
  }

  release(seat: Seat): void {
    if (!this.holds(seat)) return;
    this.#byUuid.delete(seat.login.profile.uuid);
    this.#byName.delete(seat.name.toLowerCase());
  }

  /** Where accounts mix, an offline one is always marked, so that it cannot pass for the owner of the name. */
  #nameFor({ profile, authenticated, hybrid }: Login): string {
    const lowerName = profile.name.toLowerCase();
    if (authenticated || !(hybrid || this.#byName.get(lowerName)?.login.authenticated)) return profile.name;
    const marked = OFFLINE_MARK + profile.name;
    if (marked.length <= MAX_NAME_LENGTH) return marked;
    // Two long names may begin alike, so a number after a character that no name has tells them apart.
    for (let number = 1; ; number++) {
      const name = `${marked.slice(0, MAX_NAME_LENGTH - `+${number}`.length)}+${number}`;
      const holder = this.#byName.get(name.toLowerCase());
      if (!holder || holder.login.profile.name.toLowerCase() === lowerName) return name;
    }
  }
}
