import { block, Checkpoints, Effects, item, Logger, Messages, On, PlayerQuitEvent } from '@froglight/api';
import { Scheduler, Service, Universe, Vitals } from '@froglight/api';
import type { Disposable, Player, SpawnPoint, World } from '@froglight/api';
import { Arenas } from './arenas.js';
import type { Match } from './match.js';
import { MatchFreedEvent, Referee } from './referee.js';
import { Settings } from './settings.js';

/** Gathers players and starts their matches. It has a task only while enough of them are waiting. */
@Service()
export class Queue {
  /** In the order they joined. They stay here until their arena is ready, so a reload meanwhile loses nobody. */
  readonly waiting = new Set<Player>();
  private timer: Disposable | undefined;
  private starting = false;

  constructor(
    private readonly universe: Universe,
    private readonly scheduler: Scheduler,
    private readonly checkpoints: Checkpoints,
    private readonly effects: Effects,
    private readonly vitals: Vitals,
    private readonly messages: Messages,
    private readonly log: Logger,
    private readonly settings: Settings,
    private readonly arenas: Arenas,
    private readonly referee: Referee,
  ) {}

  add(player: Player): void {
    this.waiting.add(player);
    this.plan();
  }

  /** Says whether they were waiting. */
  remove(player: Player): boolean {
    const found = this.waiting.delete(player);
    if (found) this.plan();
    return found;
  }

  @On(PlayerQuitEvent)
  forget({ player }: PlayerQuitEvent): void {
    this.remove(player);
  }

  /** Sets, hastens or stops the timer for the next match. */
  @On(MatchFreedEvent)
  plan(): void {
    const { minPlayers, maxPlayers, maxMatches, queueSeconds } = this.settings.values;
    const possible = !this.starting && this.waiting.size >= minPlayers && this.referee.matches.length < maxMatches;
    const full = this.waiting.size >= maxPlayers;
    if (possible && this.timer && !full) return;
    this.timer?.dispose();
    this.timer = possible ? this.scheduler.later(full ? 0 : queueSeconds * 20, () => this.start()) : undefined;
  }

  private async start(): Promise<void> {
    this.starting = true;
    try {
      await this.fill(await this.arenas.create());
    } catch (error) {
      this.log.error('A match could not be started.', error);
      for (const player of this.waiting) player.sendMessage(this.messages.t('queue.failed'));
      this.waiting.clear();
    } finally {
      this.starting = false;
      this.timer = undefined;
      this.plan();
    }
  }

  private async fill(arena: World): Promise<void> {
    const { minPlayers, maxPlayers, countdownSeconds, arena: layout } = this.settings.values;
    for (const player of this.waiting) {
      if (player.connected && !player.dead && !this.checkpoints.has(player)) continue;
      this.waiting.delete(player);
      player.sendMessage(this.messages.t('queue.dropped'));
    }
    const entrants = [...this.waiting].slice(0, maxPlayers);
    if (entrants.length < minPlayers) return this.universe.removeWorld(arena.name);

    for (const player of entrants) this.waiting.delete(player);
    const match: Match = {
      arena,
      entrants,
      players: new Map(entrants.map((player) => [player, this.checkpoints.create(player)])),
      floor: block(layout.floor).name,
      lowestY: arena.spawn.y - layout.depth,
      phase: 'countdown',
      // The first second is for arriving.
      secondsLeft: countdownSeconds + 1,
    };
    this.referee.run(match);
    const points = this.arenas.startingPoints(arena, entrants.length);
    await Promise.all(entrants.map((player, index) => this.bringIn(match, player, points[index])));
  }

  private async bringIn(match: Match, player: Player, { x, y, z, ...rotation }: SpawnPoint): Promise<void> {
    // The inventory goes before the teleport, or what they dropped on the way would be theirs twice.
    const { tool } = this.settings.values.arena;
    player.inventory.clear();
    player.inventory.heldSlot = 0;
    player.inventory.set(0, item(tool, { unbreakable: true }));
    player.canFly = false;
    this.effects.clear(player);
    this.vitals.setHunger(player, { food: 20 });
    const arrived = await player.teleport({ x, y, z }, { world: match.arena, ...rotation });
    if (!arrived) await this.referee.dismiss(match, player);
  }
}
