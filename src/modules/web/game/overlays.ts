import { On, PlayerQuitEvent, Service } from '@froglight/api';
import type { Disposable, MarkerOptions, Player } from '@froglight/api';

/** What plugins have put on the map, and whom they have taken off it. */
@Service()
export class Overlays {
  readonly markers: Map<number, MarkerOptions> = new Map();
  readonly #hidings = new WeakMap<Player, Set<Disposable>>();
  #lastMarker = 0;

  addMarker(marker: MarkerOptions): number {
    this.markers.set(++this.#lastMarker, marker);
    return this.#lastMarker;
  }

  /** A player is hidden while there is anything in this. */
  hidingsOf(player: Player): Set<Disposable> {
    if (!this.#hidings.has(player)) this.#hidings.set(player, new Set());
    return this.#hidings.get(player)!;
  }

  shown(players: readonly Player[]): Player[] {
    return players.filter((player) => !this.#hidings.get(player)?.size);
  }

  @On(PlayerQuitEvent, { priority: 'monitor' })
  forget({ player }: PlayerQuitEvent): void {
    for (const hiding of this.#hidings.get(player) ?? []) hiding.dispose();
  }
}
