import { setting } from '@froglight/api';

export const spawningSettings = {
  defaultRules: setting.boolean(true, {
    doc: 'Animals in plains and forests, frogs in swamps and monsters in haunted land. Without them, only plugins add rules.',
  }),
  maxPerWorld: setting.integer(300, {
    min: 0,
    max: 100_000,
    doc: 'The most mobs that all rules together keep in one world.',
  }),
  despawnDistance: setting.integer(80, {
    min: 64,
    max: 512,
    doc: 'Mobs that appeared by themselves go when no player is within this many blocks.',
  }),
};
