import { inject, PluginConfig, Service, setting } from '@froglight/api';

/** What `config/plugins/spleef.toml` says. Saving that file reloads the plugin, and running matches go on. */
@Service()
export class Settings {
  readonly values = inject(PluginConfig).load({
    minPlayers: setting.integer(2, { min: 2, max: 64, doc: 'How many players a match needs.' }),
    maxPlayers: setting.integer(8, { min: 2, max: 64, doc: 'With this many in the queue, a match starts at once.' }),
    maxMatches: setting.integer(16, { min: 1, doc: 'How many matches may run at once.' }),
    queueSeconds: setting.integer(10, { min: 0, doc: 'How long a queue that has enough players waits for more.' }),
    countdownSeconds: setting.integer(5, {
      min: 1,
      max: 60,
      doc: 'How long players wait in the arena before they dig.',
    }),
    matchSeconds: setting.integer(300, { min: 1, doc: 'After this long, a match is a draw.' }),
    arena: {
      world: setting.optional(
        setting.string('spleef-map', {
          doc: 'A map of your own, which each match copies. Its spawn is the middle of the floor. By default one is built.',
        }),
      ),
      radius: setting.integer(10, { min: 3, max: 30, doc: 'Of the floor. Players start two thirds of the way out.' }),
      floor: setting.block('snow_block', { doc: 'The only block that can be dug.' }),
      tool: setting.item('diamond_shovel', { doc: 'What players dig with.' }),
      depth: setting.integer(3, { min: 1, doc: 'A player who falls this far below the spawn is out.' }),
    },
  });

  constructor() {
    const { minPlayers, maxPlayers } = this.values;
    if (minPlayers > maxPlayers) {
      throw new RangeError(
        `config/plugins/spleef.toml: minPlayers (${minPlayers}) is above maxPlayers (${maxPlayers}).`,
      );
    }
  }
}
