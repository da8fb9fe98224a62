import type { MarkerData } from '../page-data.js';
import { element, icon } from './elements.js';
import { toLatLng } from './view-link.js';

const STACKING: Readonly<Record<MarkerData['layer'], number>> = { buildings: -1000, spawn: 0, portals: 0, plugins: 0 };

function createMarker(data: MarkerData): L.Marker {
  const badge = element('span', 'badge', icon(data.icon));
  if (data.color !== undefined) badge.style.background = data.color;
  const html = element('div', 'place', badge, element('span', 'label', data.label));
  const marker = L.marker(toLatLng(data), {
    icon: L.divIcon({ html, className: `marker ${data.layer}`, iconSize: [26, 26] }),
    zIndexOffset: STACKING[data.layer],
    riseOnHover: true,
  });
  // Leaflet would take a string for HTML, so it is only ever given elements.
  const popup = (): HTMLElement => {
    const { lat, lng } = marker.getLatLng();
    const where = element('p', 'muted', `x ${Math.floor(lng)}, z ${Math.floor(-lat)}`);
    return element(
      'div',
      '',
      element('strong', '', data.label),
      data.description && element('p', '', data.description),
      where,
    );
  };
  return marker.bindPopup(popup, { closeButton: false, offset: [0, -6] });
}

/** Markers of places. Those that stay the same are left alone, so that an open popup stays open. */
export class MarkerLayer extends L.LayerGroup {
  #markers = new Map<string, L.Marker>();

  show(list: readonly MarkerData[]): void {
    const before = this.#markers;
    this.#markers = new Map();
    for (const data of list) {
      const look = JSON.stringify([data.id, data.icon, data.label, data.description, data.color]);
      const marker = before.get(look)?.setLatLng(toLatLng(data)) ?? createMarker(data).addTo(this);
      this.#markers.set(look, marker);
      before.delete(look);
    }
    for (const gone of before.values()) this.removeLayer(gone);
  }
}
