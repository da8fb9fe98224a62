import type { IncomingMessage, ServerResponse } from 'node:http';
import { Counter, Gauge, Registry } from 'prom-client';
import type { PluginData, ShownStatus, StatusData, WorldsData } from '../page-data.js';
import type { WebSettings } from '../settings.js';
import { checkHost, isTrusted } from './access.js';
import type { Heartbeat } from './heartbeat.js';
import { HttpError } from './http-error.js';
import type { MapRoutes } from './map-routes.js';
import { PageFiles } from './page-files.js';
import { json, plain, send } from './reply.js';
import type { Reply } from './reply.js';
import { sharedAnswer } from './shared-answer.js';
import type { Workshop } from './world-tiles.js';

/** Each may hold a survey, so this bounds the memory that visitors can take. */
const MOST_DRAWINGS = 64;
const ANSWER_MILLISECONDS = 5000;
const DRAWING_MILLISECONDS = 30_000;

function withoutDetails({ id, version, builtIn, state, tickShare, lastError }: PluginData): PluginData {
  return { id, version, builtIn, state, tickShare, lastError: lastError && { time: lastError.time } };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw new HttpError(400, 'The path is not properly encoded.');
  }
}

function within(milliseconds: number, reply: Promise<Reply>): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new HttpError(503, 'The game does not answer.')), milliseconds);
    reply.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Answers every request. Nothing that it serves changes the game. */
export class Site {
  readonly #files = new PageFiles();
  readonly #status: () => Promise<StatusData>;
  readonly #metrics: () => Promise<string>;
  #drawings = 0;
  #lastFailure: string | undefined;

  constructor(
    private readonly settings: WebSettings,
    private readonly heartbeat: Heartbeat,
    private readonly workshop: Workshop,
    private readonly map: MapRoutes,
  ) {
    this.#status = sharedAnswer(250, () => workshop.game.status());
    this.#metrics = sharedAnswer(100, async () => `${await workshop.game.metrics()}\n${await this.#mapMetrics()}`);
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    send(request, response, await this.#route(request).catch((error: unknown) => this.#failure(error)));
  }

  get #secondsSinceTick(): number {
    return this.heartbeat.millisecondsSinceTick / 1000;
  }

  get #stalled(): boolean {
    return this.#secondsSinceTick > this.settings.stallSeconds;
  }

  async #route(request: IncomingMessage): Promise<Reply> {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return { ...plain(405, 'This page is read-only.'), headers: { allow: 'GET, HEAD' } };
    }
    const [path, ...search] = request.url!.split('?');
    const query = new URLSearchParams(search.join('?'));
    // It tells nothing worth guarding, and probes come under all sorts of names.
    if (path === '/healthz') return this.#health();
    checkHost(request, this.settings);
    const tile = /^\/tiles\/([^/]+)\/([^/]+)\/([^/]+)\/([^/]+)\.png$/.exec(path);
    if (tile) return this.#drawing(() => this.map.tile(decoded(tile[1]), tile[2], tile[3], tile[4]));
    switch (path) {
      case '/api/worlds':
        return json({ worlds: this.map.names } satisfies WorldsData);
      case '/api/live':
        return within(ANSWER_MILLISECONDS, this.map.live(query, this.#stalled));
      case '/api/column':
        return this.#drawing(() => this.map.column(query));
      case '/api/buildings':
        return this.#drawing(() => this.map.buildings(query));
      case '/api/status':
        return within(ANSWER_MILLISECONDS, this.#statusFor(request));
      case '/metrics':
        return within(
          ANSWER_MILLISECONDS,
          this.#metrics().then((body) => ({ type: Registry.PROMETHEUS_CONTENT_TYPE, body })),
        );
      default:
        return this.#files.get(path);
    }
  }

  #health(): Reply {
    return this.#stalled ? plain(503, `No tick for ${this.#secondsSinceTick.toFixed(1)} seconds.`) : plain(200, 'ok');
  }

  async #statusFor(request: IncomingMessage): Promise<Reply> {
    const status = await this.#status();
    const detailed = isTrusted(request, this.settings);
    const plugins = detailed ? status.plugins : status.plugins.map(withoutDetails);
    const shown: ShownStatus = { ...status, plugins, detailed, stalled: this.#stalled };
    return { ...json(shown), headers: { 'cache-control': 'no-store' } };
  }

  #drawing(work: () => Promise<Reply>): Promise<Reply> {
    if (this.#drawings >= MOST_DRAWINGS) throw new HttpError(503, 'The map is busy. Try again in a moment.');
    this.#drawings++;
    return within(
      DRAWING_MILLISECONDS,
      work().finally(() => this.#drawings--),
    );
  }

  #mapMetrics(): Promise<string> {
    const { cache, surveyor } = this.workshop;
    const registers = [new Registry()];
    new Gauge({ name: 'froglight_map_cache_bytes', help: 'Memory that drawn tiles take.', registers }).set(cache.size);
    const drawn = new Counter({
      name: 'froglight_map_chunks_drawn_total',
      help: 'Chunks read for the map.',
      registers,
    });
    drawn.inc(surveyor.chunksSurveyed);
    return registers[0].metrics();
  }

  #failure(error: unknown): Reply {
    if (error instanceof HttpError) return plain(error.status, error.message);
    const message = error instanceof Error ? error.message : String(error);
    if (message !== this.#lastFailure) void this.workshop.game.warn(`A request for the web page failed: ${message}`);
    this.#lastFailure = message;
    return plain(500, "That failed. The server's log says why.");
  }
}
