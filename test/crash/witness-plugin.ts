/** A plugin that writes without pause, logs what was acknowledged, and checks after a restart that it is all there. */
export const witnessPlugin = (format) => `
  import { readFileSync } from 'node:fs';
  import * as api from '@froglight/api';

  const HERD = 20;

  @api.Plugin({ id: 'witness', version: '1.0.0' })
  export default class Witness {
    universe = api.inject(api.Universe);
    store = api.inject(api.Store);
    log = api.inject(api.Logger);
    files = api.inject(api.PluginFiles);
    scheduler = api.inject(api.Scheduler);
    entities = api.inject(api.Entities);

    async enable() {
      this.world = await this.universe.createWorld('site', { generator: 'flat', storage: '${format}' });
    }

    @api.Command('begin', { args: [api.arg.player('builder'), api.arg.integer('x')] })
    async begin(_sender, builder, x) {
      builder.setGameMode('creative');
      await builder.teleport({ x: x + 0.5, y: this.world.spawn.y, z: 0.5 }, { world: this.world });
      await this.universe.addTicket(this.world, 0, 20, { radius: 2 }).loaded;
      const anywhere = () => Math.floor(Math.random() * 80) - 32;
      const somewhere = () => ({ x: anywhere(), y: 100, z: 320 + anywhere() });
      while (this.herd().length < HERD) this.entities.spawn('pig', this.world, somewhere(), { persistent: true, gravity: false });
      this.scheduler.every(1, () => {
        for (const pig of this.herd()) void pig.teleport(somewhere());
        for (let i = 0; i < 200; i++) this.world.setBlock(anywhere(), anywhere(), 320 + anywhere(), i % 2 ? 'stone' : 'glass');
      });
      this.log.info('begun');
      void this.count();
    }

    herd() {
      return this.entities.find(this.world, { type: 'pig' });
    }

    async count() {
      for (;;) this.log.info('stored ' + (await this.store.update('count', (count = 0) => count + 1)));
    }

    @api.On(api.BlockPlaceEvent, { priority: 'monitor', ignoreCancelled: true })
    placed({ position: { x, y, z } }) {
      this.log.info('placed ' + [x, y, z]);
    }

    @api.Command('verify')
    async verify() {
      const { blocks, count } = JSON.parse(readFileSync(this.files.dataPath('acknowledged.json'), 'utf8'));
      const missing = [];
      for (const world of this.universe.worlds) {
        for (const { chunkX, chunkZ } of await world.listChunks()) {
          if (!(await world.peekChunk(chunkX, chunkZ))) missing.push("chunk " + [chunkX, chunkZ]);
        }
      }
      for (const [x, y, z] of blocks) {
        await this.world.loadChunk(x >> 4, z >> 4);
        if (!this.world.getBlock(x, y, z).is('gold_block')) missing.push('block ' + [x, y, z]);
      }
      await this.universe.addTicket(this.world, 0, 20, { radius: 2 }).loaded;
      if (blocks.length > 0 && this.herd().length !== HERD) missing.push(HERD - this.herd().length + ' pigs');
      if (((await this.store.get('count')) ?? 0) < count) missing.push('store write ' + count);
      this.log.info('missing ' + JSON.stringify(missing));
    }
  }`;
