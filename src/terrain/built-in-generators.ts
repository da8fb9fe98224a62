import type { DimensionType } from '@froglight/api';
import { Component } from '../core/component.js';
import { Services } from '../core/services.js';
import { Workers } from '../core/workers.js';
import type { ChunkData } from '../data/chunk-data.js';
import { emptyChunk } from '../world/chunks/sections.js';
import { Providers } from '../world/providers.js';
import type { TerrainRequest, TerrainSource } from '../world/providers.js';
import { DepositRegistry } from './deposit-registry.js';
import { FLAT_THICKNESS, flatChunk } from './flat.js';
import { OVERWORLD_VERSION, settleOverworld } from './overworld/overworld-settings.js';
import { chooseSpawn } from './overworld/spawn-choice.js';

/** Registers the server's own generators. */
@Component()
export class BuiltInGenerators {
  constructor({ serverScope }: Services, { generators }: Providers, workers: Workers, deposits: DepositRegistry) {
    const job = workers.module<typeof import('./terrain-job.js')>(
      'compute',
      new URL('./terrain-job.js', import.meta.url),
    );
    generators.register(serverScope, 'overworld', {
      version: OVERWORLD_VERSION,
      settle: (settings, dimension, seaLevel) =>
        settleOverworld(seaLevel === undefined ? settings : { seaLevel, ...settings }, dimension),
      defaults(basis) {
        const { seaLevel, size } = settleOverworld(basis.settings, basis.dimension);
        return { seaLevel, spawn: chooseSpawn(basis), borderSize: size };
      },
      generate: (request) => job.overworld(request, deposits.rules),
    });
    generators.register(serverScope, 'flat', {
      version: 1,
      defaults: ({ dimension: { minY } }) => ({
        seaLevel: minY + 1,
        spawn: { x: 0.5, y: minY + FLAT_THICKNESS, z: 0.5 },
      }),
      generate: repeating(flatChunk),
    });
    generators.register(serverScope, 'void', {
      version: 1,
      empty: true,
      generate: repeating(({ x, z, dimension }) => emptyChunk(x, z, dimension)),
    });
  }
}

/**
 * For terrain that is the same everywhere: one chunk is made for each dimension type, and all share its sections. That
 * takes less of the game thread than starting a worker would.
 */
function repeating(generate: (request: TerrainRequest) => ChunkData): TerrainSource['generate'] {
  const patterns = new WeakMap<DimensionType, ChunkData>();
  return async (request) => {
    const { x, z, dimension } = request;
    if (!patterns.has(dimension)) patterns.set(dimension, generate(request));
    return { ...patterns.get(dimension)!, x, z };
  };
}
