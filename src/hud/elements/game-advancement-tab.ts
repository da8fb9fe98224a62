import type { AdvancementTab, AdvancementTabOptions, Player } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { checkInteger, shown } from '../../world/checks.js';
import { AdvancementPart } from '../parts/advancement-part.js';
import type { AdvancementSource } from '../parts/advancement-part.js';
import { checkPlayer } from '../screens.js';
import type { Screens } from '../screens.js';
import { layOut, readTab } from './advancement-layout.js';
import type { Branch } from './advancement-layout.js';
import { ScreenElement } from './screen-element.js';

export class GameAdvancementTab extends ScreenElement implements AdvancementTab, AdvancementSource {
  readonly #root: Branch;
  readonly #entries: ReadonlyMap<string, Branch>;
  /** What those see who have found no secret. */
  readonly #common: UpdateOf<'advancements'>;
  readonly #secretIds = new Set<string>();
  readonly #withSecrets = new Map<Player, UpdateOf<'advancements'>>();
  /** The steps that each viewer has done, by the ids of the nodes. */
  readonly #steps = new Map<Player, Map<string, number>>();

  constructor(screens: Screens, serial: number, options: AdvancementTabOptions) {
    super(screens, AdvancementPart);
    const { root, entries } = readTab(options, `froglight:${serial}`);
    this.#root = root;
    this.#entries = entries;
    this.#common = { type: 'advancements', nodes: layOut(root, () => false) };
    for (const { node } of entries.values()) this.#secretIds.add(node.id);
    for (const { id } of this.#common.nodes) this.#secretIds.delete(id);
  }

  setProgress(given: Player, id: string, steps: number): void {
    const player = checkPlayer(given);
    const node = this.#entries.get(id)?.node;
    if (!node) throw new RangeError(`This advancement tab has no entry ${shown(id)}.`);
    checkInteger(`The steps done of "${id}"`, steps, 0, node.steps);
    const part = this.partOf(player);
    const before = this.stepsOf(player, node.id);
    if (!part || steps === before) return;
    this.#steps.set(player, (this.#steps.get(player) ?? new Map<string, number>()).set(node.id, steps));
    if (this.#secretIds.has(node.id) && Math.max(steps, before) === node.steps) {
      const nodes = layOut(this.#root, (branch) => this.stepsOf(player, branch.node.id) === branch.node.steps);
      this.#withSecrets.set(player, { type: 'advancements', nodes });
    }
    this.redraw([part]);
  }

  override hide(player: Player): void {
    super.hide(player);
    this.#steps.delete(player);
    this.#withSecrets.delete(player);
  }

  nodesFor(player: GamePlayer): UpdateOf<'advancements'> {
    return this.#withSecrets.get(player) ?? this.#common;
  }

  stepsOf(player: GamePlayer, nodeId: string): number {
    return nodeId === this.#root.node.id ? 1 : (this.#steps.get(player)?.get(nodeId) ?? 0);
  }
}
