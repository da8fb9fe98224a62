import { Component } from '../core/component.js';
import { Players } from '../entity/players.js';
import { Database } from '../storage/store/postgres/database.js';
import { Membership, ROSTER_CHANNEL } from './membership.js';
import { Repeater } from './repeater.js';

interface Claim {
  name: string;
  /** A login, a visit and a departure may overlap, and each holds the claim. */
  holders: number;
  granted: boolean;
}

/** Makes the rows equal to the claims. The join leaves out everything while this server has no row itself. */
const WRITE_CLAIMS = `
  WITH own AS (
    UPDATE froglight_servers SET revision = revision + 1 WHERE instance = $1 RETURNING instance
  ), released AS (
    DELETE FROM froglight_players USING own WHERE froglight_players.instance = own.instance AND uuid = ANY($2)
  ), granted AS (
    INSERT INTO froglight_players AS held
    SELECT wanted.*, instance FROM unnest($3::text[], $4::text[], $5::boolean[]) AS wanted, own
    ON CONFLICT (uuid) DO UPDATE SET name = excluded.name, online = excluded.online WHERE held.instance = $1
    RETURNING uuid
  )
  SELECT array(SELECT uuid FROM granted) AS granted, pg_notify('${ROSTER_CHANNEL}', '') FROM own`;

/** The players whose data this server holds or wants. The database grants each to one server. */
@Component()
export class PlayerClaims {
  /** Called for a player whom another server holds. */
  onRefused: ((uuid: string) => void) | undefined;
  readonly #claims = new Map<string, Claim>();
  readonly #changed = new Set<string>();
  readonly #writer = new Repeater(() => this.#write());

  constructor(
    private readonly database: Database,
    private readonly membership: Membership,
    private readonly players: Players,
  ) {
    database.watch({ beat: async () => this.#writer.request() });
    membership.onRejoined = () => {
      for (const uuid of this.#claims.keys()) this.#note(uuid);
    };
  }

  /** Returns what lets go, to be called once. Either also tells the network whether the player is online. */
  hold(uuid: string, name: string): () => void {
    const claim = this.#claims.get(uuid) ?? { name, holders: 0, granted: false };
    this.#claims.set(uuid, claim);
    claim.name = name;
    claim.holders++;
    this.#note(uuid);
    return () => {
      if (--claim.holders === 0) this.#claims.delete(uuid);
      this.#note(uuid);
    };
  }

  /** Asks the database whether a claim that is held is now this server's. */
  async ask(uuid: string): Promise<boolean> {
    this.#changed.add(uuid);
    await this.#writer.run();
    return this.#claims.get(uuid)?.granted ?? false;
  }

  #note(uuid: string): void {
    this.#changed.add(uuid);
    this.#writer.request();
  }

  async #write(): Promise<void> {
    if (this.#changed.size === 0) return;
    // Sorted, so that two servers never wait for each other's rows.
    const uuids = [...this.#changed].sort();
    this.#changed.clear();
    const held = uuids.filter((uuid) => this.#claims.has(uuid));
    const claims = held.map((uuid) => this.#claims.get(uuid)!);
    let answer: { granted: string[] } | undefined;
    try {
      [answer] = await this.database.query<{ granted: string[] }>(WRITE_CLAIMS, [
        this.membership.instance,
        uuids.filter((uuid) => !this.#claims.has(uuid)),
        held,
        claims.map(({ name }) => name),
        held.map((uuid) => this.players.get(uuid) !== undefined),
      ]);
    } catch (error) {
      for (const uuid of uuids) this.#changed.add(uuid);
      throw error;
    }
    const granted = new Set(answer?.granted);
    held.forEach((uuid, index) => {
      claims[index].granted = granted.has(uuid);
      if (answer && !granted.has(uuid)) this.onRefused?.(uuid);
    });
  }
}
