/** The game's own limits, in bytes. */
export const MAX_COOKIE_SIZE = 5120;
export const MAX_INBOUND_PLUGIN_MESSAGE_SIZE = 32_767;
export const MAX_OUTBOUND_PLUGIN_MESSAGE_SIZE = 1_048_576;

export function checkedPayload(data: Uint8Array, max: number, what: string): Uint8Array {
  if (data.length > max) throw new RangeError(`${what} holds at most ${max} bytes, not ${data.length}.`);
  return data;
}
