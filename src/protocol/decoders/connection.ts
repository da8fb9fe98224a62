import { readCookieReply } from '../connection/cookie-reply.js';
import { MAX_COOKIE_SIZE, MAX_INBOUND_PLUGIN_MESSAGE_SIZE } from '../connection/payload-limits.js';
import { supportedVersion } from '../versions.js';
import { readIdentifier } from '../wire/identifier.js';
import { clamp, inRange, readChoice } from './decoder.js';
import type { Decoders } from './decoder.js';
import { resourcePackDecoders } from './resource-packs.js';

const ARMS = ['left', 'right'] as const;
const LOCALE = /^[a-z][a-z0-9_]{1,15}$/;
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}§]/gu;
const MAX_BRAND_LENGTH = 64;
const MAX_KNOWN_PACKS = 64;
/** Room for a channel or a key before its data. */
const NAME_SIZE = 270;

/** The packets of both the configuration and the play state. */
const shared: Decoders = {
  ...resourcePackDecoders,
  keep_alive: { maxSize: 8, read: (reader) => ({ type: 'keepAlive', id: reader.i64() }) },
  cookie_response: { maxSize: NAME_SIZE + MAX_COOKIE_SIZE, read: readCookieReply },

  settings: {
    maxSize: 80,
    read(reader) {
      const locale = reader.string(16).toLowerCase().replaceAll('-', '_');
      const viewDistance = clamp(reader.i8(), 2, 32);
      inRange(reader.varint(), 0, 2, 'chat mode');
      reader.bool(); // chat colours
      const skinParts = reader.u8() & 0x7f;
      const mainArm = readChoice(reader, ARMS, 'main arm');
      reader.bool(); // text filtering
      const allowsListing = reader.bool();
      inRange(reader.varint(), 0, 2, 'particle setting');
      return {
        type: 'settings',
        settings: { locale: LOCALE.test(locale) ? locale : 'en_us', viewDistance, skinParts, mainArm, allowsListing },
      };
    },
  },

  custom_payload: {
    maxSize: NAME_SIZE + MAX_INBOUND_PLUGIN_MESSAGE_SIZE,
    read(reader) {
      const channel = readIdentifier(reader);
      const size = inRange(reader.remaining, 0, MAX_INBOUND_PLUGIN_MESSAGE_SIZE, 'size');
      if (channel !== 'minecraft:brand') return { type: 'pluginMessage', channel, data: reader.take(size) };
      const brand = reader.string(MAX_INBOUND_PLUGIN_MESSAGE_SIZE).slice(0, MAX_BRAND_LENGTH);
      return { type: 'brand', brand: brand.replaceAll(UNPRINTABLE, '') };
    },
  },
};

export const configurationDecoders: Decoders = {
  ...shared,
  finish_configuration: { maxSize: 0, read: () => ({ type: 'finishConfiguration' }) },

  select_known_packs: {
    maxSize: 8192,
    read(reader, { protocol }) {
      const { releases } = supportedVersion(protocol)!;
      let hasCorePack = false;
      for (let left = reader.count(MAX_KNOWN_PACKS); left > 0; left--) {
        const [namespace, id, version] = [reader.string(256), reader.string(256), reader.string(256)];
        hasCorePack ||= namespace === 'minecraft' && id === 'core' && releases.includes(version);
      }
      return { type: 'knownPacks', hasCorePack };
    },
  },
};

export const playConnectionDecoders: Decoders = {
  ...shared,
  configuration_acknowledged: { maxSize: 0, read: () => ({ type: 'configurationAcknowledged' }) },
  ping_request: { maxSize: 8, read: (reader) => ({ type: 'ping', payload: reader.i64() }) },
};
