/** `beta` is the ping of games before 1.4, which get a shorter answer. */
export type LegacyPingFormat = 'beta' | 'release';

/** What a legacy ping is told, in plain text. */
export interface LegacyStatus {
  readonly versionName: string;
  readonly motd: string;
  readonly onlinePlayers: number;
  readonly maxPlayers: number;
}

/** No old game has this protocol number, so each shows the version's name in place of offering to join. */
const UNKNOWN_PROTOCOL = 127;
const MAX_MOTD_LENGTH = 200;

/**
 * Whether a connection's first bytes are a legacy ping. Today's handshake begins with FE too when its length is 254,
 * 382 and so on, so `FE` and `FE 01` are `undecided`: they are pings only if nothing follows.
 */
export function detectLegacyPing(bytes: Buffer): 'yes' | 'no' | 'undecided' {
  if (bytes[0] !== 0xfe || (bytes.length > 1 && bytes[1] !== 0x01)) return 'no';
  if (bytes.length < 3) return 'undecided';
  return bytes[2] === 0xfa ? 'yes' : 'no';
}

export function legacyPingAnswer(format: LegacyPingFormat, status: LegacyStatus): Buffer {
  const { onlinePlayers, maxPlayers } = status;
  const [motd, version] = [status.motd, status.versionName].map((text) =>
    text.replace(/[\p{Cc}§]/gu, ' ').slice(0, MAX_MOTD_LENGTH),
  );
  const text =
    format === 'beta'
      ? [motd, onlinePlayers, maxPlayers].join('§')
      : ['§1', UNKNOWN_PROTOCOL, version, motd, onlinePlayers, maxPlayers].join('\0');
  const head = Buffer.from([0xff, text.length >> 8, text.length & 0xff]);
  return Buffer.concat([head, Buffer.from(text, 'utf16le').swap16()]);
}
