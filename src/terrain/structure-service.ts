import { Structures } from '@froglight/api';
import type { Area, Building, StructureType, Vec3, World } from '@froglight/api';
import { Component } from '../core/component.js';
import { Services } from '../core/services.js';
import { Workers } from '../core/workers.js';
import { BiomeNames } from '../world/biome-names.js';
import { checkChoice, checkNumber, checkVector } from '../world/checks.js';
import { MAX_COORDINATE } from '../world/chunks/chunk-key.js';
import type { TerrainBasis } from '../world/providers.js';
import { Worlds } from '../world/worlds.js';
import { OVERWORLD_VERSION } from './overworld/overworld-settings.js';
import { overworldOf } from './overworld/overworld.js';
import { buildingsIn, STRUCTURE_TYPES } from './overworld/searches.js';

const WIDEST_AREA = 4096;

/** Provides `Structures`. Searches run on worker threads. */
@Component()
export class StructureService {
  constructor(
    services: Services,
    workers: Workers,
    biomes: BiomeNames,
    private readonly worlds: Worlds,
  ) {
    const job = workers.module<typeof import('./terrain-job.js')>(
      'compute',
      new URL('./terrain-job.js', import.meta.url),
    );
    services.provide(Structures, () => ({
      buildingAt: (world, position) => this.#buildingAt(world, checkPoint('A position', position)),
      buildingsIn: async (world, area, type) => {
        const [basis, checked] = [this.#basisOf(world), checkArea(area)];
        const types = type === undefined ? STRUCTURE_TYPES : [checkType(type)];
        return basis ? job.listBuildings(basis, checked, types) : [];
      },
      locate: async (world, type, from) => {
        const [basis, wanted, start] = [this.#basisOf(world), checkType(type), checkPoint('A position', from)];
        return basis && job.locateStructure(basis, wanted, start);
      },
      locateBiome: async (world, biome, from) => {
        const [basis, wanted, start] = [this.#basisOf(world), biomes.resolve(biome), checkPoint('A position', from)];
        return basis && job.locateBiome(basis, wanted, start);
      },
    }));
  }

  #basisOf(world: World): TerrainBasis | undefined {
    const { store, dimension, seed } = this.worlds.of(world);
    const { name, settings, version = OVERWORLD_VERSION } = store.generator;
    const known = name === 'overworld' && version <= OVERWORLD_VERSION && store.type === undefined;
    return known ? { dimension, seed, version, settings } : undefined;
  }

  #buildingAt(world: World, position: Vec3): Building | undefined {
    const basis = this.#basisOf(world);
    const here = basis ? buildingsIn(overworldOf(basis), { min: position, max: position }, STRUCTURE_TYPES) : [];
    // A copy, since the plan that it comes from draws chunks too.
    return structuredClone(here.find(({ bounds }) => bounds.min.y <= position.y && position.y <= bounds.max.y));
  }
}

function checkType(type: StructureType): StructureType {
  return checkChoice("A structure's type", type, STRUCTURE_TYPES);
}

/** The block that it is in. */
function checkPoint(what: string, point: Vec3): Vec3 {
  const { x, y, z } = checkVector(what, point);
  for (const value of [x, z]) checkNumber(`${what}'s coordinate`, value, -MAX_COORDINATE, MAX_COORDINATE);
  return { x: Math.floor(x), y: Math.floor(y), z: Math.floor(z) };
}

function checkArea(area: Area): Area {
  const min = checkPoint("An area's min", { ...area?.min, y: 0 });
  const max = checkPoint("An area's max", { ...area?.max, y: 0 });
  for (const side of [max.x - min.x, max.z - min.z]) checkNumber("An area's max less its min", side, 0, WIDEST_AREA);
  return { min, max };
}
