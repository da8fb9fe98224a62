import { Entities, EntityAttackEvent, EntityInteractEvent, Events, item, Logger, Messages } from '@froglight/api';
import { Portals, Service } from '@froglight/api';
import type { Vec3, World } from '@froglight/api';
import { Selector } from './selector.js';
import { Settings } from './settings.js';

/** What stands in the lobby. None of it is saved with the world, so a reload never leaves a second one behind. */
@Service()
export class Fixtures {
  constructor(
    private readonly entities: Entities,
    private readonly events: Events,
    private readonly messages: Messages,
    private readonly settings: Settings,
    private readonly selector: Selector,
    private readonly log: Logger,
    /** Absent while the `portals` module is switched off. */
    private readonly portals?: Portals,
  ) {}

  furnish(world: World, exitWorld: string): void {
    const { guide, hologram, portal } = this.settings.values;
    const { spawn } = world;
    const at = ({ x, y, z }: Vec3): Vec3 => ({ x: spawn.x + x, y: spawn.y + y, z: spawn.z + z });
    if (guide.enabled) this.addGuide(world, at(guide));
    if (hologram.enabled) this.addHologram(world, at(hologram));
    if (portal.enabled && exitWorld !== world.name) this.addPortal(world, at(portal), exitWorld);
  }

  private addGuide(world: World, position: Vec3): void {
    const guide = this.entities.spawn('mannequin', world, position, {
      metadata: { customName: this.messages.t('guide.name'), customNameVisible: true },
      equipment: { main_hand: item('compass') },
      goals: [{ type: 'look' }],
      gravity: false,
    });
    const here = { key: world.name };
    this.events.on(EntityInteractEvent, ({ entity, player }) => entity === guide && this.selector.open(player), here);
    this.events.on(
      EntityAttackEvent,
      ({ entity, attacker }) => entity === guide && attacker.type === 'player' && this.selector.open(attacker),
      here,
    );
  }

  private addHologram(world: World, position: Vec3): void {
    const metadata = { text: this.messages.t('hologram.text'), billboard: 'center' } as const;
    this.entities.spawn('text_display', world, position, { metadata });
  }

  private addPortal(world: World, foot: Vec3, exitWorld: string): void {
    const [x, y, z] = [foot.x, foot.y, foot.z].map(Math.floor);
    const region = { min: { x: x - 1, y, z }, max: { x: x + 1, y: y + 2, z } };
    if (!this.portals) return this.log.info('The portals module is off, so the way out is /lobby leave.');
    this.portals.add({ name: 'lobby-exit', world: world.name, region, target: { world: exitWorld } });
  }
}
