import { setting } from '@froglight/api';

export const seasonSettings = {
  daysPerSeason: setting.integer(7, {
    min: 1,
    max: 10_000,
    doc: 'How many game days, of 20 minutes each, a season lasts.',
  }),
};
