import { GENERAL_STATISTICS } from '@froglight/api';
import type { GeneralStatistic } from '@froglight/api';
import type { VersionTables } from './version-tables.js';

const CATEGORIES = ['mined', 'crafted', 'used', 'broken', 'picked_up', 'dropped', 'killed', 'killed_by'];
const GENERAL_CATEGORY = 8;
/** The first protocol with a row. Each one moves the ids of those after it. */
const ADDED_IN: Partial<Record<GeneralStatistic, number>> = { happy_ghast_one_cm: 771, nautilus_one_cm: 774 };

/** A version's general statistics by id. */
export function generalStatisticsOf(protocol: number): readonly string[] {
  return GENERAL_STATISTICS.filter((name) => protocol >= (ADDED_IN[name] ?? 0));
}

/** Unlike elsewhere, nothing stands in for what a version lacks: it would be counted as the wrong thing. */
function subjectId(category: string, subject: string, tables: VersionTables): number {
  if (category === 'mined') return tables.blockIds.get(subject) ?? -1;
  if (!category.startsWith('killed')) return tables.itemNames.indexOf(subject);
  const kind = tables.entities.get(subject);
  return kind?.name === subject ? kind.id : -1;
}

/** The ids of a statistic such as `jump` or `mined/stone`, if the version has it. */
export function statisticId(
  name: string,
  protocol: number,
  tables: VersionTables,
): { readonly categoryId: number; readonly statisticId: number } | undefined {
  const [first, subject] = name.split('/');
  const categoryId = subject === undefined ? GENERAL_CATEGORY : CATEGORIES.indexOf(first);
  const id = subject === undefined ? generalStatisticsOf(protocol).indexOf(name) : subjectId(first, subject, tables);
  return categoryId < 0 || id < 0 ? undefined : { categoryId, statisticId: id };
}
