import { setting } from '@froglight/api';
import type { ConfigOf } from '@froglight/api';
import { defineSection } from '../../core/settings.js';

/** What the name of a server, or of a group of them, must look like. */
export const NAME_RULE = {
  pattern: /[A-Za-z\d][\w.-]{0,63}/,
  expected: 'up to 64 letters, digits, dots, dashes and underscores, beginning with a letter or digit',
} as const;

export const databaseSettings = defineSection('database', {
  url: setting.string('', {
    secret: true,
    pattern: /|postgres(ql)?:\/\/.*/,
    expected: 'empty, or a URL such as postgres://user:password@host:5432/database',
    doc: 'The PostgreSQL database of a network: postgres://user:password@host:5432/database. Empty uses data/store.db.',
  }),
  connections: setting.integer(4, {
    min: 1,
    max: 100,
    doc: 'The most connections that this server opens for data. It holds one more for presence and messages.',
  }),
  timeoutSeconds: setting.number(5, {
    min: 0.1,
    max: 60,
    doc: 'How long the database may take to answer before it counts as unavailable.',
  }),
});

export type DatabaseSettings = ConfigOf<typeof databaseSettings.schema>;

export const serverNameSettings = defineSection('network', {
  name: setting.string('server', {
    ...NAME_RULE,
    doc: "This server's name in a network, the same as in the proxy. The database keeps its own data under this name.",
  }),
});
