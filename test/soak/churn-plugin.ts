/** Gives each visitor a copied arena and then new terrain to see. Each `edition` is a new version to reload. */
export const churnPlugin = (edition) => `
  import * as api from '@froglight/api';

  const ballast = new Array(100_000).fill(${edition});

  @api.Plugin({ id: 'churn', version: '1.0.${edition}' })
  export default class Churn {
    universe = api.inject(api.Universe);
    store = api.inject(api.Store);
    scheduler = api.inject(api.Scheduler);

    enable() {
      setInterval(() => ballast.length, 100);
    }

    @api.Command('tour', { playersOnly: true })
    async tour(player) {
      const trip = await this.store.update('trips', (trips = 0) => trips + 1);
      const home = this.universe.defaultWorld;
      const arena = await this.universe.copyWorld(home, 'arena-' + trip);
      await player.teleportToSpawn({ world: arena });
      const { x, y, z } = player.position;
      await arena.loadChunk(x >> 4, z >> 4);
      arena.setBlock(Math.floor(x), Math.floor(y) + 3, Math.floor(z), 'glowstone');
      await this.scheduler.wait(20);
      player.setGameMode('spectator');
      await player.teleport({ x: 200 * (trip % 50), y: 120, z: 200 * Math.floor(trip / 50) }, { world: home });
      await this.universe.removeWorld(arena.name);
      await this.scheduler.wait(20);
      player.sendMessage('toured');
    }
  }`;

/** Logs the figures that must stay flat. Run the server with --expose-gc. */
export const GAUGE_PLUGIN = `
  import { readdirSync, existsSync } from 'node:fs';
  import * as api from '@froglight/api';

  @api.Plugin({ id: 'gauge', version: '1.0.0' })
  export default class Gauge {
    server = api.inject(api.Server);
    log = api.inject(api.Logger);

    @api.Command('gauge', { args: [api.arg.integer('seconds')] })
    gauge(_sender, seconds) {
      const tick = this.server.tickStats(seconds).mean;
      globalThis.gc();
      globalThis.gc();
      const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
      const files = existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd').length : 0;
      const handles = process.getActiveResourcesInfo().length + files;
      this.log.info(JSON.stringify({ heap: (heapUsed + arrayBuffers) / 1e6, resident: rss / 1e6, handles, tick }));
    }
  }`;
