import { setting } from '@froglight/api';
import { BuiltInModules } from '../core/built-in-modules.js';
import type { PluginClass } from '../core/environment.js';
import { defineSection } from '../core/settings.js';
import type { Section, Settings } from '../core/settings.js';
import { MODULES } from './module-list.js';

/** The `[modules.ID]` table of each module, by id. */
export const moduleSections: ReadonlyMap<string, Section> = new Map(
  MODULES.map(({ id, doc, settings }) => [
    id,
    defineSection(`modules.${id}`, { enabled: setting.boolean(true, { doc }), ...settings }),
  ]),
);

export class EnabledModules extends BuiltInModules {
  constructor(private readonly settings: Settings) {
    super();
  }

  load(): Promise<readonly PluginClass[]> {
    const enabled = MODULES.filter(({ id }) => this.settings.get(moduleSections.get(id)!).enabled);
    return Promise.all(enabled.map(async (entry) => (await entry.load()).default));
  }
}
