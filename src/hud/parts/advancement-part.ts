import type { UpdateOf } from '../../client/updates.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { ScreenPart } from './screen-part.js';
import type { Shown } from './screen-part.js';

export interface AdvancementSource extends Shown {
  /** The icons that a viewer may see, the tab's own first. */
  nodesFor(player: GamePlayer): UpdateOf<'advancements'>;
  stepsOf(player: GamePlayer, nodeId: string): number;
}

interface SentTab {
  readonly tab: UpdateOf<'advancements'>;
  readonly steps: Map<string, number>;
}

export class AdvancementPart extends ScreenPart<AdvancementSource> {
  readonly #sent = new Map<AdvancementSource, SentTab>();

  draw(_tick: number, retranslate: boolean): undefined {
    for (const [source, { tab }] of this.#sent) {
      if (!retranslate && this.elements.has(source) && source.nodesFor(this.player) === tab) continue;
      this.#sent.delete(source);
      this.player.send({ type: 'advancementRemove', id: tab.nodes[0].id });
    }
    const changed = new Map<string, number>();
    for (const source of this.elements) {
      const { tab, steps } = this.#sent.get(source) ?? this.#add(source);
      for (const { id } of tab.nodes) {
        const done = source.stepsOf(this.player, id);
        // No progress is sent too: a client remembers that of a tab it had before.
        if (steps.get(id) !== done) changed.set(id, done);
        steps.set(id, done);
      }
    }
    if (changed.size > 0) this.player.send({ type: 'advancementProgress', steps: changed });
  }

  forget(): void {
    this.#sent.clear();
  }

  #add(source: AdvancementSource): SentTab {
    const sent: SentTab = { tab: source.nodesFor(this.player), steps: new Map() };
    this.#sent.set(source, sent);
    this.player.send(sent.tab);
    return sent;
  }
}
