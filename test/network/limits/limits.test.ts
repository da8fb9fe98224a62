import assert from 'node:assert/strict';
import { AddressLimits } from '../../../src/network/limits/address-limits.js';
import { AddressList, subscriberOf } from '../../../src/network/limits/addresses.js';
import { ThrottledLog } from '../../../src/network/limits/throttled-log.js';
import { normalAddress } from '../../../src/permissions/addresses.js';
import { eventually } from '../../support/eventually.js';
import { RecordingLogger } from '../../support/recording-logger.js';
import { useSocketServers } from '../../support/socket-servers.js';

describe('limits', () => {
  const start = useSocketServers();

  it('spell an address one way, and count an IPv6 subscriber once', () => {
    assert.equal(normalAddress('::FFFF:c000:201'), '192.0.2.1');
    assert.equal(normalAddress('2001:0DB8:0:0::1%eth0'), '2001:db8::1');
    assert.equal(normalAddress('example.org'), undefined);
    assert.equal(subscriberOf('2001:db8::1'), subscriberOf('2001:db8::5:6:7:8'));
    assert.notEqual(subscriberOf('2001:db8::1'), subscriberOf('2001:db8:0:1::1'));
    assert.throws(() => new AddressList(['10.0.0.0/33'], 'some.key'), /some\.key has "10\.0\.0\.0\/33"/);
  });

  it('let an address connect again in time, and leave loopback and proxies alone', () => {
    const values = { exemptAddresses: ['127.0.0.0/8'], connectionsPerAddress: 1, connectsPerMinute: 2 };
    const limits = new AddressLimits({ get: () => values });
    const visit = (address, now) => limits.open(address, now) ?? limits.release(address);
    assert.deepEqual([visit('192.0.2.1', 0), visit('192.0.2.1', 1)], [undefined, undefined]);
    assert.equal(visit('192.0.2.1', 2), 'over 2 connections a minute');
    assert.equal(visit('192.0.2.1', 31_000), undefined);
    limits.trustProxy('192.0.2.2');
    for (let count = 0; count < 5; count++) {
      assert.deepEqual([limits.open('127.0.0.1', 0), limits.open('192.0.2.2', 0)], [undefined, undefined]);
    }
  });

  it('keep a flood out of the log', () => {
    const logger = new RecordingLogger();
    const log = new ThrottledLog(logger);
    for (let count = 0; count < 1000; count++) log.write('info', 'x'.repeat(5000));
    assert.ok(logger.lines.length >= 20 && logger.lines.length < 50 && logger.lines[0].length < 500);
  });

  it('close a connection that does not finish logging in', async () => {
    const server = await start({ 'limits.login-seconds': 0.2 });
    await server.connect().ended();
    await server.logged(/did not log in within 0\.2 s/);
  });

  it('make room for a player among idle connections, and drop one who goes silent', async () => {
    const server = await start({ 'limits.pending-connections': 3, 'limits.silence-seconds': 0.3 });
    const idle = Array.from({ length: 5 }, () => server.connect());
    await eventually(() => idle.filter(({ closed }) => closed).length === 2);
    const silent = server.connect({ on: { keep_alive: () => {} } }).login('Silent');
    assert.match(await silent.ended(), /Timed out/);
    await server.logged(/Silent .* did not answer for 0\.3 s/);
  });
});
