import { check, PROPERTIES } from './properties.js';

describe('parsers of what strangers send', () => {
  for (const [title, property] of Object.entries(PROPERTIES))
    it(title, () => check(property, { seed: 4, numRuns: 300 }));
});
