/** A client sent what no game would. The message never quotes the client's text, so it is safe to log. */
export class BadPacketError extends Error {
  override readonly name = 'BadPacketError';
}
