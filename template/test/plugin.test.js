import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createTestServer } from 'froglight/testing';

const plugins = [new URL('..', import.meta.url)];

test('greets each player in their own language', async (t) => {
  const server = await createTestServer({ plugins });
  t.after(() => server.stop());
  const alex = await server.join('Alex');
  const kim = await server.join('Kim', { locale: 'de_de' });

  assert.deepEqual(await alex.run('/hello'), ['Hello, Alex!']);
  await alex.run('/hello Kim');
  assert.equal(kim.messages.at(-1), 'Hallo, Kim!');
});

test('counts visits', async (t) => {
  const server = await createTestServer({ plugins });
  t.after(() => server.stop());
  const first = await server.join('Alex');
  await first.quit();
  const second = await server.join('Alex');

  assert.ok(second.messages.includes('Welcome! This is your visit number 2.'));
});

test('welcomes nobody when that is switched off', async (t) => {
  const server = await createTestServer({ plugins, pluginConfig: { 'my-plugin': { welcome: false } } });
  t.after(() => server.stop());
  const alex = await server.join('Alex');

  assert.ok(!alex.messages.some((line) => line.startsWith('Welcome!')));
});
