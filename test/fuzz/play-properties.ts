import assert from 'node:assert/strict';
import fc from 'fast-check';
import { framePacket } from '../../src/network/wire/frame-packet.js';
import { Protocols } from '../../src/protocol/protocols.js';
import { SUPPORTED_VERSIONS } from '../../src/protocol/versions.js';
import { ManualServer } from '../../src/testing/test-server.js';
import { unlessRefused } from './properties.js';

function assertFinite(value) {
  if (typeof value === 'number') assert.ok(Number.isFinite(value));
  else if (value?.constructor === Object) Object.values(value).forEach(assertFinite);
}

/** A property for each version's configuration and play packets. Only the long run has the time to load them all. */
export async function playProperties() {
  const server = new ManualServer({});
  await server.start();
  const framing = { threshold: -1, frame: (body) => framePacket(body, -1) };
  // Small values pass for lengths, counts and flags, and so get further into a packet.
  const byte = fc.oneof({ arbitrary: fc.nat(3), weight: 3 }, fc.nat(12), fc.nat(255), fc.constantFrom(0x7f, 0xff));
  const packet = fc.tuple(fc.nat(0x48), fc.array(byte, { maxLength: 60, size: 'max' }));
  const properties = {};
  for (const { protocol } of SUPPORTED_VERSIONS) {
    const codec = await server.life.component(Protocols).load(protocol, framing);
    properties[`a packet of protocol ${protocol} is refused, or has finite numbers`] = fc.property(
      packet,
      ([id, rest]) => {
        const body = Buffer.from([id, ...rest]);
        for (const state of ['configuration', 'play'])
          assertFinite(unlessRefused(() => codec.decode(state, body, 0, body.length)));
      },
    );
  }
  await server.stop();
  return properties;
}
