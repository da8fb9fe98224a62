import { Hud, Service, text } from '@froglight/api';
import type { AchievementTree, AdvancementTab, Text } from '@froglight/api';
import { definitionOf } from './definition.js';
import type { Definition } from './definition.js';

export interface Tree {
  readonly title: Text;
  readonly tab: AdvancementTab;
  readonly members: readonly Member[];
}

/** A definition in its tree. */
export interface Member extends Definition {
  readonly tab: AdvancementTab;
}

/** The achievements that running plugins have defined. */
@Service()
export class Catalogue {
  readonly trees: Set<Tree> = new Set();
  readonly byId: Map<string, Member> = new Map();

  constructor(private readonly hud: Hud) {}

  add(owner: string, { achievements, ...page }: AchievementTree): Tree {
    if (!Array.isArray(achievements)) throw new TypeError('A tree needs an array of achievements.');
    const definitions = achievements.map((options) => definitionOf(owner, options));
    const taken = definitions.find(({ achievement }) => this.byId.has(achievement.id));
    if (taken) throw new Error(`The achievement "${taken.achievement.id}" is already defined.`);
    const tab = this.hud.createAdvancementTab({ ...page, entries: definitions.map(({ entry }) => entry) });
    const tree = { title: text(page.title), tab, members: definitions.map((definition) => ({ ...definition, tab })) };
    this.trees.add(tree);
    for (const member of tree.members) this.byId.set(member.achievement.id, member);
    tab.showToAll();
    return tree;
  }

  remove(tree: Tree): void {
    this.trees.delete(tree);
    for (const { achievement } of tree.members) this.byId.delete(achievement.id);
    tree.tab.dispose();
  }

  /** From the top of its tree down to its parent. */
  ancestorsOf({ achievement }: Member): Member[] {
    const parent = achievement.parent === undefined ? undefined : this.byId.get(achievement.parent);
    return parent ? [...this.ancestorsOf(parent), parent] : [];
  }

  descendantsOf(member: Member): Member[] {
    return [...this.byId.values()].filter((other) => this.ancestorsOf(other).includes(member));
  }
}
