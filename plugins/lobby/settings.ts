import { inject, PluginConfig, Service, setting } from '@froglight/api';
import type { Setting, Vec3 } from '@froglight/api';

const BUTTON = setting.section({ name: 'Unnamed', description: '', icon: setting.item('paper'), command: '' });

/** Something that stands in the lobby. */
function fixture(what: string, x: number, y: number, z: number): Setting<Vec3 & { readonly enabled: boolean }> {
  return setting.section({ enabled: true, x, y, z }, { doc: `${what} Its place is measured from the lobby's spawn.` });
}

/** What `config/plugins/lobby.toml` says. Saving that file reloads the plugin. */
@Service()
export class Settings {
  readonly values = inject(PluginConfig).load({
    world: setting.optional(
      setting.string('lobby', {
        pattern: /[\w-]([\w.-]{0,62}[\w-])?/,
        expected: 'the name of a world',
        doc: 'The lobby. Until this is set, the plugin does nothing. A world that is missing is made, with a platform.',
      }),
    ),
    sendOnJoin: setting.boolean(true, { doc: 'Whether players are taken to the lobby each time they join.' }),
    sidebar: setting.boolean(true, { doc: 'Whether players in the lobby see a sidebar.' }),
    exitWorld: setting.optional(
      setting.string('world', { doc: 'Where the portal and /lobby leave lead, if not to the default world.' }),
    ),
    buttons: setting.list(
      [
        { name: 'menu.play', description: 'menu.play-about', icon: 'grass_block', command: 'lobby leave' },
        { name: 'menu.spleef', description: 'menu.spleef-about', icon: 'diamond_shovel', command: 'spleef join' },
      ],
      BUTTON,
      { doc: 'The menu: up to 54 buttons that each run a command as the player. Texts are markup, or message keys.' },
    ),
    guide: fixture('The figure that opens the menu.', -3, 0, 3),
    hologram: fixture('The floating welcome.', 0, 2.5, 4),
    portal: fixture('The middle of the foot of a portal that is three blocks wide and high.', 0, 0, 7),
  });
}
