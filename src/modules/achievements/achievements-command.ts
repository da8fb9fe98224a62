import { arg, Command, Messages, Profiles, Service, text, Universe } from '@froglight/api';
import type { Achievement, AchievementProgress, CommandSender, GameProfile, Player, Text } from '@froglight/api';
import { labelOf } from './announcer.js';
import { Catalogue } from './catalogue.js';
import type { Member } from './catalogue.js';
import { StatisticGoals } from './statistic-goals.js';

/** `/achievements`. */
@Service()
export class AchievementsCommand {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly goals: StatisticGoals,
    private readonly universe: Universe,
    private readonly profiles: Profiles,
    private readonly messages: Messages,
  ) {}

  @Command('achievements', { playersOnly: true, descriptionKey: 'achievements.about' })
  showOwn(player: Player): Promise<void> {
    return this.show(player, player);
  }

  @Command('achievements', { args: [arg.profile('player')], descriptionKey: 'achievements.about-other' })
  async show(sender: CommandSender, player: GameProfile): Promise<void> {
    const trees = [...this.catalogue.trees];
    const members = trees.flatMap((tree) => tree.members);
    const read = await this.goals.read(player, members);
    const progress = new Map(members.map((member, index) => [member, read[index]]));
    const isEarned = (member: Member): boolean => progress.get(member)?.earnedAt !== undefined;
    const isSecret = (member: Member): boolean =>
      !isEarned(member) &&
      [...this.catalogue.ancestorsOf(member), member].some((each) => each.achievement.hidden && !isEarned(each));

    const name = this.universe.getPlayer(player.uuid)?.name ?? this.profiles.shownName(player);
    const earned = members.filter(isEarned).length;
    sender.sendMessage(this.messages.t('achievements.heading', { player: name, earned, total: members.length }));
    for (const tree of trees) {
      const labels = tree.members
        .filter((member) => !isSecret(member))
        .map((member) => progressLabel(member.achievement, progress.get(member)!));
      const list = text.join(labels, ' ');
      if (labels.length > 0) sender.sendMessage(this.messages.t('achievements.tree', { tree: tree.title, list }));
    }
  }
}

/** The tick is for those who read it without colour, as on the console. */
function progressLabel(achievement: Achievement, { earnedAt, count }: AchievementProgress): Text {
  if (earnedAt !== undefined) return labelOf(achievement).append('✔');
  const label = labelOf(achievement).color('gray');
  if (count === 0) return label;
  const { goal } = achievement;
  return label.append(goal > 100 ? `${Math.floor((100 * count) / goal)}%` : `${count}/${goal}`);
}
