import { setting } from '@froglight/api';
import { defineSection } from '../core/settings.js';
import { NAME_RULE } from '../storage/store/settings.js';

export const clusterSettings = defineSection('network', {
  address: setting.optional(
    setting.string('play.example.org:25565', {
      pattern: /([\w.-]+|\[[\da-fA-F:.]+\])(:([1-9]\d{0,3}|[1-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5]))?/,
      expected: 'a host, or a host and a port such as play.example.org:25566',
      doc: 'Where other servers send players when there is no proxy. Left out, it is the address that this one listens on.',
    }),
  ),
  playerGroup: setting.string('default', {
    ...NAME_RULE,
    doc: 'Servers of one group share inventories, health and effects. Give a lobby or a creative server its own.',
  }),
});
