import type { ResourcePack, ResourcePackStatus } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import { ScreenPart } from './screen-part.js';

export interface ResourcePackSource extends ResourcePack {
  readonly offer: UpdateOf<'resourcePack'>;
}

/** The order of a client's answers. It gives one of each stage at most, which bounds the events that it can cause. */
function stageOf(status: ResourcePackStatus | undefined): number {
  const stage = [undefined, 'accepted', 'downloaded'].indexOf(status);
  return stage < 0 ? 3 : stage;
}

export class ResourcePackPart extends ScreenPart<ResourcePackSource> {
  /** The packs that were offered, with the last answer. */
  readonly answers: Map<ResourcePackSource, ResourcePackStatus | undefined> = new Map();
  #lostQuestion = false;

  draw(): undefined {
    for (const pack of this.answers.keys()) {
      if (this.elements.has(pack)) continue;
      this.answers.delete(pack);
      this.player.send({ type: 'resourcePackRemove', uuid: pack.offer.uuid });
    }
    for (const pack of this.elements) {
      if (this.#lostQuestion ? this.answers.get(pack) : this.answers.has(pack)) continue;
      this.answers.set(pack, undefined);
      this.player.send(pack.offer);
    }
    this.#lostQuestion = false;
  }

  /** A client keeps its packs until it disconnects. */
  forget(): void {}

  /** The loading screen takes the place of the question whether to download, which would then never be answered. */
  askAgain(): void {
    this.#lostQuestion = true;
  }

  /** Notes an answer, and gives its pack unless none was waiting for it. */
  accept(uuid: string, status: ResourcePackStatus): ResourcePackSource | undefined {
    const pack = [...this.answers.keys()].find(({ offer }) => offer.uuid === uuid);
    if (!pack || !this.elements.has(pack) || stageOf(status) <= stageOf(this.answers.get(pack))) return undefined;
    this.answers.set(pack, status);
    return pack;
  }
}
