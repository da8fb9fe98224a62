import { setting } from '@froglight/api';
import { defineSection } from './settings.js';

/** The keys of `[server]` that more than one layer reads. */
export const commonSettings = defineSection('server', {
  maxPlayers: setting.integer(100, { min: 0, max: 100_000, doc: 'How many players may be online at once.' }),
  viewDistance: setting.integer(8, { min: 2, max: 32, doc: 'The farthest that players see, in chunks.' }),
});
