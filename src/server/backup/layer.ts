import type { Layer } from '../../core/feature.js';
import { Backups, backupSettings } from './backups.js';

export const backupLayer: Layer = { features: [Backups], settings: [backupSettings] };
