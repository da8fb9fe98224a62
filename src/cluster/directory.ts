import type { NetworkPlayer, NetworkServer } from '@froglight/api';
import { commonSettings } from '../core/common-settings.js';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Settings } from '../core/settings.js';
import type { GamePlayer } from '../entity/game-player.js';
import { Players } from '../entity/players.js';
import { Database } from '../storage/store/postgres/database.js';
import { IS_SILENT, Membership, ROSTER_CHANNEL } from './membership.js';
import type { Listing } from './membership.js';
import { Repeater } from './repeater.js';

interface ServerRow {
  readonly instance: string;
  readonly name: string;
  readonly listing: string;
  /** Goes up with each change to its players. */
  readonly revision: string;
}

interface OtherServer extends ServerRow {
  readonly players: readonly NetworkPlayer[];
}

/** The network at one moment. */
export class Roster {
  readonly players: readonly NetworkPlayer[];
  readonly #byKey = new Map<string, NetworkPlayer>();

  constructor(readonly servers: readonly NetworkServer[]) {
    this.players = Object.freeze(servers.flatMap(({ players }) => players));
    // Every plugin is handed these same objects.
    for (const server of servers) for (const part of [server, server.players, ...server.players]) Object.freeze(part);
    for (const player of this.players) this.#byKey.set(player.uuid, player).set(player.name.toLowerCase(), player);
  }

  server(name: string): NetworkServer | undefined {
    return this.servers.find((server) => server.name.toLowerCase() === name.toLowerCase());
  }

  player(nameOrUuid: string): NetworkPlayer | undefined {
    return this.#byKey.get(nameOrUuid.toLowerCase());
  }
}

/** Knows which servers are up and who is on them, from memory. */
@Component()
export class Directory implements Feature {
  readonly #reader = new Repeater(() => this.#read());
  #others: readonly OtherServer[] = [];
  #made: { readonly roster: Roster; readonly here: unknown; readonly others: unknown } | undefined;

  constructor(
    private readonly database: Database,
    private readonly membership: Membership,
    private readonly players: Players,
    private readonly settings: Settings,
  ) {
    database.listen(ROSTER_CHANNEL, () => this.#reader.request());
    database.watch({ beat: async () => this.#reader.request(), lost: () => (this.#others = []) });
  }

  get roster(): Roster {
    const [here, others] = [this.players.all, this.#others];
    if (this.#made?.here !== here || this.#made.others !== others) {
      this.#made = { roster: this.#makeRoster(here), here, others };
    }
    return this.#made.roster;
  }

  /** Of another server, by its exact name. */
  listingOf(name: string): Listing | undefined {
    const server = this.#others.find((other) => other.name === name);
    return server && (JSON.parse(server.listing) as Listing);
  }

  async prepare(): Promise<void> {
    if (this.database.enabled) await this.#reader.run();
  }

  async #read(): Promise<void> {
    const rows = await this.database.query<ServerRow>(
      `SELECT instance, name, listing, revision FROM froglight_servers
       WHERE instance <> $1 AND listing IS NOT NULL AND NOT ${IS_SILENT}`,
      [this.membership.instance],
    );
    const known = this.#others;
    const others = await Promise.all(
      rows.map(
        async (row) =>
          known.find(({ instance, revision }) => instance === row.instance && revision === row.revision) ??
          this.#withPlayers(row),
      ),
    );
    const differs = others.length !== known.length || others.some((other) => !known.includes(other));
    if (differs && this.database.available) this.#others = others;
  }

  async #withPlayers(row: ServerRow): Promise<OtherServer> {
    const players = await this.database.query<{ uuid: string; name: string }>(
      'SELECT uuid, name FROM froglight_players WHERE instance = $1 AND online ORDER BY lower(name)',
      [row.instance],
    );
    return { ...row, players: players.map(({ uuid, name }) => ({ uuid, name, server: row.name })) };
  }

  #makeRoster(here: readonly GamePlayer[]): Roster {
    const own = {
      name: this.membership.name,
      maxPlayers: this.settings.get(commonSettings).maxPlayers,
      players: here.map(({ uuid, name }) => ({ uuid, name, server: this.membership.name })),
    };
    const others = this.#others.map(({ name, listing, players }) => ({
      name,
      maxPlayers: (JSON.parse(listing) as Listing).maxPlayers,
      players: players.filter(({ uuid }) => !this.players.get(uuid)),
    }));
    return new Roster(Object.freeze([own, ...others].sort((a, b) => a.name.localeCompare(b.name, 'en'))));
  }
}
