import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { entityTypeNames } from '../../src/entity/entity-types.js';
import { joinBot } from '../support/bots.js';
import { eventually } from '../support/eventually.js';
import { ServerProcess } from '../support/server-process.js';
import { describeWithShared, sharedPath } from '../support/shared-material.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const TYPES = entityTypeNames().filter((name) => name !== 'player');
const ZOO = `
import { Entities, EntityAttackEvent, EntityInteractEvent, inject, item, On, Plugin, text, Universe } from '@froglight/api';

@Plugin({ id: 'zoo', version: '1.0.0' })
export default class Zoo {
  entities = inject(Entities);
  universe = inject(Universe);

  enable() {
    const world = this.universe.defaultWorld;
    ${JSON.stringify(TYPES)}.forEach((type, index) => {
      const entity = this.entities.spawn(type, world, { x: (index % 13) * 2 - 12, y: world.dimension.minY + 12, z: Math.floor(index / 13) * 2 + 4 }, {
        gravity: false,
        metadata: { customName: text(type).color('gold'), customNameVisible: true, glowing: true },
        equipment: { head: item('iron_helmet') },
        attributes: { scale: 1.5 },
      });
      if (entity.is('mannequin')) entity.setMetadata({ skin: { value: 'e30=' } });
      if (entity.is('text_display')) entity.setMetadata({ text: 'Zoo', billboard: 'center' });
    });
  }

  @On(EntityInteractEvent)
  click({ player, entity }: EntityInteractEvent) {
    this.entities.dropItem(item('emerald'), player.world, player.position, { pickupDelay: 0 });
    player.sendMessage('Clicked ' + entity.type);
  }

  @On(EntityAttackEvent)
  hit({ attacker, entity }: EntityAttackEvent) {
    if (attacker.type === 'player') attacker.sendMessage('Hit ' + entity.type);
  }
}`;

describe('a server with one entity of each type', () => {
  let server;
  before(async () => {
    const dir = temporaryFolder();
    mkdirSync(join(dir, 'plugins'));
    writeFileSync(join(dir, 'plugins', 'zoo.ts'), ZOO);
    server = await ServerProcess.start({ dir, set: { 'server.view-distance': 2, 'modules.nature.enabled': false } });
  });
  after(() => server.stop());

  it('shows them all to a bot, which clicks one, hits it and picks up an item', async () => {
    const bot = await joinBot(server.port, 'Keeper');
    const others = () => Object.values(bot.entities).filter((entity) => entity !== bot.entity);
    await eventually(
      () => others().length === TYPES.length,
      () => `${TYPES.length} entities, not ${others().length}\n${server.output}`,
    );
    const { x, y, z } = bot.entity.position;
    await server.run(`summon armor_stand ${x + 1} ${y} ${z}`, /Summoned/);
    const stand = await eventually(
      () => others().find(({ position }) => position.distanceTo(bot.entity.position) < 2),
      () => 'the stand',
    );
    await bot.activateEntityAt(stand, stand.position);
    await bot.waitForMessage(/Clicked armor_stand/);
    bot.attack(stand);
    await bot.waitForMessage(/Hit armor_stand/);
    await eventually(
      () => bot.inventory.items().some(({ name }) => name === 'emerald'),
      () => 'the emerald',
    );
    await bot.leave();
  });

  describeWithShared('and a client that applies the rules of the game', () => {
    it('gives it no fault on all seven versions', async function () {
      this.timeout(240_000);
      const args = [sharedPath('tools/strict-join.cjs'), '--port', String(server.port)];
      const cwd = fileURLToPath(new URL('../..', import.meta.url));
      const report = await new Promise((resolve) => {
        execFile(process.execPath, args, { cwd, timeout: 230_000 }, (_, stdout, stderr) => resolve(stdout + stderr));
      });
      assert.match(report, /^7 of 7 versions join without a fault$/m, `${report}\n${server.output}`);
      assert.doesNotMatch(server.output, /error/i);
    });
  });
});
