import { Service, Universe } from '@froglight/api';
import type { Box, SpawnPoint, World } from '@froglight/api';
import { Settings } from './settings.js';

const FLOOR_Y = 64;
const WALL_HEIGHT = 3;
const RULES = {
  gameMode: 'survival',
  readOnly: false,
  pvp: false,
  nature: false,
  spawning: false,
  daylightCycle: false,
  weatherCycle: false,
} as const;

/** Makes a world for each match. A copy shares the map's chunks until they are dug, so it costs almost nothing. */
@Service()
export class Arenas {
  /** Built for the first match, so that a server on which nobody plays pays nothing. */
  private builtMap: World | undefined;

  constructor(
    private readonly universe: Universe,
    private readonly settings: Settings,
  ) {}

  /** One call at a time, since two would choose the same name. */
  async create(): Promise<World> {
    const arena = await this.universe.copyWorld(await this.map(), this.freeName('spleef'), { gameplay: RULES });
    arena.setTime(6000);
    return arena;
  }

  /** Places on a ring, each facing the middle. */
  startingPoints({ spawn }: World, count: number): SpawnPoint[] {
    const distance = (this.settings.values.arena.radius * 2) / 3;
    return Array.from({ length: count }, (_, index) => {
      const angle = (2 * Math.PI * index) / count;
      const [x, z] = [spawn.x + distance * Math.sin(angle), spawn.z - distance * Math.cos(angle)];
      return { x, y: spawn.y, z, yaw: (360 * index) / count, pitch: 0 };
    });
  }

  private async map(): Promise<World> {
    const { world } = this.settings.values.arena;
    if (world !== undefined) return this.universe.loadWorld(world);
    if (!this.builtMap || this.builtMap.removed) this.builtMap = await this.buildMap();
    return this.builtMap;
  }

  private freeName(prefix: string): string {
    let number = 1;
    while (this.universe.getWorld(`${prefix}-${number}`)) number++;
    return `${prefix}-${number}`;
  }

  /** A square floor inside a glass wall. */
  private async buildMap(): Promise<World> {
    const { radius, floor } = this.settings.values.arena;
    const spawn = { x: 0.5, y: FLOOR_Y + 1, z: 0.5 };
    const map = await this.universe.createWorld(this.freeName('spleef-template'), {
      generator: 'void',
      storage: 'memory',
      spawn,
    });
    const square = (reach: number, bottom: number, top: number): Box => ({
      min: { x: -reach, y: bottom, z: -reach },
      max: { x: reach, y: top, z: reach },
    });
    await map.fillAsync(square(radius + 1, FLOOR_Y, FLOOR_Y + WALL_HEIGHT), 'glass');
    await map.fillAsync(square(radius, FLOOR_Y + 1, FLOOR_Y + WALL_HEIGHT), 'air');
    await map.fillAsync(square(radius, FLOOR_Y, FLOOR_Y), floor);
    return map;
  }
}
