import type { TextLike } from '@froglight/api';
import type { ServerMessages } from '../i18n/server-messages.js';
import type { Ban } from './records.js';

/** Such as `2026-03-01 18:30:00 UTC`, since the reader's time zone is not known. */
function formatTime(time: number): string {
  return new Date(time).toISOString().replace(/T(.{8}).*/, ' $1 UTC');
}

/** The values that every message about a ban takes. */
export function banValues(ban: Ban, messages: ServerMessages): Record<'reason' | 'term' | 'source', TextLike> {
  const { reason, expires, source } = ban;
  return {
    source,
    reason: reason ?? messages.t('ban.default-reason'),
    term: expires === undefined ? messages.t('ban.for-good') : messages.t('ban.until', { time: formatTime(expires) }),
  };
}
