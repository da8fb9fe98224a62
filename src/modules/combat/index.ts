import { EntityKillEvent, Every, On, PlayerJoinEvent, Plugin, Scheduler, Universe, Vitals } from '@froglight/api';
import { Blows } from './blows.js';
import { CombatService } from './combat-service.js';
import { applyGear } from './gear.js';
import { Harm } from './harm.js';
import { Hazards } from './hazards.js';
import { Metabolism } from './metabolism.js';
import { Potions } from './potions.js';
import { CombatOptions } from './settings.js';

/** A round visits every player once, a tenth of them in each tick. */
const ROUND_TICKS = 10;

/** Health, hunger, fighting and death. */
@Plugin({ id: 'combat', version: '1.0.0', services: [CombatService, Blows] })
export default class CombatModule {
  constructor(
    private readonly options: CombatOptions,
    private readonly vitals: Vitals,
    private readonly universe: Universe,
    private readonly scheduler: Scheduler,
    private readonly harm: Harm,
    private readonly hazards: Hazards,
    private readonly metabolism: Metabolism,
    private readonly potions: Potions,
  ) {
    vitals.keepBetweenVisits();
  }

  @On(PlayerJoinEvent, { priority: 'first' })
  joined({ player }: PlayerJoinEvent): void {
    applyGear(player, this.options.values.style);
  }

  @On(EntityKillEvent, { priority: 'last', ignoreCancelled: true })
  killed(event: EntityKillEvent): void {
    const health = this.vitals.getHealth(event.entity);
    if (event.handled || health === undefined) return;
    if (health === 0 || this.harm.kill(event.entity, { cause: 'generic_kill' })) event.handled = true;
    else event.cancel();
  }

  @Every(1)
  tick(): void {
    this.potions.tick();
    const { players } = this.universe;
    const { currentTick } = this.scheduler;
    for (let index = currentTick % ROUND_TICKS; index < players.length; index += ROUND_TICKS) {
      const player = players[index];
      if (!player.dead) this.hazards.visit(player);
      if (!player.dead) this.metabolism.visit(player, Math.floor(currentTick / ROUND_TICKS));
    }
  }
}
