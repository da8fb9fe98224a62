import { setting } from '@froglight/api';
import { defineSection } from '../core/settings.js';

export const pluginSettings = defineSection('plugins', {
  watch: setting.boolean(true, {
    doc: 'Loads, reloads and unloads plugins when their code, settings or language files change.',
  }),
  editorSupport: setting.boolean(true, {
    doc: 'Keeps types in plugins/.froglight/, so that editors complete and check the plugins beside it.',
  }),
  watchdogSeconds: setting.number(10, {
    min: 0,
    max: 3600,
    doc: 'A plugin that holds up the server for this long is interrupted and disabled. 0 switches the watchdog off.',
  }),
  hookTimeoutSeconds: setting.number(30, {
    min: 0.01,
    max: 86_400,
    doc: "How long the server waits for one of a plugin's hooks, such as enable.",
  }),
});
