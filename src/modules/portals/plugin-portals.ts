import { PluginScope, Portals, Service } from '@froglight/api';
import type { Disposable, Portal } from '@froglight/api';
import { checkedPortal } from './checked-portal.js';
import { OpenPortals } from './open-portals.js';
import { SavedPortals } from './saved-portals.js';

/** `Portals` as one plugin gets it. */
@Service({ provides: Portals, perPlugin: true })
export class PluginPortals implements Portals {
  constructor(
    private readonly scope: PluginScope,
    private readonly open: OpenPortals,
    private readonly saved: SavedPortals,
  ) {}

  list(): Portal[] {
    return this.open.list();
  }

  add(given: Portal): Disposable {
    const portal = checkedPortal(given);
    if (this.saved.isTaken(portal.name)) throw new Error(`There is already a portal called "${portal.name}".`);
    this.open.open(portal);
    return this.scope.own(() => this.open.close(portal.name));
  }

  save(portal: Portal): Promise<void> {
    return this.saved.save(portal);
  }

  delete(name: string): Promise<boolean> {
    return this.saved.delete(name);
  }
}
