import type { Layer } from '../core/feature.js';
import { BuiltInGenerators } from './built-in-generators.js';
import { CustomBiomes } from './custom-biomes.js';
import { DepositService } from './deposit-service.js';
import { GeneratorService } from './generator-service.js';
import { LocateCommand } from './locate-command.js';
import { PopulatorService } from './populator-service.js';
import { PregenerateCommand } from './pregenerate-command.js';
import { StructureService } from './structure-service.js';

export const terrainLayer: Layer = {
  features: [
    CustomBiomes,
    BuiltInGenerators,
    GeneratorService,
    PopulatorService,
    DepositService,
    StructureService,
    LocateCommand,
    PregenerateCommand,
  ],
};
