const PNG_START = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1');
const SIDE = 64;
/** In base64 it must leave room for the rest of a status, which holds 32,767 characters. */
const MAX_BYTES = 21_000;

/** Why the game would not show this icon, to follow its name. `undefined` if it would. */
export function iconFault(icon: Uint8Array): string | undefined {
  const bytes = Buffer.from(icon.buffer, icon.byteOffset, icon.length);
  if (bytes.length < 24 || !bytes.subarray(0, PNG_START.length).equals(PNG_START)) return 'is not a PNG picture';
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (width !== SIDE || height !== SIDE) return `must be ${SIDE} by ${SIDE} pixels, not ${width} by ${height}`;
  return bytes.length > MAX_BYTES ? `must be at most ${MAX_BYTES} bytes, not ${bytes.length}` : undefined;
}
