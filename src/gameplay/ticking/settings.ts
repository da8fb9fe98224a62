import { setting } from '@froglight/api';
import { defineSection } from '../../core/settings.js';

export const blockTickSettings = defineSection('block-ticks', {
  maxScheduled: setting.integer(400, {
    min: 1,
    max: 1_000_000,
    doc: 'The most scheduled block ticks, such as steps of flowing water, that run in one tick. The rest wait their turn.',
  }),
  maxRandom: setting.integer(4000, {
    min: 1,
    max: 1_000_000,
    doc: 'The most blocks that are picked for a random tick in one tick. The remaining chunks come first in the next.',
  }),
  randomSpeed: setting.integer(3, {
    min: 0,
    max: 4096,
    doc: 'Blocks picked each tick in a section of 4,096 that holds something that grows. More makes crops grow faster.',
  }),
});
