import type { Layer } from '../core/feature.js';
import { EventBus } from './event-bus.js';

export const eventsLayer: Layer = { features: [EventBus] };
