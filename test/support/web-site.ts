import { request } from 'node:http';
import { PNG } from 'pngjs';

export const SITE_ADDRESS = /page is at http:\/\/127\.0\.0\.1:(\d+)\//;

/** A client of the `web` module on loopback. Unlike `fetch`, it sends paths and `Host` as they are given. */
export class WebSite {
  constructor(log) {
    this.port = Number(SITE_ADDRESS.exec(log)[1]);
    this.url = `http://127.0.0.1:${this.port}/`;
  }

  get(path, headers = {}, method = 'GET') {
    return new Promise((resolve, reject) => {
      const sent = request({ host: '127.0.0.1', port: this.port, path, headers, method }, async (response) => {
        const body = Buffer.concat(await response.toArray());
        resolve({ status: response.statusCode, headers: response.headers, body, text: body.toString() });
      });
      sent.on('error', reject).end();
    });
  }

  async json(path, headers = {}) {
    const { status, text } = await this.get(path, headers);
    if (status !== 200) throw new Error(`${path} gave ${status}: ${text}`);
    return JSON.parse(text);
  }

  /** The finished tile, as an answer. */
  async tile(world, zoom, x, z) {
    for (;;) {
      const answer = await this.get(`/tiles/${world}/${zoom}/${x}/${z}.png`);
      if (!answer.headers['x-incomplete']) return answer;
    }
  }

  /** Red, green, blue and alpha of a block's column. */
  async pixel(world, x, z, zoom = 0) {
    const { status, body } = await this.tile(world, zoom, x >> (8 - zoom), z >> (8 - zoom));
    return status === 200 ? pixelOf(body, (x >> -zoom) & 255, (z >> -zoom) & 255) : [0, 0, 0, 0];
  }

  async metric(name) {
    const line = (await this.get('/metrics')).text.split('\n').find((each) => each.startsWith(`${name} `));
    return line && Number(line.slice(name.length));
  }
}

export function pixelOf(png, x, y) {
  const { width, data } = PNG.sync.read(Buffer.from(png));
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

/** Which channel stands out, or `empty`. */
export function hueOf([red, green, blue, alpha]) {
  if (alpha === 0) return 'empty';
  const most = Math.max(red, green, blue);
  if (most - Math.min(red, green, blue) < 30) return most > 180 ? 'white' : 'grey';
  return most === red ? 'red' : most === green ? 'green' : 'blue';
}
