import assert from 'node:assert/strict';
import { constants, publicEncrypt } from 'node:crypto';
import { LoginKey } from '../../../src/network/identity/login-key.js';

describe('the login key', () => {
  it('answers bad padding with steady, useless bytes instead of an error', async () => {
    const key = await LoginKey.generate();
    const secret = Buffer.from('0123456789abcdef');
    const encrypt = (change) => {
      const block = Buffer.concat([Buffer.from([0, 2]), Buffer.alloc(109, 0xaa), Buffer.from([0]), secret]);
      Object.assign(block, change);
      return publicEncrypt(
        { key: key.publicKey, format: 'der', type: 'spki', padding: constants.RSA_NO_PADDING },
        block,
      );
    };
    assert.deepEqual(key.decrypt(encrypt({}), 16), secret);
    for (const bad of [{ 0: 1 }, { 1: 1 }, { 50: 0 }, { 111: 9 }].map(encrypt).concat(Buffer.alloc(300, 0xff))) {
      assert.notDeepEqual(key.decrypt(bad, 16), secret);
      assert.deepEqual(key.decrypt(bad, 16), key.decrypt(bad, 16));
    }
  });
});
