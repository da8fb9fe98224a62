// Runs on worker threads.
import type { Area, Building, Structure, StructureType, Vec3 } from '@froglight/api';
import type { ChunkData } from '../data/chunk-data.js';
import type { TerrainBasis, TerrainRequest } from '../world/providers.js';
import { generateOverworld } from './overworld/overworld-chunk.js';
import { overworldOf } from './overworld/overworld.js';
import { buildingsIn, nearestBiome, nearestStructure } from './overworld/searches.js';
import type { VeinRule } from './overworld/veins.js';

export function overworld(request: TerrainRequest, veins: readonly VeinRule[]): ChunkData {
  return generateOverworld(request, veins);
}

export function locateStructure(basis: TerrainBasis, type: StructureType, from: Vec3): Structure | undefined {
  return nearestStructure(overworldOf(basis), type, from);
}

export function locateBiome(basis: TerrainBasis, biome: string, from: Vec3): Vec3 | undefined {
  return nearestBiome(overworldOf(basis), biome, from);
}

export function listBuildings(basis: TerrainBasis, area: Area, types: readonly StructureType[]): Building[] {
  return buildingsIn(overworldOf(basis), area, types);
}
