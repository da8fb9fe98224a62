import type { Place } from '../page-data.js';

/** What the address keeps after its `#`, such as `#world=lobby&x=120&z=-40&zoom=2`. */
export interface ViewLink {
  readonly world?: string;
  readonly place?: Place;
  readonly zoom?: number;
}

const WORLD_EDGE = 30_000_000;

export function readLink(hash: string): ViewLink {
  const values = new URLSearchParams(hash.slice(1));
  const [x, z, zoom] = ['x', 'z', 'zoom'].map((key) => Number.parseFloat(values.get(key) ?? ''));
  return {
    world: values.get('world') ?? undefined,
    place: Math.abs(x) <= WORLD_EDGE && Math.abs(z) <= WORLD_EDGE ? { x, z } : undefined,
    zoom: Number.isFinite(zoom) ? Math.round(zoom) : undefined,
  };
}

export function writeLink({ world = '', place, zoom }: ViewLink): string {
  const view = place ? `&x=${Math.round(place.x)}&z=${Math.round(place.z)}&zoom=${zoom}` : '';
  return `#world=${encodeURIComponent(world)}${view}`;
}

/** North is up on the map, and towards negative z in the game. */
export function toLatLng({ x, z }: Place): L.LatLng {
  return L.latLng(-z, x);
}

export function toPlace({ lat, lng }: L.LatLng): Place {
  return { x: lng, z: -lat };
}
