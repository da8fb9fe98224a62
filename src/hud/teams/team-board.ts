import type { Update, UpdateOf } from '../../client/updates.js';
import { Component } from '../../core/component.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { Ticker } from '../../scheduler/ticker.js';
import { Screens } from '../screens.js';
import type { GameTeam } from './game-team.js';

/** A team as every client has it. */
interface SentTeam {
  readonly id: string;
  readonly members: Set<string>;
  addition: UpdateOf<'team'>;
  /** All of its members, made when a newcomer needs it. */
  roster: Update | undefined;
}

/**
 * Tells everybody of the teams, once a tick. It works from what clients have been sent, since one that is told to take
 * a member out of the wrong team disconnects.
 */
@Component()
export class TeamBoard {
  readonly #sent = new Map<GameTeam, SentTeam>();
  readonly #sentTeamOf = new Map<string, SentTeam>();
  readonly #changedTeams = new Set<GameTeam>();
  readonly #changedMembers = new Map<string, GameTeam | undefined>();
  readonly #newcomers = new Set<GamePlayer>();
  readonly #newLanguages = new Set<GamePlayer>();
  #serial = 0;

  constructor(
    private readonly screens: Screens,
    ticker: Ticker,
  ) {
    screens.watchers.add({
      emptied: (player) => this.#newcomers.add(player),
      changedLanguage: (player) => this.#newLanguages.add(player),
    });
    ticker.on('views', () => this.#publish());
  }

  changeTeam(team: GameTeam): void {
    this.#changedTeams.add(team);
  }

  /** `member` is the name of a player, or the UUID of another entity. */
  place(member: string, team: GameTeam | undefined): void {
    this.#changedMembers.set(member, team);
  }

  #publish(): void {
    if (this.#changedTeams.size > 0 || this.#changedMembers.size > 0) {
      const updates = [...this.#looks(), ...this.#moves(), ...this.#removals()];
      this.#changedTeams.clear();
      this.#changedMembers.clear();
      for (const player of this.screens.players.all) {
        if (!this.#newcomers.has(player)) for (const update of updates) player.send(update);
      }
    }
    for (const player of this.#newcomers) {
      this.#newcomers.delete(player);
      for (const team of this.#sent.values()) {
        player.send(team.addition);
        if (team.members.size === 0) continue;
        player.send((team.roster ??= { type: 'teamJoin', id: team.id, members: [...team.members] }));
      }
    }
    for (const player of this.#newLanguages) {
      this.#newLanguages.delete(player);
      for (const { addition } of this.#sent.values()) player.send({ ...addition, change: 'look' });
    }
  }

  *#looks(): Iterable<Update> {
    for (const team of this.#changedTeams) {
      if (team.disposed) continue;
      const sent = this.#sent.get(team);
      // The tab list is sorted by this, and a space comes before all that a name can hold.
      const id = sent?.id ?? `${team.name} ${++this.#serial}`;
      const addition: UpdateOf<'team'> = { type: 'team', change: 'add', id, look: team.look };
      if (sent) sent.addition = addition;
      else this.#sent.set(team, { id, members: new Set(), addition, roster: undefined });
      yield sent ? { ...addition, change: 'look' } : addition;
    }
  }

  *#moves(): Iterable<Update> {
    const joins = new Map<SentTeam, string[]>();
    const leaves = new Map<SentTeam, string[]>();
    for (const [member, team] of this.#changedMembers) {
      const from = this.#sentTeamOf.get(member);
      const to = team && this.#sent.get(team);
      if (from === to) continue;
      from?.members.delete(member);
      to?.members.add(member);
      for (const changed of [from, to]) if (changed) changed.roster = undefined;
      if (to) this.#sentTeamOf.set(member, to);
      else this.#sentTeamOf.delete(member);
      const [lists, key] = to ? [joins, to] : [leaves, from!];
      if (!lists.has(key)) lists.set(key, []);
      lists.get(key)!.push(member);
    }
    for (const [{ id }, members] of leaves) yield { type: 'teamLeave', id, members };
    for (const [{ id }, members] of joins) yield { type: 'teamJoin', id, members };
  }

  *#removals(): Iterable<Update> {
    for (const team of this.#changedTeams) {
      const sent = this.#sent.get(team);
      if (!sent || !team.disposed) continue;
      this.#sent.delete(team);
      yield { type: 'teamRemove', id: sent.id };
    }
  }
}
