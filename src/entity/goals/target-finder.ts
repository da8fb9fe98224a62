import type { EntityName } from '@froglight/api';
import type { GameEntity } from '../game-entity.js';
import type { GamePlayer } from '../game-player.js';
import { distanceSquared } from '../lookup/entity-grid.js';
import type { EntityIndex } from '../lookup/entity-index.js';
import type { Spawned } from '../spawned/spawned.js';

const SEARCH_PERIOD = 10;

/** One entity, by UUID so that it can be saved and may come and go, or the nearest of a type. */
export type Wanted = { readonly uuid: string } | { readonly type: EntityName };

/** Keeps track of a goal's target. It searches twice a second, and in between only checks the one it has. */
export class TargetFinder {
  #targetId: number | undefined;
  #wait = 0;

  constructor(
    private readonly index: EntityIndex,
    private readonly wanted: Wanted,
    private readonly range: number,
    private readonly sparesCreative: boolean,
  ) {}

  find(seeker: Spawned): GameEntity | undefined {
    const { wanted } = this;
    if ('uuid' in wanted) return this.#ifFit(seeker, this.index.get(wanted.uuid));
    if (--this.#wait <= 0) {
      this.#wait = SEARCH_PERIOD;
      this.#targetId = this.#nearest(seeker, wanted.type)?.id;
    }
    return this.#targetId === undefined ? undefined : this.#ifFit(seeker, this.index.get(this.#targetId));
  }

  #nearest(seeker: Spawned, type: EntityName): GameEntity | undefined {
    let nearest: GameEntity | undefined;
    let least = Infinity;
    for (const each of seeker.stage!.grid.around(seeker.position, this.range, type)) {
      const distance = distanceSquared(each.position, seeker.position);
      if (distance < least && this.#ifFit(seeker, each)) [nearest, least] = [each, distance];
    }
    return nearest;
  }

  #ifFit(seeker: Spawned, target: GameEntity | undefined): GameEntity | undefined {
    if (!target || target === seeker || target.dead || target.world !== seeker.world) return undefined;
    if (distanceSquared(target.position, seeker.position) > this.range ** 2) return undefined;
    if (!target.client) return target;
    const { gameMode } = target as GamePlayer;
    const spared = gameMode === 'spectator' || (this.sparesCreative && gameMode === 'creative');
    return spared || !seeker.image.isShownTo(target) ? undefined : target;
  }
}
