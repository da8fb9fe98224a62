import type { Layer } from '../core/feature.js';
import { TaskQueue } from './task-queue.js';

export const schedulerLayer: Layer = { features: [TaskQueue] };
