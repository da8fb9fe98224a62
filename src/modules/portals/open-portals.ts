import { Events, Messages, PlayerMoveEvent, PlayerPortalEvent, Service, Universe } from '@froglight/api';
import type { Disposable, Player, Portal, Vec3 } from '@froglight/api';
import { touchesRegion } from './region-contact.js';

/** The portals of one world. Moves are listened to only in worlds that have any. */
interface Site {
  readonly portals: Set<Portal>;
  readonly listener: Disposable;
}

/** The portals that are working now, saved or not. */
@Service()
export class OpenPortals {
  readonly #byName = new Map<string, Portal>();
  readonly #sites = new Map<string, Site>();
  readonly #travelling = new WeakSet<Player>();
  /** Where a portal has put a player who has not yet landed or walked off. Falling into another must not count. */
  readonly #arrivals = new WeakMap<Player, Vec3>();

  constructor(
    private readonly events: Events,
    private readonly universe: Universe,
    private readonly messages: Messages,
  ) {}

  list(): Portal[] {
    return structuredClone([...this.#byName.values()]).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  /** Takes the place of one with the same name. */
  open(portal: Portal): void {
    this.close(portal.name);
    this.#byName.set(portal.name, portal);
    (this.#sites.get(portal.world) ?? this.#openSite(portal.world)).portals.add(portal);
  }

  close(name: string): void {
    const portal = this.#byName.get(name);
    const site = portal && this.#sites.get(portal.world);
    if (!site) return;
    this.#byName.delete(name);
    site.portals.delete(portal);
    if (site.portals.size > 0) return;
    site.listener.dispose();
    this.#sites.delete(portal.world);
  }

  #openSite(world: string): Site {
    const portals = new Set<Portal>();
    const options = { key: world, priority: 'monitor', ignoreCancelled: true } as const;
    const site = { portals, listener: this.events.on(PlayerMoveEvent, (move) => this.#step(move, portals), options) };
    this.#sites.set(world, site);
    return site;
  }

  #step({ player, from, to }: PlayerMoveEvent, portals: Set<Portal>): Promise<void> | undefined {
    if (this.#travelling.has(player) || this.#isStillArriving(player, from)) return undefined;
    for (const portal of portals) {
      const walksIn = touchesRegion(portal.region, from, to) && !touchesRegion(portal.region, from, from);
      if (walksIn) return this.#travel(player, portal);
    }
    return undefined;
  }

  #isStillArriving(player: Player, position: Vec3): boolean {
    const arrival = this.#arrivals.get(player);
    if (!arrival) return false;
    if (!player.onGround && Math.hypot(position.x - arrival.x, position.z - arrival.z) < 1) return true;
    this.#arrivals.delete(player);
    return false;
  }

  async #travel(player: Player, portal: Portal): Promise<void> {
    if (this.events.emit(new PlayerPortalEvent(player, structuredClone(portal))).cancelled) return;
    const { world: name, position, rotation } = portal.target;
    const world = this.universe.getWorld(name);
    if (!world) return player.sendMessage(this.messages.t('portals.world-missing', { world: name }));
    const options = { world, ...rotation, particles: true, sound: true };
    this.#travelling.add(player);
    try {
      const arrived = await (position ? player.teleport(position, options) : player.teleportToSpawn(options));
      if (arrived) this.#arrivals.set(player, player.position);
    } finally {
      this.#travelling.delete(player);
    }
  }
}
