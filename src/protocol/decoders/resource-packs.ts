import type { ResourcePackStatus } from '@froglight/api';
import { readChoice } from './decoder.js';
import type { Decoders } from './decoder.js';

const STATUSES: readonly ResourcePackStatus[] = [
  'loaded',
  'declined',
  'download_failed',
  'accepted',
  'downloaded',
  'invalid_url',
  'reload_failed',
  'discarded',
];

/** For both states, since a download goes on while the client is configured again. */
export const resourcePackDecoders: Decoders = {
  resource_pack_receive: {
    maxSize: 21,
    read: (reader) => ({
      type: 'resourcePackStatus',
      uuid: reader.uuid(),
      status: readChoice(reader, STATUSES, 'answer'),
    }),
  },
};
