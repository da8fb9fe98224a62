// The server list ping of games before 1.7, which some monitoring tools still send. It has no frames.

/** `beta` is the oldest form, which knows nothing of versions. */
export type LegacyPing = 'beta' | 'release';

export interface LegacyStatus {
  readonly versionName: string;
  /** Plain, or with section sign codes. */
  readonly motd: string;
  readonly online: number;
  readonly max: number;
}

/** The protocol number that tells an old game that the server is newer than it. */
const NEWER_PROTOCOL = 127;

/**
 * Tells a legacy ping from a frame by a connection's first bytes. A handshake of 254 bytes begins `FE 01` too, but goes
 * on with `00`, so one or two bytes are a ping only if no more are on their way.
 */
export function legacyPingIn(bytes: Uint8Array): LegacyPing | undefined {
  if (bytes[0] !== 0xfe) return undefined;
  if (bytes.length === 1) return 'beta';
  return bytes[1] === 0x01 && (bytes.length === 2 || bytes[2] === 0xfa) ? 'release' : undefined;
}

/** The whole answer. Close the connection after it. */
export function encodeLegacyStatus(ping: LegacyPing, { versionName, motd, online, max }: LegacyStatus): Buffer {
  const line = motd.split('\n')[0].replaceAll('\0', '').slice(0, 200);
  const fields =
    ping === 'beta'
      ? [line.replaceAll(/§.?/g, ''), online, max].join('§')
      : ['§1', NEWER_PROTOCOL, versionName, line, online, max].join('\0');
  return Buffer.concat([
    Buffer.from([0xff, fields.length >> 8, fields.length]),
    Buffer.from(fields, 'utf16le').swap16(),
  ]);
}
