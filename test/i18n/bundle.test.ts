import assert from 'node:assert/strict';
import { readBundle } from '../../src/i18n/bundle.js';
import { RecordingLogger } from '../support/recording-logger.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const bytes = (latin1) => Buffer.from(latin1, 'latin1');

function read(...parts) {
  const log = new RecordingLogger();
  const folder = temporaryFolder({ 'messages.properties': Buffer.concat(parts.map((part) => Buffer.from(part))) });
  const [patterns] = readBundle(folder, log).values();
  return { entries: Object.fromEntries(patterns), log: log.text };
}

describe('a language file that is not UTF-8', () => {
  it('is Latin-1, without a word said', () => {
    const { entries, log } = read(
      bytes('a=\x84gro\xdf\x93\nb=\xa7aa\xe7\xe3o \xbb\xbb\xbb\xbb\xbb\xbb\nc=\xfe\xfd\xf0\xed'),
    );
    assert.deepEqual([entries, log], [{ a: '„groß“', b: '§aação »»»»»»', c: 'þýðí' }, '']);
  });

  it('names the line of a stray byte, and keeps the rest of that line', () => {
    const { entries, log } = read('a=one\r\nb=Grüße ', bytes('\xa7'), 'c 😀\r\n');
    assert.deepEqual(entries, { a: 'one', b: 'Grüße §c 😀' });
    assert.match(log, /^warn .*messages.properties:2: this line has a byte that is not UTF-8/);
  });

  it('is known by its byte-order mark to be damaged', () => {
    const { entries, log } = read('\uFEFFa=', bytes('\xe9\xe9'));
    assert.deepEqual(entries, { a: 'éé' });
    assert.match(log, /properties:1: this line has a byte/);
  });

  it('names the first line in GBK or Windows-1251', () => {
    const gbk = '\xbb\xb6\xd3\xad\xc0\xb4\xb5\xbd\xb7\xfe\xce\xf1\xc6\xf7';
    for (const word of [gbk, '\xcf\xf0\xe8\xe2\xe5\xf2']) {
      assert.match(read(bytes(`# x\n\nhello=${word}`)).log, /properties:3: this line is neither UTF-8 nor Latin-1/);
    }
  });
});
