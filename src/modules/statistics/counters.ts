import { Service } from '@froglight/api';
import type { CounterOptions, StatisticName } from '@froglight/api';

/** The counters that running plugins have defined. */
@Service()
export class Counters {
  readonly byName: Map<StatisticName, CounterOptions> = new Map();
}
