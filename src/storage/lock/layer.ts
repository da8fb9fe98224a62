import type { Layer } from '../../core/feature.js';
import { FolderLock } from './folder-lock.js';

export const lockLayer: Layer = { features: [FolderLock] };
