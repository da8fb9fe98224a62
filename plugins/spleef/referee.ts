import { DrainPlayerFromWorldEvent, Events, Hud, Messages, PlayerMoveEvent } from '@froglight/api';
import { Scheduler, Service, text, Universe } from '@froglight/api';
import type { Disposable, Player, Sidebar, Text } from '@froglight/api';
import { ArenaRules } from './arena-rules.js';
import type { Match } from './match.js';
import { Scores } from './scores.js';
import { Settings } from './settings.js';

const CELEBRATION_SECONDS = 3;
const MOST_NAMES_SHOWN = 12;

/** What belongs to a match but cannot be handed over. */
interface Table {
  readonly sidebar: Sidebar;
  readonly registrations: readonly Disposable[];
}

/** Fired when a match is over and its world is gone. */
export class MatchFreedEvent {
  constructor(
    /** The name that its world had. */
    readonly arena: string,
  ) {}
}

/** Runs matches from their countdown until they are freed. */
@Service()
export class Referee {
  private readonly tables = new Map<Match, Table>();

  constructor(
    private readonly universe: Universe,
    private readonly events: Events,
    private readonly scheduler: Scheduler,
    private readonly hud: Hud,
    private readonly messages: Messages,
    private readonly settings: Settings,
    private readonly rules: ArenaRules,
    private readonly scores: Scores,
  ) {}

  get matches(): Match[] {
    return [...this.tables.keys()];
  }

  matchOf(player: Player): Match | undefined {
    return this.matches.find(({ players }) => players.has(player));
  }

  /** Takes charge of a new match, or of one that the previous version handed over. */
  run(match: Match): void {
    const here = { key: match.arena.name };
    const fall = ({ player, to }: PlayerMoveEvent): unknown => to.y < match.lowestY && this.dismiss(match, player);
    const sidebar = this.hud.createSidebar({ title: this.messages.t('name'), priority: 1 });
    const registrations = [
      ...this.rules.enforce(match),
      this.events.on(PlayerMoveEvent, fall, { ...here, priority: 'monitor', ignoreCancelled: true }),
      this.events.on(DrainPlayerFromWorldEvent, ({ player }) => this.drained(match, player), here),
      this.scheduler.every(20, () => this.passSecond(match)),
    ];
    this.tables.set(match, { sidebar, registrations });
    for (const player of match.players.keys()) sidebar.show(player);
    this.refreshSidebar(match);
  }

  /** Puts a player out of their match, whether they fell, left or quit, and gives them back what they had. */
  async dismiss(match: Match, player: Player): Promise<void> {
    const checkpoint = match.players.get(player);
    if (!checkpoint) return;
    if (match.phase !== 'over') this.announce(match, this.messages.t('match.out', { player: player.name }));
    match.players.delete(player);
    this.tables.get(match)?.sidebar.hide(player);
    await Promise.all([checkpoint.restore(), this.judge(match)]);
  }

  /** Ends a match now, without a winner. */
  async abandon(match: Match, reason: 'match.draw' | 'match.called-off'): Promise<void> {
    if (match.phase !== 'over') this.announce(match, this.messages.t(reason));
    await this.free(match);
  }

  /** Teleports out are forbidden, so one who is still connected is leaving because the world is being removed. */
  private async drained(match: Match, player: Player): Promise<void> {
    if (!match.players.has(player)) return;
    await (player.connected ? this.abandon(match, 'match.called-off') : this.dismiss(match, player));
  }

  private async judge(match: Match): Promise<void> {
    this.refreshSidebar(match);
    if (match.phase === 'over' || match.players.size > 1) return;
    const [winner] = match.players.keys();
    // Nobody wins a match that has not begun, or two friends could trade wins by leaving.
    if (match.phase === 'countdown' || !winner) return this.abandon(match, 'match.called-off');

    match.phase = 'over';
    match.secondsLeft = CELEBRATION_SECONDS;
    const news = this.messages.t('match.won', { player: winner.name });
    for (const player of match.entrants) player.sendMessage(news);
    this.hud.showTitle(winner, this.messages.t('match.victory'), { stay: 40 });
    this.hud.playSound(winner, 'entity.player.levelup');
    await this.scores.countWin(winner);
  }

  private async passSecond(match: Match): Promise<void> {
    if (!this.tables.has(match)) return;
    // Nothing listens during the moment of a reload, and a player may have quit in it.
    const gone = [...match.players.keys()].find(({ connected }) => !connected);
    if (gone) return this.dismiss(match, gone);

    match.secondsLeft--;
    if (match.secondsLeft > 0) {
      if (match.phase === 'countdown') this.signal(match, text(match.secondsLeft).color('yellow'), 1);
    } else if (match.phase === 'countdown') {
      this.begin(match);
    } else {
      return this.abandon(match, 'match.draw');
    }
    this.refreshSidebar(match);
  }

  private begin(match: Match): void {
    match.phase = 'playing';
    match.secondsLeft = this.settings.values.matchSeconds;
    this.signal(match, this.messages.t('match.go'), 2);
    this.announce(match, this.messages.t('match.go'));
    for (const player of match.players.keys()) this.scores.count(player, 'played');
  }

  private async free(match: Match): Promise<void> {
    const table = this.tables.get(match);
    if (!table) return;
    this.tables.delete(match);
    const checkpoints = [...match.players.values()];
    match.players.clear();
    table.sidebar.dispose();
    await Promise.all(checkpoints.map((checkpoint) => checkpoint.restore()));

    // The rules hold until the last player is out.
    for (const registration of table.registrations) registration.dispose();
    if (!match.arena.removed) await this.universe.removeWorld(match.arena.name);
    this.events.emit(new MatchFreedEvent(match.arena.name));
  }

  private signal({ players }: Match, title: Text, pitch: number): void {
    for (const player of players.keys()) {
      this.hud.showTitle(player, title, { fadeIn: 0, stay: 20, fadeOut: 5 });
      this.hud.playSound(player, 'block.note_block.pling', { pitch });
    }
  }

  private announce({ players }: Match, message: Text): void {
    for (const player of players.keys()) player.sendMessage(message);
  }

  private refreshSidebar(match: Match): void {
    const names = [...match.players.keys()].slice(0, MOST_NAMES_SHOWN).map(({ name }) => name);
    const status = this.messages.t(`sidebar.${match.phase}`, { seconds: match.secondsLeft });
    this.tables.get(match)?.sidebar.update({ lines: [status, '', ...names] });
  }
}
