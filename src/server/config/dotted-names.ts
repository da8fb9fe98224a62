import type { ConfigSchema } from '@froglight/api';
import { kebabCase, settingsOf } from './schema.js';
import type { Given, GivenTable } from './toml-document.js';

/** Takes the tables that continue `name` out of its own, and gives them by their whole names. */
function takeLongerNames(name: string, table: GivenTable, keys: readonly string[]): [string, Given][] {
  return [...table].flatMap(([key, given]) => {
    const { value } = given;
    if (keys.includes(key) || !(value instanceof Map)) return [];
    const found = takeLongerNames(`${name}.${key}`, value, keys);
    if (keys.some((each) => value.has(each))) found.push([`${name}.${key}`, given]);
    if (found.length > 0) table.delete(key);
    return found;
  });
}

function merge(into: GivenTable, key: string, given: Given): void {
  const earlier = into.get(key)?.value;
  if (!(earlier instanceof Map && given.value instanceof Map)) into.set(key, given);
  else for (const [inner, value] of given.value) merge(earlier, inner, value);
}

/** Reads `worlds.castle-1.20.pvp` as a key of the world "castle-1.20": a flag has no way to quote the dot. */
export function joinDottedNames(schema: ConfigSchema, given: GivenTable): void {
  for (const [key, { rule }] of settingsOf(schema)) {
    const names = given.get(kebabCase(key))?.value;
    if (rule.kind !== 'table' || rule.of.rule.kind !== 'section' || !(names instanceof Map)) continue;
    const keys = Object.keys(rule.of.rule.schema).map(kebabCase);
    for (const [name, { value }] of new Map(names)) {
      if (!(value instanceof Map)) continue;
      const longer = takeLongerNames(name, value, keys);
      if (longer.length > 0 && value.size === 0) names.delete(name);
      for (const [whole, table] of longer) merge(names, whole, table);
    }
  }
}
