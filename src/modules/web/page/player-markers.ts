import type { PlayerData } from '../page-data.js';
import { avatar, byId, element, fill } from './elements.js';
import { toLatLng } from './view-link.js';

interface Shown {
  readonly marker: L.Marker;
  readonly pointer: HTMLElement;
}

/** The players of a world, as markers and as a list. Choosing one has the map follow them until it is dragged. */
export class PlayerMarkers {
  readonly layer: L.LayerGroup = L.layerGroup();
  readonly #shown = new Map<string, Shown>();
  #players: readonly PlayerData[] = [];
  #followed: string | undefined;

  constructor(private readonly map: L.Map) {
    map.on('dragstart', () => this.#follow(undefined));
  }

  show(players: readonly PlayerData[]): void {
    this.#players = players.toSorted((a, b) => a.name.localeCompare(b.name));
    const names = new Set(players.map(({ name }) => name));
    for (const [name, { marker }] of this.#shown) {
      if (!names.has(name) && this.#shown.delete(name)) this.layer.removeLayer(marker);
    }
    for (const player of players) {
      const { marker, pointer } = this.#shown.get(player.name) ?? this.#add(player);
      marker.setLatLng(toLatLng(player));
      pointer.style.rotate = `${Math.round(player.yaw)}deg`;
      if (player.name === this.#followed) this.map.panTo(toLatLng(player), { duration: 0.5, easeLinearity: 1 });
    }
    if (!names.has(this.#followed ?? '')) this.#followed = undefined;
    byId('player-count').textContent = String(players.length);
    fill(
      byId('player-list'),
      this.#players.map(({ name }) => this.#row(name)),
    );
  }

  #add(player: PlayerData): Shown {
    const pointer = element('span', 'pointer');
    const html = element('div', 'place', pointer, avatar(player.name), element('span', 'label', player.name));
    const icon = L.divIcon({ html, className: 'marker player', iconSize: [26, 26] });
    const marker = L.marker(toLatLng(player), { icon, zIndexOffset: 1000 }).addTo(this.layer);
    marker.on('click', () => this.#follow(player.name));
    this.#shown.set(player.name, { marker, pointer });
    return { marker, pointer };
  }

  #row(name: string): HTMLElement {
    const followed = name === this.#followed;
    const button = element(
      'button',
      'row',
      avatar(name),
      element('span', 'name', name),
      followed && element('small', '', 'Following'),
    );
    button.setAttribute('aria-pressed', String(followed));
    button.addEventListener('click', () => this.#follow(followed ? undefined : name));
    return element('li', '', button);
  }

  #follow(name: string | undefined): void {
    this.#followed = name;
    this.show(this.#players);
  }
}
