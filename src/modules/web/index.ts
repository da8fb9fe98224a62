import { isIPv6 } from 'node:net';
import { Worker } from 'node:worker_threads';
import { Every, Logger, Plugin, PluginConfig, PluginScope, Scheduler } from '@froglight/api';
import { MapSource } from './game/map-source.js';
import { MappedWorlds } from './game/mapped-worlds.js';
import { PluginMap } from './game/plugin-map.js';
import { PluginMetrics } from './game/plugin-metrics.js';
import { ServerMetrics } from './game/server-metrics.js';
import { StatusReport } from './game/status-report.js';
import { webSettings } from './settings.js';
import type { GameCalls, SiteCalls, SiteData } from './thread-calls.js';
import { linkThreads } from './thread-link.js';

/** A map and a status page in the browser, `/metrics` and `/healthz`, all served from a thread of their own. */
@Plugin({ id: 'web', version: '1.0.0', softDepends: { portals: '*' }, services: [PluginMap, PluginMetrics] })
export default class WebModule {
  readonly #lastTick = new BigInt64Array(new SharedArrayBuffer(8));
  #thread: Worker | undefined;

  constructor(
    private readonly config: PluginConfig,
    private readonly scope: PluginScope,
    private readonly scheduler: Scheduler,
    private readonly log: Logger,
    private readonly worlds: MappedWorlds,
    private readonly source: MapSource,
    private readonly report: StatusReport,
    private readonly metrics: ServerMetrics,
  ) {}

  async enable(): Promise<void> {
    const settings = this.config.load(webSettings);
    const workerData: SiteData = { settings, lastTick: this.#lastTick };
    const thread = (this.#thread = new Worker(new URL('./site/main.js', import.meta.url), {
      workerData,
      execArgv: [],
    }));
    this.scope.own(() => void thread.terminate());
    const site = linkThreads<SiteCalls>(thread, this.#answers());
    const crash = new Promise<never>((_, reject) => thread.on('error', reject));
    this.beat();
    const opened = await Promise.race([site.listen(), crash]);
    if ('problem' in opened) throw Object.assign(new Error(opened.problem), { syscall: 'listen' });
    crash.catch((error) => this.log.error('The web page has stopped. "/plugin reload web" starts it again.', error));
    // Plugins start after this module, and must get the chance to leave a world off the map.
    this.scheduler.later(1, () => this.worlds.attach(site));
    const host = ['0.0.0.0', '::'].includes(settings.host) ? 'localhost' : settings.host;
    this.log.info(`The map and status page is at http://${isIPv6(host) ? `[${host}]` : host}:${opened.port}/`);
  }

  /** Waits, so that the port is free for the next start. */
  async disable(): Promise<void> {
    await this.#thread?.terminate();
  }

  @Every(1)
  beat(): void {
    Atomics.store(this.#lastTick, 0, process.hrtime.bigint());
  }

  #answers(): GameCalls {
    const { source } = this;
    return {
      listChunks: (world) => source.listChunks(world),
      readChunks: (world, positions) => source.readChunks(world, positions),
      biomeLooks: (world, biomes) => source.biomeLooks(world, biomes),
      scene: (world) => source.scene(world),
      buildings: (world, corner, side) => source.buildings(world, corner, side),
      status: () => this.report.status(),
      metrics: () => this.metrics.text(),
      warn: (message) => this.log.warn(message),
    };
  }
}
