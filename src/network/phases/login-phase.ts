import type { Text } from '@froglight/api';
import type { Admission } from '../../client/gateway.js';
import type { Codec } from '../../protocol/codec.js';
import { decodeEarly } from '../../protocol/early-packets.js';
import type { EarlyInbound } from '../../protocol/messages.js';
import type { Connection, Phase } from '../connection.js';
import { BadInput } from '../wire/bad-input.js';

type MessageOf<T extends EarlyInbound['type']> = Extract<EarlyInbound, { type: T }>;

/** What the handshake said. */
export interface LoginRequest {
  readonly protocolVersion: number;
  /** As it came, with any forwarding data. */
  readonly host: string;
  readonly hostname: string;
  readonly transferred: boolean;
}

/** A login takes turns, so at any time at most one kind of packet is legal. */
export class LoginPhase implements Phase {
  /** Given up if the connection ends in this phase. */
  admission: Admission | undefined;
  /** Set once success has been sent, after which the client reads packets of the configuration state. */
  codec: Codec | undefined;
  #expected: { readonly type: string; readonly handle: (message: never) => void } | undefined;

  constructor(
    readonly connection: Connection,
    readonly request: LoginRequest,
    /** The server's own, since a client tells its language only later. */
    private readonly locale: string,
  ) {}

  /** `handle` runs before the next packet is read, so it may change the phase. */
  expect<T extends EarlyInbound['type']>(type: T, handle: (message: MessageOf<T>) => void): void {
    this.#expected = { type, handle };
  }

  /** Never resolves if the connection ends first. */
  next<T extends EarlyInbound['type']>(type: T): Promise<MessageOf<T>> {
    return new Promise((resolve) => this.expect(type, resolve));
  }

  packet(bytes: Buffer, start: number, end: number): void {
    const message = decodeEarly('login', bytes, start, end);
    const expected = this.#expected;
    if (expected?.type !== message.type) throw new BadInput(`${message.type} came out of turn`);
    this.#expected = undefined;
    expected.handle(message as never);
  }

  sayGoodbye(reason: Text): void {
    const { protocolVersion } = this.request;
    const { connection, codec, locale } = this;
    if (codec) connection.sendNow(codec.encode('configuration', { type: 'disconnect', reason, locale }));
    else connection.sendEarly({ type: 'disconnect', reason, locale, protocolVersion });
  }

  closed(): void {
    this.admission?.abandon();
  }
}
