import type { GameEntity } from '../game-entity.js';

export type Wish = 'hide' | 'show';

/** Who may see an entity that is not for everybody. Wishes are counted, since several plugins may have the same. */
export class Audience {
  readonly #wishes = { hide: new Map<GameEntity, number>(), show: new Map<GameEntity, number>() };

  constructor(readonly hiddenByDefault: boolean) {}

  get isEverybody(): boolean {
    return !this.hiddenByDefault && this.#wishes.hide.size + this.#wishes.show.size === 0;
  }

  includes(viewer: GameEntity): boolean {
    return !this.#wishes.hide.has(viewer) && (!this.hiddenByDefault || this.#wishes.show.has(viewer));
  }

  count(wish: Wish, viewer: GameEntity, change: 1 | -1): void {
    const counts = this.#wishes[wish];
    const count = (counts.get(viewer) ?? 0) + change;
    if (count > 0) counts.set(viewer, count);
    else counts.delete(viewer);
  }
}
