import type { Text } from '@froglight/api';
import type { ClientSettings } from '../client/client.js';

/** The states whose packets are the same in every version, and need none loaded. */
export type EarlyState = 'handshake' | 'status' | 'login';
/** The states that need the client's version. */
export type VersionedState = 'configuration' | 'play';

export interface ProfileProperty {
  readonly name: string;
  readonly value: string;
  readonly signature?: string | undefined;
}

/** `data` is absent when the client holds no such cookie. */
export interface CookieReply {
  readonly type: 'cookie';
  readonly key: string;
  readonly data: Buffer | undefined;
}

/** What a client says before it is configured. Buffers are copies. */
export type EarlyInbound =
  | {
      readonly type: 'handshake';
      readonly protocolVersion: number;
      /** Unchecked, and up to 32,767 characters, since proxies put their data here. */
      readonly host: string;
      readonly port: number;
      readonly intent: 'status' | 'login' | 'transfer';
    }
  | { readonly type: 'statusRequest' }
  | { readonly type: 'ping'; readonly payload: bigint }
  /** `name` is at most 16 characters. Which of them are allowed is for the login to decide. */
  | { readonly type: 'loginStart'; readonly name: string; readonly uuid: string }
  | { readonly type: 'encryptionResponse'; readonly sharedSecret: Buffer; readonly verifyToken: Buffer }
  /** `data` is absent when the client does not know the channel. */
  | { readonly type: 'loginPluginResponse'; readonly id: number; readonly data: Buffer | undefined }
  | { readonly type: 'loginAcknowledged' }
  | CookieReply;

/** What the server says in the status and login states. */
export type EarlyOutbound =
  | { readonly type: 'statusResponse'; readonly json: string }
  | { readonly type: 'pong'; readonly payload: bigint }
  | { readonly type: 'disconnect'; readonly reason: Text; readonly locale: string; readonly protocolVersion: number }
  | { readonly type: 'encryptionRequest'; readonly publicKey: Uint8Array; readonly verifyToken: Uint8Array }
  | { readonly type: 'loginPluginRequest'; readonly id: number; readonly channel: string; readonly data: Uint8Array }
  | { readonly type: 'compression'; readonly threshold: number }
  | {
      readonly type: 'loginSuccess';
      readonly uuid: string;
      readonly name: string;
      readonly properties: readonly ProfileProperty[];
    }
  | { readonly type: 'requestCookie'; readonly key: string };

/** What a client says to the connection rather than to the game. Buffers are copies. */
export type Inbound =
  /** While playing, this is an `Action` too. */
  | { readonly type: 'settings'; readonly settings: ClientSettings }
  /** Printable, and at most 64 characters. */
  | { readonly type: 'brand'; readonly brand: string }
  | { readonly type: 'pluginMessage'; readonly channel: string; readonly data: Buffer }
  | { readonly type: 'keepAlive'; readonly id: bigint }
  | CookieReply
  /** Configuration only. The answer to `Codec.greeting`. */
  | { readonly type: 'knownPacks'; readonly hasCorePack: boolean }
  /** Configuration only. The client is in the play state from here on. */
  | { readonly type: 'finishConfiguration' }
  /** Play only. The client is in the configuration state from here on. */
  | { readonly type: 'configurationAcknowledged' }
  /** Play only. The client's debug screen wants a `pong`. */
  | { readonly type: 'ping'; readonly payload: bigint };

/** What the connection says in the configuration and play states. A bad channel, key or size throws a `RangeError`. */
export type Outbound =
  | { readonly type: 'disconnect'; readonly reason: Text; readonly locale: string }
  | { readonly type: 'keepAlive'; readonly id: bigint }
  | { readonly type: 'pluginMessage'; readonly channel: string; readonly data: Uint8Array }
  | { readonly type: 'transfer'; readonly host: string; readonly port: number }
  | { readonly type: 'storeCookie'; readonly key: string; readonly data: Uint8Array }
  | { readonly type: 'requestCookie'; readonly key: string }
  /** Play only. */
  | { readonly type: 'startConfiguration' }
  /** Play only. */
  | { readonly type: 'pong'; readonly payload: bigint };
