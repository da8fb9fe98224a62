import assert from 'node:assert/strict';
import { joinBot } from '../../support/bots.js';
import { describeWithBrowser, launchBrowser } from '../../support/browser.js';
import { eventually } from '../../support/eventually.js';
import { ServerProcess } from '../../support/server-process.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { hueOf, WebSite } from '../../support/web-site.js';

const HTML = '<img src=x onerror=alert(1)><b>bold</b> &amp;';
const TOKEN = 'a-token-of-some-length';
const PLUGIN = `
import { Command, Plugin, Universe, WebMap } from '@froglight/api';

@Plugin({ id: 'sights', version: '1.0.0', depends: { web: '*' } })
export default class Sights {
  constructor(private readonly map: WebMap, private readonly universe: Universe) {}

  async enable() {
    this.map.addMarker({ world: 'world', position: { x: -20, z: -10 }, label: '${HTML}', description: '${HTML}' });
    await this.universe.createWorld('arena', { generator: 'void', storage: 'memory' });
  }

  @Command('boom')
  boom() {
    throw new Error('${HTML}');
  }
}`;

describeWithBrowser('the web page in Chromium', function () {
  this.timeout(120_000);
  let server, site, browser, page, bot;
  const faults = [];
  const tilesAsked = new Set();

  const hueAt = async (x, z) =>
    hueOf(
      await page
        .locator(`canvas[data-tile="0/${x >> 8}/${z >> 8}"]`)
        .evaluate((canvas, at) => [...canvas.getContext('2d').getImageData(...at, 1, 1).data], [x & 255, z & 255]),
    );

  before(async () => {
    const dir = temporaryFolder({ 'plugins/sights.ts': PLUGIN });
    const web = { 'web.enabled': true, 'web.port': 0, 'web.token': TOKEN, 'web.trust-loopback': false };
    [server, browser] = await Promise.all([ServerProcess.start({ dir, set: web }), launchBrowser()]);
    site = new WebSite(server.output);
    page = await browser.newPage({ viewport: { width: 800, height: 552 } });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => /Content Security/.test(message.text()) && faults.push(message.text()));
    page.on('request', (request) => {
      if (!request.url().startsWith(site.url)) faults.push(`It asked for ${request.url()}`);
      if (request.url().includes('/tiles/')) tilesAsked.add(request.url().split('/tiles/')[1]);
    });
    [bot] = await Promise.all([joinBot(server.port, 'Walker'), page.goto(`${site.url}#world=world&x=0&z=0&zoom=2`)]);
  });
  afterEach(() => assert.deepEqual(faults, []));
  after(() => Promise.all([browser?.close(), bot?.leave(), server?.stop()]));

  it('shows the tiles in view, and asks for no others', async () => {
    await eventually(async () => (await hueAt(3, 3)) === 'green' && (await hueAt(-3, -3)) === 'green');
    await page.locator('canvas.leaflet-tile-loaded[data-tile="0/0/0"]').waitFor();
    assert.deepEqual(
      [...tilesAsked].sort(),
      ['-1/-1', '-1/0', '0/-1', '0/0'].map((tile) => `world/0/${tile}.png`),
    );
  });

  it("moves a bot's marker as it walks", async () => {
    const marker = page.locator('.marker.player', { hasText: 'Walker' });
    const before = await marker.boundingBox();
    await bot.look(0, 0, true);
    bot.setControlState('forward', true);
    await eventually(() => bot.entity.position.z < -4);
    bot.clearControlStates();
    await eventually(async () => (await marker.boundingBox()).y < before.y - 12);
  });

  it('changes a tile when a block is placed', async () => {
    await eventually(() => Math.abs(bot.entity.velocity.z) < 0.01);
    await server.run('give Walker red_wool');
    await eventually(() => bot.heldItem?.name === 'red_wool');
    const place = bot.entity.position.floored().offset(2, 0, 0);
    assert.equal(await hueAt(place.x, place.z), 'green');
    const ground = place.offset(0, -1, 0);
    await bot.placeBlock(bot.blockAt(ground), place.minus(ground));
    await eventually(async () => (await hueAt(place.x, place.z)) === 'red');
  });

  it('shows a label full of HTML as text', async () => {
    assert.equal(await page.textContent('.marker.plugins .label'), HTML);
    await page.click('.marker.plugins');
    assert.equal(await page.textContent('.leaflet-popup strong'), HTML);
    assert.equal(await page.textContent('.leaflet-popup p'), HTML);
    assert.equal(await page.locator('#map img, #map b').count(), 0);
  });

  it('tells the coordinates and biome under the cursor', async () => {
    await page.mouse.move(400 + 10 * 4 + 2, 302 + 20 * 4 + 2);
    await page.locator('#cursor', { hasText: /^x 10 y -?\d+ z 20 Plains$/ }).waitFor();
  });

  it('keeps the view in its link', async () => {
    await page.click('.leaflet-control-zoom-in');
    await page.waitForURL(/#world=world&x=0&z=0&zoom=3$/);
    await page.goto(`${site.url}#world=world&x=-20&z=-10&zoom=4`);
    await eventually(async () => {
      const box = await page.locator('.marker.plugins').boundingBox();
      return box?.x + 13 === 400 && box.y + 13 === 302;
    });
  });

  it('switches worlds, and says when one is not there', async () => {
    await page.selectOption('#world', 'arena');
    await page.waitForURL(/#world=arena&x=/);
    assert.equal(await page.locator('.marker.player').count(), 0);
    await page.goto(`${site.url}#world=nowhere`);
    await page.getByText('The world "nowhere" is not on the map.').waitFor();
  });

  it("shows the status, and a plugin's error only for the token", async () => {
    await server.run('boom', /That command failed/);
    await page.click('#status-tab');
    await page.locator('#online', { hasText: 'Walker' }).waitFor();
    await page.locator('#chart polyline.average').waitFor({ state: 'attached' });
    assert.doesNotMatch(await page.textContent('.fault'), /bold|sights\.ts/);
    await page.fill('#token', TOKEN);
    await page.click('#unlock button');
    assert.ok((await page.textContent('.fault p')).includes(HTML));
  });
});
