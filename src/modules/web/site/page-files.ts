import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HttpError } from './http-error.js';
import type { Reply } from './reply.js';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

function filesIn(relative: string, prefix: string): [string, string][] {
  const folder = fileURLToPath(new URL(relative, import.meta.url));
  return readdirSync(folder)
    .filter((name) => extname(name) in TYPES)
    .map((name) => [prefix + name, join(folder, name)]);
}

/** The page's own files. A path is only ever looked up in this list, so none can lead elsewhere. */
export class PageFiles {
  readonly #files = new Map([
    ...filesIn('../../../../web/', '/'),
    ...filesIn('../page/', '/page/'),
    ...['leaflet.js', 'leaflet.css'].map(
      (name) => [`/leaflet/${name}`, createRequire(import.meta.url).resolve(`leaflet/dist/${name}`)] as const,
    ),
  ]);

  async get(path: string): Promise<Reply> {
    const file = this.#files.get(path === '/' ? '/index.html' : path);
    if (!file) throw new HttpError(404, 'There is nothing at this path.');
    return { type: TYPES[extname(file)], body: await readFile(file) };
  }
}
