import { isPlayer } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import type { CommandNode, CommandUpdate } from '../client/updates/commands.js';
import { Component } from '../core/component.js';
import { CommandRegistry } from './command-registry.js';
import { buildNode } from './command-tree.js';
import { mayRun } from './declaration.js';

export type CommandTree = CommandUpdate & { readonly type: 'commandTree' };

/** Past this many different sets of rights, the trees are made afresh. */
const MOST_TREES = 1024;

/** All that was worked out from the declarations as they are now. */
interface Cache {
  readonly permissions: readonly string[];
  readonly byAnswers: Map<string, CommandTree>;
  readonly byRights: WeakMap<object, CommandTree>;
  /** By label and the routes that may be run, so that different trees share most of their nodes. */
  readonly nodes: Map<string, CommandNode>;
}

/** Makes clients' command trees. Senders who may run the same commands get one object, which is encoded once. */
@Component()
export class CommandTrees {
  /**
   * Set by the permissions layer: an object that stands for all of a sender's answers to `hasPermission` for as long
   * as it is returned. It saves asking each of a thousand players about each of a thousand nodes.
   */
  rightsOf: (sender: CommandSender) => object | undefined = () => undefined;
  #cache: Cache | undefined;

  constructor(private readonly registry: CommandRegistry) {
    registry.onChanged(() => (this.#cache = undefined));
  }

  for(sender: CommandSender): CommandTree {
    if (!this.#cache || this.#cache.byAnswers.size > MOST_TREES) this.#cache = this.#emptyCache();
    const { permissions, byAnswers, byRights, nodes } = this.#cache;
    const rights = this.rightsOf(sender);
    const known = rights && byRights.get(rights);
    if (known) return known;
    const answers = [isPlayer(sender), ...permissions.map((node) => sender.hasPermission(node))].map(Number).join('');
    const tree = byAnswers.get(answers) ?? this.#build(sender, nodes);
    byAnswers.set(answers, tree);
    if (rights) byRights.set(rights, tree);
    return tree;
  }

  #emptyCache(): Cache {
    const permissions = new Set([...this.registry.declarations].flatMap(({ permission }) => permission ?? []));
    return { permissions: [...permissions], byAnswers: new Map(), byRights: new WeakMap(), nodes: new Map() };
  }

  #build(sender: CommandSender, nodes: Map<string, CommandNode>): CommandTree {
    const commands: CommandNode[] = [];
    for (const label of this.registry.labels()) {
      const routes = this.registry.routes(label);
      const allowed = routes.map(({ declaration }) => mayRun(sender, declaration));
      if (!allowed.includes(true)) continue;
      const key = `${label} ${allowed.map(Number).join('')}`;
      const runnable = routes.filter((_route, index) => allowed[index]);
      const node = nodes.get(key) ?? buildNode(label, runnable);
      nodes.set(key, node);
      commands.push(node);
    }
    return { type: 'commandTree', commands };
  }
}
