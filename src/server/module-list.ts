import type { ConfigSchema, Setting } from '@froglight/api';
import type { PluginClass } from '../core/environment.js';
import { achievementSettings } from '../modules/achievements/settings.js';
import { combatSettings } from '../modules/combat/settings.js';
import { seasonSettings } from '../modules/seasons/settings.js';
import { spawningSettings } from '../modules/spawning/settings.js';
import { webSettings } from '../modules/web/settings.js';

export interface ModuleEntry {
  readonly id: string;
  /** What it adds, in one sentence, for `server.toml`. */
  readonly doc: string;
  readonly settings?: ConfigSchema;
  /** In place of `settings`: a table `[ID]` at the top of the file, whose own `enabled` must be on as well. */
  readonly ownTable?: ConfigSchema & { readonly enabled: Setting<boolean> };
  /** Imported only when the module is on. */
  load(): Promise<{ readonly default: PluginClass }>;
}

export const MODULES: readonly ModuleEntry[] = [
  { id: 'gamemode', doc: 'Adds /gamemode and the F3+F4 switcher.', load: () => import('../modules/gamemode/index.js') },
  {
    id: 'combat',
    doc: 'Adds health, hunger, fighting and death. Without it nobody is ever harmed.',
    settings: combatSettings,
    load: () => import('../modules/combat/index.js'),
  },
  {
    id: 'statistics',
    doc: 'Counts what players do, for the statistics screen and /stats.',
    load: () => import('../modules/statistics/index.js'),
  },
  {
    id: 'achievements',
    doc: 'Adds achievements on the advancements screen, /achievements and /advancement.',
    settings: achievementSettings,
    load: () => import('../modules/achievements/index.js'),
  },
  {
    id: 'portals',
    doc: 'Adds regions that teleport players, and /portal.',
    load: () => import('../modules/portals/index.js'),
  },
  {
    id: 'nature',
    doc: 'Lets water and lava flow, sand fall, grass spread, and crops and saplings grow.',
    load: () => import('../modules/nature/index.js'),
  },
  {
    id: 'spawning',
    doc: 'Lets animals and monsters appear around players.',
    settings: spawningSettings,
    load: () => import('../modules/spawning/index.js'),
  },
  {
    id: 'seasons',
    doc: 'Adds four seasons that change the colours of grass and leaves, and /season.',
    settings: seasonSettings,
    load: () => import('../modules/seasons/index.js'),
  },
  {
    id: 'web',
    doc: 'Adds a map and status page in the browser, once web.enabled is on too.',
    ownTable: webSettings,
    load: () => import('../modules/web/index.js'),
  },
];
