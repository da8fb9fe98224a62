import { setting } from '@froglight/api';
import type { ConfigOf, Setting } from '@froglight/api';
import { defineSection } from '../core/settings.js';

function port(defaultValue: number, doc: string): Setting<number> {
  return setting.integer(defaultValue, { min: 0, max: 65_535, doc });
}

function url(defaultValue: string, doc: string): Setting<string> {
  return setting.string(defaultValue, { pattern: /^https?:\/\/\S+$/, expected: 'an http or https URL', doc });
}

function addresses(defaultValue: readonly string[], doc: string): Setting<readonly string[]> {
  const expected = 'an IP address, or a range such as 10.0.0.0/8';
  return setting.list(defaultValue, setting.string('', { pattern: /^[\da-f.:]+(\/\d{1,3})?$/i, expected }), { doc });
}

export const listenerSettings = defineSection('server', {
  host: setting.string('0.0.0.0', { doc: 'The address to listen on: 0.0.0.0 for every interface, or :: to add IPv6.' }),
  port: port(25_565, 'The port that players join. 0 takes any free one.'),
  motd: setting.string('A Froglight server', {
    doc: 'The message in the server list. It may hold markup and & codes.',
  }),
  icon: setting.string('server-icon.png', { doc: 'A 64 by 64 PNG for the server list, used if the file exists.' }),
  showPlayers: setting.boolean(true, { doc: 'Whether the server list names some of the players online.' }),
  compressionThreshold: setting.integer(256, {
    min: -1,
    max: 2_097_151,
    doc: 'Packets of at least this many bytes are compressed. -1 compresses none, which suits a proxy on this machine.',
  }),
  acceptTransfers: setting.boolean(true, { doc: 'Whether players sent here by another server may log in.' }),
});

export const authSettings = defineSection('auth', {
  mode: setting.choice('online', ['online', 'offline', 'hybrid'], {
    doc: 'online verifies accounts, offline believes any name, and hybrid decides by the host name that the player typed.',
  }),
  offlineHosts: setting.list([], setting.string(''), {
    doc: 'In hybrid mode, the host names that log in offline, such as "cracked.example.org". Any other means online.',
  }),
  url: url(
    'https://sessionserver.mojang.com/session/minecraft/hasJoined',
    'Where logins are verified. A URL with no path gets /session/minecraft/hasJoined.',
  ),
  lookupUrl: setting.optional(
    url(
      'https://api.mojang.com/users/profiles/minecraft',
      "Where names that never joined are looked up. By default Mojang's, or this path on the host of a custom auth.url.",
    ),
  ),
  timeoutSeconds: setting.number(8, { min: 0.1, max: 25, doc: 'How long to wait for the authentication service.' }),
  checkIp: setting.boolean(false, {
    doc: 'Whether a player must join from the address that they authenticated from. It turns away many VPN users.',
  }),
  cacheDays: setting.number(30, { min: 0, doc: "How long an absent player's name and skin are taken to be current." }),
  offlineUuids: setting.choice('vanilla', ['vanilla', 'reversible'], {
    doc: "vanilla gives offline players the game's own UUIDs, and reversible packs the name into the UUID.",
  }),
  migrateOfflineUuids: setting.boolean(false, {
    doc: "Lets offline-uuids change, by moving stored players' data to their new UUIDs at start. Back up data/ first.",
  }),
});

export const proxySettings = defineSection('proxy', {
  forwarding: setting.choice('none', ['none', 'velocity', 'bungeecord'], {
    doc: 'The proxy that logs players in for this server. With one set, direct connections are refused.',
  }),
  secret: setting.string('', { secret: true, doc: "Velocity's forwarding secret, or the BungeeGuard token." }),
  haproxyAddresses: addresses(
    [],
    'Connections from these addresses or ranges must begin with a PROXY protocol header.',
  ),
});

export const limitSettings = defineSection('limits', {
  exemptAddresses: addresses(['127.0.0.0/8', '::1'], 'Addresses and ranges that the per-address limits leave alone.'),
  connectionsPerAddress: setting.integer(32, { min: 1, doc: 'Open connections from one address.' }),
  connectsPerMinute: setting.integer(120, {
    min: 1,
    doc: 'New connections from one address, pings included. Queries get as many.',
  }),
  loginsPerMinute: setting.integer(20, { min: 1, doc: 'Login attempts from one address.' }),
  pendingConnections: setting.integer(2048, {
    min: 1,
    doc: 'Connections that have not logged in, from all addresses. One more closes the oldest.',
  }),
  loginSeconds: setting.number(30, { min: 0.1, doc: 'The time from connecting to playing.' }),
  silenceSeconds: setting.number(30, { min: 0.1, doc: 'How long a player may take to answer a keep-alive.' }),
  packetsPerSecond: setting.integer(500, {
    min: 1,
    doc: "Packets from one client. Five seconds' worth may come at once.",
  }),
  chatPerSecond: setting.number(4, {
    min: 0.2,
    doc: "Chat lines from a player who is not an operator. Five seconds' worth may come at once.",
  }),
  commandsPerSecond: setting.number(30, {
    min: 0.2,
    doc: "Commands from a player who is not an operator. Five seconds' worth may come at once.",
  }),
  packetKilobytes: setting.integer(2048, {
    min: 64,
    max: 8192,
    doc: "One packet from a player, once decompressed, and all of a player's packets in a second.",
  }),
  queuedKilobytes: setting.integer(16_384, { min: 256, doc: 'Output waiting for a player who reads too slowly.' }),
});

export const querySettings = defineSection('query', {
  enabled: setting.boolean(false, { doc: 'Whether GameSpy4 queries are answered. They show players and plugins.' }),
  port: setting.optional(port(25_565, 'The UDP port for queries. By default the same number as the game port.')),
});

export const rconSettings = defineSection('rcon', {
  enabled: setting.boolean(false, { doc: 'Whether the remote console is on. It is not encrypted.' }),
  host: setting.optional(setting.string('127.0.0.1', { doc: 'The address to listen on. By default server.host.' })),
  port: port(25_575, 'The TCP port of the remote console.'),
  password: setting.string('', { secret: true, doc: 'Needed to start it. Whoever knows it can run any command.' }),
});

export const lanSettings = defineSection('lan', {
  enabled: setting.boolean(false, { doc: 'Whether the server announces itself to games on the local network.' }),
  intervalSeconds: setting.number(1.5, { min: 0.05, max: 3600, doc: 'The time between announcements.' }),
  refreshSeconds: setting.number(30, { min: 0, doc: 'How long their text is reused before plugins are asked again.' }),
  host: setting.string('224.0.2.60', { doc: 'The IPv4 address that announcements go to. Games listen on this one.' }),
  port: setting.integer(4445, { min: 1, max: 65_535, doc: 'The port that announcements go to.' }),
});

export type AuthSettings = ConfigOf<typeof authSettings.schema>;
export type LimitSettings = ConfigOf<typeof limitSettings.schema>;
export type ProxySettings = ConfigOf<typeof proxySettings.schema>;
