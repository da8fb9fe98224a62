// `npm run fuzz -- [SECONDS] [SEED]` tries every parser on hostile bytes, in rounds, until the time is up.
import { randomInt } from 'node:crypto';
import { playProperties } from './play-properties.js';
import { check, PROPERTIES } from './properties.js';

const RUNS_PER_ROUND = 2000;
/** Far above any parser's limit, and far below what believing a declared length would take. */
const MAX_GROWTH_MEGABYTES = 256;

const [seconds = 300, firstSeed = randomInt(2 ** 30)] = process.argv.slice(2).map(Number);
if (!(seconds > 0) || !Number.isInteger(firstSeed)) {
  console.error('Usage: npm run fuzz -- [SECONDS] [SEED]');
  process.exit(2);
}

const properties = Object.entries({ ...PROPERTIES, ...(await playProperties()) });
const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;
const startMegabytes = peakMegabytes();
const deadline = performance.now() + seconds * 1000;
console.log(`Fuzzing ${properties.length} properties for ${seconds} s from seed ${firstSeed}.`);

let rounds = 0;
for (; performance.now() < deadline; rounds++) {
  const seed = firstSeed + rounds;
  for (const [title, property] of properties) {
    try {
      check(property, { seed, numRuns: RUNS_PER_ROUND });
      const growth = peakMegabytes() - startMegabytes;
      if (growth > MAX_GROWTH_MEGABYTES) throw new Error(`Memory grew by ${Math.round(growth)} MB.`);
    } catch (error) {
      console.error(`Not true: ${title}. To repeat it: npm run fuzz -- 1 ${seed}\n`, error);
      process.exit(1);
    }
  }
}
const inputs = rounds * RUNS_PER_ROUND * properties.length;
console.log(`No fault in ${inputs} inputs. Peak memory grew by ${Math.round(peakMegabytes() - startMegabytes)} MB.`);
