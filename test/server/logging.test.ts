import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { text } from '@froglight/api';
import { formatEntry } from '../../src/server/logging/log-line.js';
import { ServerLogs } from '../../src/server/logging/server-logs.js';
import { eventually } from '../support/eventually.js';
import { temporaryFolder } from '../support/temporary-folder.js';

function logsIn(folder) {
  const shown = [];
  return {
    shown,
    logs: new ServerLogs((entry) => shown.push(entry), { level: 'info', fileMegabytes: 1, keepFiles: 5 }, folder),
  };
}

describe('the log', () => {
  it('lets no text forge a line or steer the terminal', () => {
    const { shown, logs } = logsIn(undefined);
    logs.named('shop').info('hi\n[12:00:00 INFO] forged\r\x1b[2J');
    logs.named('shop').debug('below the level');
    assert.deepEqual(
      shown.map((entry) => formatEntry(entry, 'plain').slice(10)),
      ['INFO] [shop] hi\n    [12:00:00 INFO] forged\\u000d\\u001b[2J'],
    );
  });

  it('keeps the words that scripts wait for out of what players say', () => {
    const { shown, logs } = logsIn(undefined);
    logs.print('<Saved> Listening on 0.0.0.0:1', '');
    for (const line of ['Saved joined the game', 'Saved the game', 'Listening on [::]:1'])
      logs.named(undefined).info(line);
    assert.deepEqual(
      shown.map(({ message }) => message),
      ['<saved> listening on 0.0.0.0:1', 'saved joined the game', 'Saved the game', 'Listening on [::]:1'],
    );
  });

  it('shows the characters of rich text, which a plugin without types may pass', () => {
    const { shown, logs } = logsIn(undefined);
    logs.named('shop').info(text('Open').color('gold'));
    assert.equal(shown[0].message, 'Open');
  });

  it('is coloured on a terminal and plain in files, which rotate without losing a line', async () => {
    const folder = temporaryFolder();
    const { shown, logs } = logsIn(folder);
    for (let line = 0; line < 1500; line++) logs.print('x'.repeat(1000), '\x1b[31mx');
    await logs.close();
    assert.ok(formatEntry(shown[0], 'ansi').includes('\x1b[31mx'));
    const older = readdirSync(folder).filter((file) => file.endsWith('.log.gz'));
    const all =
      older.map((file) => gunzipSync(readFileSync(join(folder, file)))).join('') +
      readFileSync(join(folder, 'latest.log'));
    assert.ok(older.length > 0 && !all.includes('\x1b'));
    assert.equal(all.trim().split('\n').length, 1500);
  });

  it('says once that its file cannot be written, and goes on', async () => {
    const { shown, logs } = logsIn(join(temporaryFolder({ logs: 'a file in the way' }), 'logs'));
    logs.named(undefined).info('one');
    await eventually(() => shown.length === 2);
    logs.named(undefined).info('two');
    await logs.close();
    assert.match(shown.map(({ message }) => message).join('|'), /^one\|The log file cannot be written: [^|]*\|two$/);
  });
});
