import { PluginConfig, Service, setting } from '@froglight/api';
import type { ConfigOf } from '@froglight/api';

export const combatSettings = {
  style: setting.choice('cooldown', ['cooldown', 'classic'], {
    doc: '"cooldown" makes quick blows weak, as the game has since 1.9. "classic" is 1.8: every blow is a full one.',
  }),
  keepInventory: setting.boolean(false, { doc: 'Whether players keep their items when they die.' }),
  hunger: setting.boolean(true, { doc: 'Whether players get hungry.' }),
  naturalHealing: setting.boolean(true, { doc: 'Whether well-fed players heal by themselves.' }),
  knockback: setting.number(1, { min: 0, max: 10, doc: 'How far blows throw, as a multiple of the usual.' }),
  maxRewind: setting.integer(500, {
    min: 0,
    max: 1000,
    doc: 'The most milliseconds that a hit is judged in the past, to make up for the lag of the attacker.',
  }),
};

/** The module's settings, for its other services. */
@Service()
export class CombatOptions {
  readonly values: ConfigOf<typeof combatSettings>;

  constructor(config: PluginConfig) {
    this.values = config.load(combatSettings);
  }
}
