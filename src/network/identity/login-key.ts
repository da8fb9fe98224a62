import { constants, createHash, createHmac, generateKeyPair, privateDecrypt, randomBytes } from 'node:crypto';
import type { KeyObject } from 'node:crypto';
import { promisify } from 'node:util';

/** The size of key that the game expects. */
const KEY_BYTES = 128;

/** The RSA key with which clients send their shared secret. It lasts as long as the server runs. */
export class LoginKey {
  readonly #rejectionKey = randomBytes(32);

  private constructor(
    /** In DER form, as clients get it. */
    readonly publicKey: Buffer,
    private readonly privateKey: KeyObject,
  ) {}

  static async generate(): Promise<LoginKey> {
    const { publicKey, privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: KEY_BYTES * 8 });
    return new LoginKey(publicKey.export({ type: 'spki', format: 'der' }), privateKey);
  }

  /**
   * Decrypts a message of a known length. Node.js 20 refuses PKCS#1 v1.5, so the padding is checked here. Bad padding
   * gives unguessable bytes by the same steps as good padding does, since telling the two apart would let a stranger
   * decrypt other players' secrets.
   */
  decrypt(encrypted: Uint8Array, length: number): Buffer {
    const substitute = createHmac('sha256', this.#rejectionKey).update(encrypted).digest();
    let block: Buffer;
    try {
      block = privateDecrypt({ key: this.privateKey, padding: constants.RSA_NO_PADDING }, encrypted);
    } catch {
      return substitute.subarray(0, length);
    }
    const start = KEY_BYTES - length;
    let faults = block[0] | (block[1] ^ 2) | block[start - 1];
    for (let at = 2; at < start - 1; at++) faults |= ((block[at] - 1) >> 8) & 1;
    const keep = (faults - 1) >> 8;
    const message = Buffer.alloc(length);
    for (let at = 0; at < length; at++) message[at] = (block[start + at] & keep) | (substitute[at] & ~keep);
    return message;
  }

  /** What the client told the authentication service it was joining: a SHA-1, written as Java writes a signed number. */
  serverId(secret: Uint8Array): string {
    const digest = createHash('sha1').update(secret).update(this.publicKey).digest('hex');
    return BigInt.asIntN(160, BigInt(`0x${digest}`)).toString(16);
  }
}
