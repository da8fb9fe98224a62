// Runs in the browser. Leaflet is the global `L`, from the script before this one.
import { byId } from './elements.js';
import { MapView } from './map-view.js';
import { StatusView } from './status-view.js';
import { readLink } from './view-link.js';

const map = new MapView();
const status = new StatusView();

function showTab(): void {
  const chosen = location.hash === '#status' ? 'status' : 'map';
  (chosen === 'map' ? status : map).hide();
  for (const tab of ['map', 'status']) {
    byId(`${tab}-view`).hidden = tab !== chosen;
    byId(`${tab}-tab`).setAttribute('aria-current', String(tab === chosen));
  }
  if (chosen === 'status') status.show();
  else map.show(readLink(location.hash));
}

addEventListener('hashchange', showTab);
showTab();
