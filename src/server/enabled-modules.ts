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

/** The `[ID]` table of the modules that have one, by id. */
export const moduleTables: ReadonlyMap<string, Section> = new Map(
  MODULES.flatMap(({ id, ownTable }) => (ownTable ? [[id, defineSection(id, ownTable)]] : [])),
);

export class EnabledModules extends BuiltInModules {
  constructor(private readonly settings: Settings) {
    super();
  }

  load(): Promise<readonly PluginClass[]> {
    const enabled = MODULES.filter(({ id }) =>
      [moduleSections.get(id), moduleTables.get(id)].every((section) => !section || this.settings.get(section).enabled),
    );
    return Promise.all(enabled.map(async (entry) => (await entry.load()).default));
  }
}
