import { block, GENERAL_STATISTICS, item } from '@froglight/api';
import type { GameStatistic, ItemName, StatisticName, TotalStatistic } from '@froglight/api';

const ITEM_KINDS = ['crafted', 'used', 'broken', 'picked_up', 'dropped'] as const;
export const TOTALS: readonly TotalStatistic[] = ['mined', ...ITEM_KINDS, 'killed', 'killed_by', 'distance'];
const PLAIN_NAMES: ReadonlySet<string> = new Set([...GENERAL_STATISTICS, ...TOTALS]);
export const COUNTER_NAME: RegExp = /^[a-z][a-z0-9_-]{0,63}:[a-z0-9_./-]{1,64}$/;

export type Kind = Exclude<TotalStatistic, 'distance'>;

/** The statistic of one block, item or entity, such as `mined/stone`. */
export function statisticOf(kind: Kind, subject: string): StatisticName {
  return `${kind}/${subject.replace(/^minecraft:/, '')}` as StatisticName;
}

/** The name under which a statistic is stored. Throws if there is no such statistic. */
export function checkedName(name: string): StatisticName {
  if (typeof name === 'string') {
    if (PLAIN_NAMES.has(name) || COUNTER_NAME.test(name)) return name as StatisticName;
    const [, kind, subject] = /^([a-z_]+)\/([a-z0-9_]{1,64})$/.exec(name) ?? [];
    if (kind === 'mined') return statisticOf(kind, block(subject).name);
    if (kind === 'killed' || kind === 'killed_by') return statisticOf(kind, subject);
    const itemKind = ITEM_KINDS.find((known) => known === kind);
    if (itemKind) return statisticOf(itemKind, item(subject as ItemName).type);
  }
  throw new RangeError(`There is no statistic "${name}". Names are like "jump", "mined/stone" and "my-plugin:wins".`);
}

/** As `checkedName`, with `undefined` in place of an error. */
export function parseName(name: string): StatisticName | undefined {
  try {
    return checkedName(name);
  } catch {
    return undefined;
  }
}

/** The total that a statistic also counts towards. */
export function totalOf(name: StatisticName): TotalStatistic | undefined {
  if (name.includes(':')) return undefined;
  if (name.endsWith('_one_cm')) return name === 'fall_one_cm' ? undefined : 'distance';
  return name.includes('/') ? (name.slice(0, name.indexOf('/')) as Kind) : undefined;
}

export function isGameStatistic(name: StatisticName): name is GameStatistic {
  return !name.includes(':') && !TOTALS.includes(name as TotalStatistic);
}
