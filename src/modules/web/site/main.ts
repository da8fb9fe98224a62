// The entry point of the site's thread, which serves and draws. The game only hands it data, so that visitors cost the
// tick next to nothing and /healthz still answers when the game is stuck.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import type { GameCalls, SiteCalls, SiteData } from '../thread-calls.js';
import { linkThreads } from '../thread-link.js';
import { Heartbeat } from './heartbeat.js';
import { MapRoutes } from './map-routes.js';
import { Site } from './site.js';
import { Surveyor } from './surveyor.js';
import { TileCache } from './tile-cache.js';

/** Leaves the process enough sockets and files for the game. */
const MOST_CONNECTIONS = 512;
const IDLE_MILLISECONDS = 40_000;

// The game thread goes first. Only Linux keeps a priority for each thread.
try {
  if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 10));
} catch {
  // A sandbox may forbid it.
}

const { settings, lastTick } = workerData as SiteData;
const heartbeat = new Heartbeat(lastTick);
const { host, port, cacheMegabytes } = settings;

function explain({ code, message }: NodeJS.ErrnoException): string {
  if (code === 'EADDRINUSE') return `Port ${port} on ${host} is already in use. Stop what uses it, or change web.port.`;
  return `Cannot open port ${port} on ${host} (${message}). Check web.host and web.port.`;
}

const calls: SiteCalls = {
  async listen() {
    const site = new Site(settings, heartbeat, workshop, map);
    const limits = { headersTimeout: 10_000, requestTimeout: 10_000, connectionsCheckingInterval: 2000 };
    const server = createServer(limits, (request, response) => void site.handle(request, response));
    server.maxConnections = MOST_CONNECTIONS;
    server.timeout = IDLE_MILLISECONDS;
    try {
      await once(server.listen(port, host), 'listening');
    } catch (error) {
      return { problem: explain(error as NodeJS.ErrnoException) };
    }
    server.on('error', ({ message }) => void game.warn(`The web page could not take a connection: ${message}`));
    return { port: (server.address() as AddressInfo).port };
  },
  setWorlds: (worlds) => map.setWorlds(worlds),
  noteChunks: (news) => map.noteChunks(news),
  repaint: (world) => map.repaint(world),
};

const game = linkThreads<GameCalls>(parentPort!, calls);
const workshop = { game, cache: new TileCache(cacheMegabytes * 2 ** 20), surveyor: new Surveyor(game, heartbeat) };
const map = new MapRoutes(workshop);
