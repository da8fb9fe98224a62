import { setting } from '@froglight/api';

export const achievementSettings = {
  starterTree: setting.boolean(true, { doc: 'Adds a first page of achievements for mining, crafting and travel.' }),
  announce: setting.boolean(true, { doc: 'Tells everybody in chat when a player earns an achievement.' }),
};
