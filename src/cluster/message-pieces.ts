/** In base64 and with its heading, a piece stays below the 8,000 bytes that a notification can hold. */
const PIECE_BYTES = 5700;
/** The first word of a piece. Pieces of another form are from a newer Froglight, and are passed over. */
const VERSION = '1';

export interface Message {
  readonly from: string;
  readonly channel: string;
  readonly json: string;
}

/** `number` tells apart a server's messages, since the database merges equal notifications that are sent together. */
export function* piecesOf({ from, channel, json }: Message, number: number): Generator<string> {
  const bytes = Buffer.from(`${channel}\n${json}`);
  const count = Math.ceil(bytes.length / PIECE_BYTES);
  for (let index = 0; index < count; index++) {
    const content = bytes.toString('base64', index * PIECE_BYTES, (index + 1) * PIECE_BYTES);
    yield `${VERSION} ${from} ${number} ${index} ${count} ${content}`;
  }
}

/** Puts messages together again. Each server's pieces come in order, and a message that lacks one is dropped. */
export class PieceCollector {
  readonly #unfinished = new Map<string, { readonly number: string; readonly pieces: Buffer[] }>();

  /** Returns the message that this piece completes, if any. */
  add(piece: string): Message | undefined {
    const [version, from, number, index, count, content] = piece.split(' ');
    if (version !== VERSION || content === undefined) return undefined;
    const message = index === '0' ? { number, pieces: [] } : this.#unfinished.get(from);
    this.#unfinished.delete(from);
    if (message?.number !== number || message.pieces.length !== Number(index)) return undefined;
    if (message.pieces.push(Buffer.from(content, 'base64')) < Number(count)) {
      this.#unfinished.set(from, message);
      return undefined;
    }
    const text = Buffer.concat(message.pieces).toString();
    const end = text.indexOf('\n');
    return { from, channel: text.slice(0, end), json: text.slice(end + 1) };
  }
}
