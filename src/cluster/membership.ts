import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { OperatorError } from '../core/operator-error.js';
import { Settings } from '../core/settings.js';
import { Database } from '../storage/store/postgres/database.js';
import { ServerStore } from '../storage/store/server-store.js';
import { serverNameSettings } from '../storage/store/settings.js';

/** Says that the servers, or their players, have changed. */
export const ROSTER_CHANNEL = 'froglight_roster';
/** A server that has not been heard from for this long is taken for dead. */
const LEASE_SECONDS = 5;
/** SQL that holds for the row of such a server. Only the database's clock is asked. */
export const IS_SILENT = `seen < now() - interval '${LEASE_SECONDS} seconds'`;
const HAS_NAME = 'lower(name COLLATE "C") = $1';

/** What others need to know to send players to a server. */
export interface Listing {
  /** Absent if it listens on every interface. */
  readonly host: string | undefined;
  readonly port: number;
  readonly proxied: boolean;
  readonly maxPlayers: number;
}

type Link = Pick<Database, 'query'>;

/** This server's row among those that are up. The players that it holds go with the row. */
@Component()
export class Membership implements Feature {
  /** Tells this run of the server from every other. */
  readonly instance: string = randomUUID();
  readonly name: string;
  listing: Listing | undefined;
  /** Called when the others had taken this server for dead, and its row was made again. */
  onRejoined: (() => void) | undefined;
  #member = false;
  #lastBeat = -Infinity;
  #steadySince = 0;

  constructor(
    private readonly database: Database,
    private readonly stores: ServerStore,
    settings: Settings,
  ) {
    this.name = settings.get(serverNameSettings).name;
    const beat = (link: Link): Promise<void> => this.#beat(link);
    database.watch({ admit: beat, beat, lost: () => (this.#lastBeat = -Infinity) });
  }

  /** A row under this name is a running server's if its time moves on, and otherwise was left by a crash. */
  async prepare(): Promise<void> {
    if (!this.database.enabled) return;
    let firstSeen: string | undefined;
    while (!(await this.#register(this.database))) {
      const sql = `SELECT seen::text FROM froglight_servers WHERE ${HAS_NAME}`;
      const [rival] = await this.database.query<{ seen: string }>(sql, [this.name.toLowerCase()]);
      firstSeen ??= rival?.seen;
      if (rival && rival.seen !== firstSeen) throw this.#nameTaken();
      await sleep(200);
    }
    this.#member = true;
  }

  /** With `undefined`, takes this server off the list. If the database is away, a later beat tells it. */
  async list(listing: Listing | undefined): Promise<void> {
    this.listing = listing;
    if (this.#member) await this.#announce('UPDATE froglight_servers SET listing = $2', [JSON.stringify(listing)]);
  }

  async stop(): Promise<void> {
    if (!this.#member) return;
    await this.stores.settled();
    this.#member = false;
    await this.#announce('DELETE FROM froglight_servers', []);
  }

  async isUp(name: string): Promise<boolean> {
    const sql = `SELECT FROM froglight_servers WHERE ${HAS_NAME} AND NOT ${IS_SILENT}`;
    return (await this.database.query(sql, [name.toLowerCase()])).length > 0;
  }

  async #announce(change: string, values: readonly unknown[]): Promise<void> {
    const sql = `${change} WHERE instance = $1 RETURNING pg_notify('${ROSTER_CHANNEL}', '')`;
    await this.database.query(sql, [this.instance, ...values]).catch(() => undefined);
  }

  async #register(link: Link): Promise<boolean> {
    await link.query(`DELETE FROM froglight_servers WHERE ${HAS_NAME} AND ${IS_SILENT}`, [this.name.toLowerCase()]);
    const rows = await link.query(
      'INSERT INTO froglight_servers (instance, name, listing) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING 1',
      [this.instance, this.name, JSON.stringify(this.listing)],
    );
    return rows.length > 0;
  }

  async #beat(link: Link): Promise<void> {
    if (!this.#member) return;
    const kept = await link.query(
      'UPDATE froglight_servers SET seen = now(), listing = $2 WHERE instance = $1 RETURNING 1',
      [this.instance, JSON.stringify(this.listing)],
    );
    if (kept.length === 0 && this.#member) {
      if (!(await this.#register(link))) throw this.#nameTaken();
      this.onRejoined?.();
    }
    // After an outage every server looks dead. Each gets a lease's time to return and save the players that it holds.
    const now = performance.now();
    if (now - this.#lastBeat > (LEASE_SECONDS - 1) * 1000) this.#steadySince = now;
    this.#lastBeat = now;
    if (now - this.#steadySince >= LEASE_SECONDS * 1000) {
      await link.query(`DELETE FROM froglight_servers WHERE ${IS_SILENT}`);
    }
  }

  #nameTaken(): OperatorError {
    return new OperatorError(`Another server of the network is called "${this.name}". Give each its own network.name.`);
  }
}
