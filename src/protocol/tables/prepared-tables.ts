// A version's tables take half a second to make, so the build makes them all and keeps them beside this file.
import { writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import type { VersionTables } from './version-tables.js';

function fileOf(protocol: number): URL {
  return new URL(`protocol-${protocol}.bin`, import.meta.url);
}

export function writePreparedTables(protocol: number, tables: VersionTables): void {
  writeFileSync(fileOf(protocol), serialize(tables));
}

/** Nothing if they cannot be read, as may be when a newer Node.js wrote them. */
export function readPreparedTables(protocol: number): Promise<VersionTables | undefined> {
  return readFile(fileOf(protocol))
    .then(deserialize)
    .catch(() => undefined);
}
