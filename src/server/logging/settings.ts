import { setting } from '@froglight/api';
import { defineSection } from '../../core/settings.js';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const;

export const loggingSettings = defineSection('logging', {
  level: setting.choice('info', LOG_LEVELS, { doc: 'The least that is logged.' }),
  fileMegabytes: setting.integer(10, {
    min: 1,
    max: 1000,
    doc: 'logs/latest.log is compressed and put aside each midnight, and when it reaches this size.',
  }),
  keepFiles: setting.integer(30, { min: 1, max: 10_000, doc: 'How many of those older logs are kept.' }),
});
