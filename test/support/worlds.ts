import { Universe } from '@froglight/api';
import { Scope } from '../../src/core/scope.js';
import { Services } from '../../src/core/services.js';
import { RecordingLogger } from './recording-logger.js';

export function box(x1, y1, z1, x2, y2, z2) {
  return { min: { x: x1, y: y1, z: z1 }, max: { x: x2, y: y2, z: z2 } };
}

/** Stands in for one version of a plugin: `get` gives its services, and `disable` ends it. */
export function pluginIn(server, id = 'test') {
  const log = new RecordingLogger();
  const scope = new Scope(id, log);
  return { log, get: (token) => server.life.component(Services).get(token, scope), disable: () => scope.dispose() };
}

export function loadAround(world, radius = 1) {
  const loads = [];
  for (let x = -radius; x <= radius; x++) for (let z = -radius; z <= radius; z++) loads.push(world.loadChunk(x, z));
  return Promise.all(loads);
}

let made = 0;

/** A new world in memory, with the nine chunks around the origin loaded. */
export async function memoryWorld(server, options = {}) {
  const name = `world-${++made}`;
  const world = await server.get(Universe).createWorld(name, { generator: 'void', storage: 'memory', ...options });
  await loadAround(world);
  return world;
}

/** A viewer that has been shown one chunk, and keeps what it is sent. */
export function viewerOf(world, chunkX, chunkZ) {
  const viewer = { updates: [], send: (update) => viewer.updates.push(update) };
  const watch = world.watchChunk(viewer, chunkX, chunkZ);
  watch.show();
  return { watch, shown: viewer.updates.shift(), updates: viewer.updates };
}

/** Long enough for every chunk that nothing holds to be saved and unloaded. */
export const UNTIL_UNLOADED = 680;
