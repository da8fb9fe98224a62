import type { LiveData, WorldsData } from '../page-data.js';
import { BuildingMarkers } from './building-markers.js';
import { CursorReadout } from './cursor-readout.js';
import { byId, element, fill } from './elements.js';
import { showFailure, showHealth } from './health.js';
import { MarkerLayer } from './marker-layer.js';
import { PlayerMarkers } from './player-markers.js';
import { getJson, poll, RequestError } from './requests.js';
import { HIGHEST_ZOOM, LOWEST_ZOOM, TerrainLayer } from './terrain-layer.js';
import { toLatLng, toPlace, writeLink } from './view-link.js';
import type { ViewLink } from './view-link.js';

const POLL_MILLISECONDS = 500;

/** A lobby opens closer than a world that has been explored. */
function firstZoom({ chunkCount }: LiveData): number {
  return chunkCount < 400 ? 2 : 1;
}

/** The world that is on screen, and the versions of it that the page has. */
interface OpenWorld {
  readonly name: string;
  readonly terrain: TerrainLayer;
  readonly buildings: BuildingMarkers;
  last: LiveData;
}

/** One showing of the map. An answer that comes after it has ended is dropped. */
interface Visit {
  readonly link: ViewLink;
  /** Whether the view has been set. If the world goes and comes back, it stays where it was left. */
  placed: boolean;
}

export class MapView {
  readonly #map = L.map('map', {
    crs: L.CRS.Simple,
    minZoom: LOWEST_ZOOM,
    maxZoom: HIGHEST_ZOOM,
    zoomControl: false,
    attributionControl: false,
  });
  readonly #players = new PlayerMarkers(this.#map);
  readonly #markers = new MarkerLayer();
  readonly #cursor = new CursorReadout();
  readonly #picker = byId<HTMLSelectElement>('world');
  #open: OpenWorld | undefined;
  #stop: (() => void) | undefined;
  #visit: Visit | undefined;

  constructor() {
    const map = this.#map.addLayer(this.#players.layer).addLayer(this.#markers);
    L.control.zoom({ position: 'bottomright' }).addTo(map);
    map.on('moveend', () => this.#moved());
    map.on('mousemove click', (event) => this.#point((event as L.LeafletMouseEvent).latlng));
    this.#picker.addEventListener('change', () => (location.hash = writeLink({ world: this.#picker.value })));
    const showLayers = (): void => {
      for (const box of byId('layers').querySelectorAll('input'))
        byId('map').classList.toggle(`without-${box.name}`, !box.checked);
    };
    byId('layers').addEventListener('change', showLayers);
    showLayers();
    byId<HTMLDetailsElement>('panel').open = matchMedia('(min-width: 720px)').matches;
  }

  show(link: ViewLink): void {
    this.hide();
    const visit = (this.#visit = { link, placed: false });
    this.#picker.blur();
    this.#map.invalidateSize();
    this.#stop = poll(
      POLL_MILLISECONDS,
      () => (this.#open ? this.#follow(this.#open) : this.#begin(visit)),
      showFailure,
    );
  }

  hide(): void {
    this.#stop?.();
    this.#visit = undefined;
    this.#close();
  }

  async #begin(visit: Visit): Promise<void> {
    const { link } = visit;
    const { worlds } = await getJson<WorldsData>('worlds');
    const name = link.world ?? worlds[0];
    const live = worlds.includes(name) ? await getJson<LiveData>('live', { world: name }) : undefined;
    if (visit !== this.#visit) return;
    if (!live) {
      this.#listWorlds(worlds, '');
      showHealth({ stalled: false });
      return this.#notice(worlds.length > 0 ? `The world "${name}" is not on the map.` : 'No world is on the map.');
    }
    if (!visit.placed) {
      this.#map.setView(toLatLng(link.place ?? live.home ?? { x: 0, z: 0 }), link.zoom ?? firstZoom(live), {
        animate: false,
      });
    }
    visit.placed = true;
    const open = { name, last: live, terrain: new TerrainLayer(name), buildings: new BuildingMarkers(this.#map, name) };
    this.#open = open;
    this.#map.addLayer(open.terrain).addLayer(open.buildings.layer);
    this.#apply(open, { ...live, changed: [] });
    this.#point(this.#map.getCenter());
    this.#moved();
  }

  async #follow(open: OpenWorld): Promise<void> {
    const { version: since, markersVersion: markers } = open.last;
    try {
      const live = await getJson<LiveData>('live', { world: open.name, since, markers });
      if (open === this.#open) this.#apply(open, live);
    } catch (error) {
      if (!(error instanceof RequestError && error.status === 404)) throw error;
      if (open === this.#open) this.#close();
    }
  }

  #apply(open: OpenWorld, live: LiveData): void {
    open.last = live;
    open.terrain.refresh(live.changed);
    open.buildings.forget(live.changed);
    void open.buildings.update();
    this.#players.show(live.players);
    if (live.markers) this.#markers.show(live.markers);
    this.#listWorlds(live.worlds, open.name);
    this.#notice(live.chunkCount === 0 ? 'Nobody has been here yet. The map fills in as players explore.' : '');
    showHealth(live);
  }

  #close(): void {
    this.#open?.terrain.remove();
    this.#open?.buildings.layer.remove();
    this.#open = undefined;
    this.#players.show([]);
    this.#markers.show([]);
    byId('cursor').replaceChildren();
  }

  #listWorlds(worlds: readonly string[], chosen: string): void {
    const options = worlds.map((world) => element('option', '', world));
    fill(this.#picker, chosen ? options : [element('option', '', 'Choose a world'), ...options]);
    if (document.activeElement !== this.#picker) this.#picker.selectedIndex = Math.max(0, worlds.indexOf(chosen));
  }

  #notice(text: string): void {
    if (byId('notice').textContent !== text) byId('notice').textContent = text;
  }

  #point(where: L.LatLng): void {
    if (this.#open) this.#cursor.point(this.#open.name, toPlace(where));
  }

  #moved(): void {
    const zoom = this.#map.getZoom();
    byId('map').dataset.zoom = String(zoom);
    if (!this.#open) return;
    const link = writeLink({ world: this.#open.name, place: toPlace(this.#map.getCenter()), zoom });
    if (link !== location.hash) history.replaceState(null, '', link);
    byId<HTMLAnchorElement>('map-tab').href = link;
    void this.#open.buildings.update();
  }
}
