import type { Layer } from '../core/feature.js';
import { SchematicFiles } from './schematics/schematic-files.js';

export const storageLayer: Layer = { features: [SchematicFiles] };
