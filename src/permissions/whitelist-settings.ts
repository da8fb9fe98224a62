import { setting } from '@froglight/api';
import { defineSection } from '../core/settings.js';

export const whitelistSettings = defineSection('whitelist', {
  enforce: setting.boolean(false, {
    doc: 'Whether /whitelist on and /whitelist remove also disconnect players who are online and not on the list.',
  }),
});
