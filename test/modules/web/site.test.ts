import assert from 'node:assert/strict';
import { connect } from 'node:net';
import { Metrics, Plugins } from '@froglight/api';
import { isTrusted } from '../../../src/modules/web/site/access.js';
import { eventually } from '../../support/eventually.js';
import { pluginOf } from '../../support/plugin-of.js';
import { logText, useTestServers } from '../../support/test-servers.js';
import { WebSite } from '../../support/web-site.js';

const token = 'a-token-of-some-length';

describe('the web site', () => {
  const start = useTestServers();
  let server, site, metrics;

  before(async () => {
    const shop = pluginOf('shop', [Metrics], (given) => void (metrics = given), { depends: { web: '*' } });
    const broken = pluginOf('broken', [], () => assert.fail('The vault is at /srv/vault'));
    server = await start({
      plugins: [shop, broken],
      config: { web: { enabled: true, port: 0, token, 'stall-seconds': 0.3 } },
    });
    site = new WebSite(logText(server));
    await server.join('Alice');
    await server.tick(20);
  });

  it('is off unless both of its switches are on', async () => {
    for (const config of [{}, { web: { enabled: true, port: 0 }, 'modules.web.enabled': false }]) {
      assert.equal((await start({ config })).get(Plugins).get('web'), undefined);
    }
  });

  it('says so when its port is taken, and leaves the game running', async () => {
    const second = await start({ config: { web: { enabled: true, port: site.port } } });
    assert.match(second.get(Plugins).get('web').lastError.message, /already in use.*web\.port/);
    assert.match(logText(second), /already in use.*web\.port\. "web" stays off/);
    assert.doesNotMatch(logText(second), /^\s+at /m);
    await second.join('Bob');
  });

  it('refuses what it does not have, without leaving its own files', async () => {
    const expected = {
      '/tiles/nowhere/0/0/0.png': 404,
      '/tiles/__proto__/0/0/0.png': 404,
      '/tiles/%E0%A4/0/0/0.png': 400,
      '/tiles/world/1/0/0.png': 400,
      '/tiles/world/-40/0/0.png': 400,
      '/tiles/world/0/99999999/0.png': 400,
      '/tiles/world/0/0/1e3.png': 400,
      '/api/column?world=world&x=1.5&z=0': 400,
      '/api/buildings?world=world': 400,
      '/api/live': 404,
      '/../package.json': 404,
      '/page/../settings.js': 404,
      '/page/%2e%2e/settings.js': 404,
      '/leaflet/../../package.json': 404,
      '/leaflet/leaflet.js': 200,
    };
    for (const [path, status] of Object.entries(expected)) assert.equal((await site.get(path)).status, status, path);
    assert.equal((await site.get('/api/status', {}, 'POST')).status, 405);
  });

  it('answers only under names that it knows', async () => {
    const refused = await site.get('/api/worlds', { host: 'rebound.example' });
    assert.deepEqual([refused.status, /web\.hostnames/.test(refused.text)], [403, true]);
    for (const host of ['localhost:1', '[::1]:8123', '192.0.2.7'])
      assert.equal((await site.get('/', { host })).status, 200);
    assert.equal((await site.get('/', { host: '127.0.0.1.rebound.example' })).status, 403);
    assert.equal((await site.get('/metrics', { host: 'game', authorization: `Bearer ${token}` })).status, 200);
  });

  it('shows error details only to this machine, or for the token', async () => {
    const shows = async (headers) => (await site.get('/api/status', headers)).text.includes('/srv/vault');
    const proxied = { 'x-forwarded-for': '127.0.0.1' };
    assert.deepEqual([await shows({}), await shows(proxied), await shows({ host: '192.0.2.7' })], [true, false, false]);
    assert.equal(await shows({ ...proxied, authorization: `Bearer ${token}` }), true);
    assert.equal(await shows({ ...proxied, authorization: `Bearer ${token}x` }), false);
    const { state, lastError } = (await site.json('/api/status', proxied)).plugins.find(({ id }) => id === 'broken');
    assert.deepEqual([state, Object.keys(lastError)], ['failed', ['time']]);

    const bareProxy = connect(site.port, '127.0.0.1');
    bareProxy.write(`GET /api/status HTTP/1.0\r\nHost: 127.0.0.1:${site.port}\r\n\r\n`);
    assert.match((await bareProxy.toArray()).join(''), /"detailed":false/);
  });

  it('trusts no other address, and no loopback where a proxy is expected', () => {
    const from = (remoteAddress) => ({ socket: { remoteAddress }, httpVersion: '1.1', headers: { host: 'localhost' } });
    const settings = { token: '', hostnames: [], trustLoopback: true };
    assert.equal(isTrusted(from('::ffff:127.0.0.1'), settings), true);
    assert.equal(isTrusted(from('192.0.2.7'), settings), false);
    assert.equal(isTrusted(from('127.0.0.1'), { ...settings, hostnames: ['map.example.org'] }), false);
    assert.equal(isTrusted(from('127.0.0.1'), { ...settings, trustLoopback: false }), false);
  });

  it('reports players, worlds and ticks', async () => {
    const { players, worlds, history } = await site.json('/api/status');
    assert.deepEqual([players[0].name, players[0].world, worlds[0].players], ['Alice', 'world', 1]);
    assert.ok(worlds[0].chunks > 0 && history.length > 0);
    assert.equal(await site.metric('froglight_players'), 1);
    assert.equal(await site.metric('froglight_plugin_running{plugin="broken"}'), 0);
    assert.ok((await site.metric('froglight_tick_max_seconds')) > 0);
  });

  it('fails its health check while no tick runs', async () => {
    await eventually(async () => (await site.get('/healthz')).status === 503);
    await eventually(async () => (await server.tick(), (await site.get('/healthz')).status === 200));
  });

  it("has a plugin's metrics for as long as it runs", async () => {
    metrics.counter('shop_sales_total', { help: 'Sales.', labels: ['item'] }).add(2, { item: 'a "b"' });
    metrics.gauge('shop_stock', { help: 'Stock.', collect: (gauge) => gauge.set(7) });
    metrics.gauge('shop_faulty', { help: 'Fails.', collect: () => assert.fail('No stock list') });
    metrics.histogram('shop_price', { help: 'Prices.', buckets: [1, 10] }).observe(5);
    assert.throws(() => metrics.gauge('shop_stock', { help: 'Again.' }), /already a metric/);
    assert.throws(() => metrics.gauge('froglight_players', { help: 'Mine.' }), /does not begin with froglight_/);
    await eventually(async () => (await site.metric('shop_stock')) === 7);
    assert.equal(await site.metric('shop_sales_total{item="a \\"b\\""}'), 2);
    assert.equal(await site.metric('shop_price_bucket{le="10"}'), 1);
    assert.match(logText(server), /\[shop\].*metric shop_faulty/);
    await server.run('plugin disable shop');
    await eventually(async () => !(await site.get('/metrics')).text.includes('shop_'));
  });
});
