import { isPlayer } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import type { CommandNode, CommandUpdate } from '../client/updates/commands.js';
import { Component } from '../core/component.js';
import { CommandRegistry } from './command-registry.js';
import { buildNode } from './command-tree.js';
import { mayRun } from './declaration.js';
import type { Route } from './declaration.js';

export type CommandTree = CommandUpdate & { readonly type: 'commandTree' };

/** Past this many different sets of rights, the trees are made afresh. */
const MOST_TREES = 1024;

/** All that was worked out from the declarations as they are now. */
interface Cache {
  readonly permissions: readonly string[];
  readonly byAnswers: Map<string, CommandTree>;
  readonly byRights: WeakMap<object, CommandTree>;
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
  /** By a label's routes and which of them may be run, so that a new tree builds only the nodes that differ. */
  readonly #nodes = new WeakMap<readonly Route[], Map<string, CommandNode>>();

  constructor(private readonly registry: CommandRegistry) {
    registry.onChanged(() => (this.#cache = undefined));
  }

  for(sender: CommandSender): CommandTree {
    if (!this.#cache || this.#cache.byAnswers.size > MOST_TREES) this.#cache = this.#emptyCache();
    const { permissions, byAnswers, byRights } = this.#cache;
    const rights = this.rightsOf(sender);
    const known = rights && byRights.get(rights);
    if (known) return known;
    const answers = [isPlayer(sender), ...permissions.map((node) => sender.hasPermission(node))].map(Number).join('');
    const tree = byAnswers.get(answers) ?? this.#build(sender);
    byAnswers.set(answers, tree);
    if (rights) byRights.set(rights, tree);
    return tree;
  }

  #emptyCache(): Cache {
    const permissions = new Set([...this.registry.declarations].flatMap(({ permission }) => permission ?? []));
    return { permissions: [...permissions], byAnswers: new Map(), byRights: new WeakMap() };
  }

  #build(sender: CommandSender): CommandTree {
    const commands: CommandNode[] = [];
    for (const label of this.registry.labels()) {
      const routes = this.registry.routes(label);
      let allowed = '';
      for (const { declaration } of routes) allowed += mayRun(sender, declaration) ? 'y' : 'n';
      if (!allowed.includes('y')) continue;
      let node = this.#nodes.get(routes)?.get(allowed);
      if (!node) {
        const runnable = routes.filter((_route, index) => allowed[index] === 'y');
        node = buildNode(label, runnable);
        this.#nodes.set(routes, (this.#nodes.get(routes) ?? new Map<string, CommandNode>()).set(allowed, node));
      }
      commands.push(node);
    }
    return { type: 'commandTree', commands };
  }
}
