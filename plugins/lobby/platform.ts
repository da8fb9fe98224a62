import type { Universe, World } from '@froglight/api';

const FLOOR = 64;
const REACH = 8;
/** Where the settings put the portal by default. */
const PORTAL_Z = 7;

/** Makes a stored world with a place to stand. From then on it is loaded like any other, and can be built on. */
export async function createPlatformWorld(universe: Universe, name: string): Promise<World> {
  const world = await universe.createWorld(name, {
    generator: 'void',
    spawn: { x: 0.5, y: FLOOR + 1, z: 0.5 },
    gameplay: { gameMode: 'adventure', pvp: false, daylightCycle: false, weatherCycle: false, nature: false },
  });
  world.setTime(6000);
  // An operator may have unloaded the world, in which case it has come back as they left it.
  if (await world.peekChunk(0, 0)) return world;

  const floor = { min: { x: -REACH, y: FLOOR, z: -REACH }, max: { x: REACH, y: FLOOR, z: REACH } };
  const frame = { min: { x: -2, y: FLOOR + 1, z: PORTAL_Z }, max: { x: 2, y: FLOOR + 4, z: PORTAL_Z } };
  const opening = { min: { x: -1, y: FLOOR + 1, z: PORTAL_Z }, max: { x: 1, y: FLOOR + 3, z: PORTAL_Z } };
  await world.fillAsync(floor, 'smooth_quartz');
  await world.fillAsync(frame, 'verdant_froglight');
  await world.fillAsync(opening, 'air');
  await world.save();
  return world;
}
