import type { Update, UpdateOf } from '../client/updates.js';
import type { TabEntry } from '../client/updates/player.js';
import { Component } from '../core/component.js';
import { Ticker } from '../scheduler/ticker.js';
import type { GamePlayer } from './game-player.js';
import { Players } from './players.js';

const HAT = 0x40;
const PING_PERIOD = 100;
/** A smaller change of a round trip, in milliseconds, is not worth telling everybody. */
const PING_STEP = 25;
const FIELDS = ['gameMode', 'displayName', 'showHat'] as const;

/** The list of players that every client keeps. A client also takes its skins, and who is a spectator, from it. */
@Component()
export class TabList {
  /** One update for each player, so that a newcomer is sent packets that are already encoded. */
  readonly #additions = new Map<GamePlayer, UpdateOf<'tabAdd'>>();

  constructor(
    private readonly players: Players,
    ticker: Ticker,
  ) {
    ticker.on('views', () => {
      if (ticker.current % PING_PERIOD === 0) this.#publishPings();
    });
  }

  add(player: GamePlayer): void {
    this.players.broadcast(this.#note(player));
  }

  remove(player: GamePlayer): void {
    if (this.#additions.delete(player)) this.players.broadcast({ type: 'tabRemove', uuids: [player.uuid] });
  }

  /** Sends the whole list to a client that has none. */
  showTo(player: GamePlayer): void {
    for (const addition of this.#additions.values()) player.send(addition);
  }

  /** Tells everybody what has changed in a player's entry. */
  refresh(player: GamePlayer): void {
    const [old] = this.#additions.get(player)?.entries ?? [];
    if (!old) return;
    const entry = entryOf(player);
    const changes = FIELDS.filter((field) => entry[field] !== old[field]);
    if (changes.length > 0) this.#note(player);
    for (const field of changes) this.players.broadcast({ type: 'tabChange', field, entries: [entry] });
  }

  #note(player: GamePlayer): UpdateOf<'tabAdd'> {
    const addition: Update = { type: 'tabAdd', entries: [entryOf(player)] };
    this.#additions.set(player, addition);
    return addition;
  }

  #publishPings(): void {
    const entries: TabEntry[] = [];
    for (const [player, addition] of this.#additions) {
      if (Math.abs(player.ping - addition.entries[0].ping) >= PING_STEP) entries.push(...this.#note(player).entries);
    }
    if (entries.length > 0) this.players.broadcast({ type: 'tabChange', field: 'ping', entries });
  }
}

function entryOf(player: GamePlayer): TabEntry {
  return {
    profile: { ...player.profile, name: player.name },
    gameMode: player.gameMode,
    listed: true,
    ping: player.ping,
    displayName: player.appearance.customName,
    showHat: (player.client.settings.skinParts & HAT) !== 0,
  };
}
