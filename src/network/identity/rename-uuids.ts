import type { KeyValueStore } from '@froglight/api';

const UUID = /(?<![\da-f])[\da-f]{8}(-?)[\da-f]{4}\1[\da-f]{4}\1[\da-f]{4}\1[\da-f]{12}(?![\da-f])/g;
const PAGE_SIZE = 500;

/** `renames` maps dashed UUIDs. One written without dashes stays so. */
function rename(text: string, renames: ReadonlyMap<string, string>): string {
  return text.replace(UUID, (found, dash: string) => {
    if (dash) return renames.get(found) ?? found;
    return renames.get(found.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'))?.replaceAll('-', '') ?? found;
  });
}

/** Visits the entries that hold one of the UUIDs, with their key and JSON as they would be afterwards. */
async function forEachAffected(
  store: KeyValueStore,
  renames: ReadonlyMap<string, string>,
  visit: (key: string, newKey: string, newJson: string) => Promise<void>,
): Promise<void> {
  for (let page = await store.list('', { limit: PAGE_SIZE }); page.length > 0;) {
    const visits = page.map(({ key, value }) => {
      const json = JSON.stringify(value);
      const [newKey, newJson] = [rename(key, renames), rename(json, renames)];
      return newKey === key && newJson === json ? Promise.resolve() : visit(key, newKey, newJson);
    });
    await Promise.all(visits);
    page = await store.list('', { after: page.at(-1)!.key, limit: PAGE_SIZE });
  }
}

/** A key that renaming would overwrite with other data, if there is one. */
export async function findCollision(
  store: KeyValueStore,
  renames: ReadonlyMap<string, string>,
): Promise<string | undefined> {
  let collision: string | undefined;
  await forEachAffected(store, renames, async (key, newKey, newJson) => {
    const present = newKey === key ? undefined : await store.get(newKey);
    if (present !== undefined && JSON.stringify(present) !== newJson) collision = newKey;
  });
  return collision;
}

/** Replaces UUIDs in every key and value. An entry is written before its old key goes, so this can be run again. */
export function renameUuids(store: KeyValueStore, renames: ReadonlyMap<string, string>): Promise<void> {
  return forEachAffected(store, renames, async (key, newKey, newJson) => {
    await store.set(newKey, JSON.parse(newJson));
    if (newKey !== key) await store.delete(key);
  });
}
