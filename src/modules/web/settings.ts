import { setting } from '@froglight/api';
import type { ConfigOf } from '@froglight/api';

const hostname = setting.string('', {
  pattern: /^(\*|[\w-]+(\.[\w-]+)*)$/,
  expected: 'a name such as "map.example.org", without a port, or "*"',
});

export const webSettings = {
  enabled: setting.boolean(false, { doc: 'Whether the map, the status page, /metrics and /healthz are served.' }),
  host: setting.string('127.0.0.1', {
    pattern: /^\S+$/,
    expected: 'an address such as "127.0.0.1"',
    doc: 'The address to listen on. With "0.0.0.0", whoever can reach this machine sees the map and the players.',
  }),
  port: setting.integer(8123, { min: 0, max: 65_535, doc: 'The TCP port, or 0 for any free one.' }),
  hostnames: setting.list([], hostname, {
    doc: 'The names that the page may be opened under, besides localhost and IP addresses. "*" allows any.',
  }),
  token: setting.string('', {
    secret: true,
    pattern: /^([!-~]{16,})?$/,
    expected: 'empty, or at least 16 ASCII characters without spaces',
    doc: "Whoever knows it sees the details of plugins' errors, and file paths.",
  }),
  trustLoopback: setting.boolean(true, {
    doc: 'Whether this machine sees those details without the token. Turn it off behind a proxy or tunnel.',
  }),
  hiddenWorlds: setting.list([], setting.string(''), { doc: 'The worlds that are left off the map.' }),
  cacheMegabytes: setting.integer(128, { min: 8, max: 16_384, doc: 'The memory that drawn tiles may take.' }),
  stallSeconds: setting.number(5, { min: 0.2, doc: 'How long without a tick before /healthz fails.' }),
};

export type WebSettings = ConfigOf<typeof webSettings>;
