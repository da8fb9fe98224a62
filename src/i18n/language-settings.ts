import { setting } from '@froglight/api';
import { defineSection } from '../core/settings.js';

export const languageSettings = defineSection('server', {
  language: setting.string('en_us', {
    pattern: /^[a-z]{2,3}([_-][a-z0-9]{2,3})?$/i,
    expected: 'a locale such as "de" or "pt_br"',
    doc: 'The language of the console, and of players whose own language has no translation.',
  }),
});
