import { Achievements, PluginScope, Service, Universe } from '@froglight/api';
import type { Achievement, AchievementProgress, AchievementTree, Disposable } from '@froglight/api';
import type { GameProfile, Player } from '@froglight/api';
import { Catalogue } from './catalogue.js';
import type { Member } from './catalogue.js';
import { Progress } from './progress.js';
import { StatisticGoals } from './statistic-goals.js';

function checkedPlayer(player: Player): Player {
  if (player?.type === 'player') return player;
  throw new TypeError(`Achievements are earned by a player, not by ${String(player)}.`);
}

/** `Achievements` as one plugin gets it. */
@Service({ provides: Achievements, perPlugin: true })
export class PluginAchievements implements Achievements {
  constructor(
    private readonly scope: PluginScope,
    private readonly catalogue: Catalogue,
    private readonly players: Progress,
    private readonly goals: StatisticGoals,
    private readonly universe: Universe,
  ) {}

  define(given: AchievementTree): Disposable {
    if (typeof given !== 'object' || given === null) throw new TypeError(`A tree is an object, not ${String(given)}.`);
    const tree = this.catalogue.add(this.scope.id, given);
    const fault = this.goals.faultOf(tree.members);
    if (fault) {
      this.catalogue.remove(tree);
      throw new Error(fault);
    }
    const listeners = this.goals.watch(tree.members);
    for (const player of this.universe.players) {
      this.players.review(player, tree.members);
      void this.goals.catchUp(player, tree.members);
    }
    return this.scope.own(() => {
      for (const listener of listeners) listener.dispose();
      this.catalogue.remove(tree);
    });
  }

  list(): Achievement[] {
    return [...this.catalogue.byId.values()].map(({ achievement }) => achievement);
  }

  async grant(player: Player, id: string, criterion?: string): Promise<boolean> {
    return this.players.grant(checkedPlayer(player), this.#find(id, criterion), criterion);
  }

  async revoke(player: Player, id: string, criterion?: string): Promise<boolean> {
    return this.players.revoke(checkedPlayer(player), this.#find(id, criterion), criterion);
  }

  advance(player: Player, id: string, amount: number = 1): void {
    const member = this.#find(id);
    if (!member.counted) throw new Error(`"${id}" cannot be advanced: that needs a goal, and no statistic.`);
    if (!Number.isSafeInteger(amount) || amount < 0) {
      throw new RangeError(`An achievement advances by a whole number of 0 or more, not by ${String(amount)}.`);
    }
    this.players.advance(checkedPlayer(player), member, amount);
  }

  async progress(player: GameProfile, id: string): Promise<AchievementProgress> {
    if (typeof player?.uuid !== 'string')
      throw new TypeError(`A player or a profile is needed, not ${String(player)}.`);
    const [progress] = await this.goals.read(player, [this.#find(id)]);
    return progress;
  }

  #find(id: string, criterion?: string): Member {
    const fullId = String(id).includes(':') ? id : `${this.scope.id}:${id}`;
    const member = this.catalogue.byId.get(fullId);
    if (!member) throw new RangeError(`No running plugin has defined the achievement "${fullId}".`);
    if (criterion === undefined || member.achievement.criteria.includes(criterion)) return member;
    throw new RangeError(`The achievement "${fullId}" has no criterion "${criterion}".`);
  }
}
