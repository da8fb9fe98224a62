import type { AdvancementEntry, AdvancementTabOptions } from '@froglight/api';
import type { AdvancementNode } from '../../client/updates/hud.js';
import { checkInteger, checkOptions, shown } from '../../world/checks.js';
import { checkBadge, checkFlag, checkText } from '../option-checks.js';

const TAB_OPTIONS = ['title', 'description', 'icon', 'background', 'entries'];
const ENTRY_OPTIONS = ['id', 'parent', 'title', 'description', 'icon', 'frame', 'hidden', 'steps'];
const TEXTURE = /^([a-z0-9_.-]{1,64}:)?[a-z0-9_./-]{1,180}$/;
const MAX_ENTRIES = 1000;
const MAX_STEPS = 100;

/** An icon of a tab, with those that follow it. */
export interface Branch {
  readonly node: Omit<AdvancementNode, 'x' | 'y'>;
  readonly hidden: boolean;
  readonly children: Branch[];
}

function checkBackground(background: string = 'block/stone'): string {
  if (typeof background !== 'string' || !TEXTURE.test(background)) {
    throw new RangeError(`A background must be a texture such as "block/stone", not ${shown(background)}.`);
  }
  return background.includes(':') ? background : `minecraft:${background}`;
}

function branchOf(entry: AdvancementEntry, id: string, parent: Branch): Branch {
  return {
    node: {
      ...checkBadge(entry),
      id,
      parent: parent.node.id,
      description: checkText('The description of an advancement', entry.description),
      steps: checkInteger('The steps of an advancement', entry.steps ?? 1, 1, MAX_STEPS),
    },
    hidden: checkFlag('hidden', entry.hidden ?? false),
    children: [],
  };
}

/** Checks a tab, and gives its first icon, and the others by the ids that the plugin gave them. */
export function readTab(tab: AdvancementTabOptions, rootId: string): { root: Branch; entries: Map<string, Branch> } {
  checkOptions("An advancement tab's options", tab, TAB_OPTIONS);
  if (!Array.isArray(tab.entries) || tab.entries.length > MAX_ENTRIES) {
    throw new RangeError(`An advancement tab needs an array of at most ${MAX_ENTRIES} entries.`);
  }
  const description = checkText('The description of an advancement', tab.description);
  const look = { ...checkBadge(tab), description, background: checkBackground(tab.background) };
  const root: Branch = { node: { ...look, id: rootId, parent: undefined, steps: 1 }, hidden: false, children: [] };
  const entries = new Map<string, Branch>();
  for (const entry of tab.entries) {
    checkOptions("An advancement's options", entry, ENTRY_OPTIONS);
    if (typeof entry.id !== 'string' || entries.has(entry.id)) {
      throw new RangeError(`Each advancement needs an id of its own, which ${shown(entry.id)} is not.`);
    }
    const parent = entry.parent === undefined ? root : entries.get(entry.parent);
    if (!parent) throw new RangeError(`The parent of "${entry.id}", ${shown(entry.parent)}, must come before it.`);
    const branch = branchOf(entry, `${rootId}/${entries.size}`, parent);
    parent.children.push(branch);
    entries.set(entry.id, branch);
  }
  return { root, entries };
}

/** Places what a player may see: a column for each depth, a row for each last icon, and a parent amid its children. */
export function layOut(root: Branch, isComplete: (branch: Branch) => boolean): AdvancementNode[] {
  const isReached = (branch: Branch): boolean => isComplete(branch) || branch.children.some(isReached);
  let rows = 0;
  const place = (branch: Branch, x: number): AdvancementNode[] => {
    const visible = branch.children.filter((child) => !child.hidden || isReached(child));
    const placed = visible.map((child) => place(child, x + 1));
    const y = placed.length === 0 ? rows++ : (placed[0][0].y + placed.at(-1)![0].y) / 2;
    return [{ ...branch.node, x, y }, ...placed.flat()];
  };
  return place(root, 0);
}
