import type { Layer } from '../core/feature.js';
import { BuiltInGenerators } from './built-in-generators.js';
import { GeneratorService } from './generator-service.js';

export const terrainLayer: Layer = { features: [BuiltInGenerators, GeneratorService] };
