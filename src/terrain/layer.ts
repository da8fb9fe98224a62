import type { Layer } from '../core/feature.js';
import { BuiltInGenerators } from './built-in-generators.js';
import { CustomBiomes } from './custom-biomes.js';
import { GeneratorService } from './generator-service.js';

export const terrainLayer: Layer = { features: [CustomBiomes, BuiltInGenerators, GeneratorService] };
