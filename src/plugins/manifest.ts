import type { PluginManifest } from '@froglight/api';
import validVersion from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';
import { OperatorError } from '../core/operator-error.js';

type Ranges = Readonly<Record<string, string>>;

/** A checked manifest. It is plain data, and so holds none of the plugin's code. */
export interface Manifest {
  readonly id: string;
  readonly version: string;
  readonly description: string | undefined;
  readonly api: string | undefined;
  readonly depends: Ranges;
  readonly softDepends: Ranges;
  readonly loadBefore: readonly string[];
}

const ID = /^[a-z][a-z0-9_-]{0,63}$/;
// An id also names files, and Windows keeps the last of these for devices.
const RESERVED_ID = /^(froglight|minecraft|con|prn|aux|nul|com\d|lpt\d)$/;
const KEYS: readonly (keyof PluginManifest)[] = [
  'id',
  'version',
  'description',
  'api',
  'depends',
  'softDepends',
  'loadBefore',
  'services',
  'folder',
];

function refuse(key: string, expected: string, value: unknown): never {
  const given = typeof value === 'function' ? 'a function' : (JSON.stringify(value) ?? 'left out');
  throw new OperatorError(`The manifest's ${key} must be ${expected}, not ${given}.`);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function checkId(key: string, id: unknown): string {
  if (typeof id === 'string' && ID.test(id)) return id;
  return refuse(key, 'up to 64 lower-case letters, digits, "-" and "_", beginning with a letter', id);
}

function checkRange(key: string, range: unknown): string {
  if (typeof range === 'string' && validRange(range) !== null) return range;
  return refuse(key, 'a version range such as "^1.0.0" or "*"', range);
}

function checkRanges(key: string, ranges: unknown = {}): Ranges {
  if (!isRecord(ranges)) refuse(key, 'ids with version ranges, such as { economy: "^1.0.0" }', ranges);
  return Object.fromEntries(
    Object.entries(ranges).map(([id, range]) => [checkId(`ids in ${key}`, id), checkRange(`${key}.${id}`, range)]),
  );
}

/** Throws an {@link OperatorError} that names the first wrong key. */
export function checkManifest(given: unknown): Manifest {
  if (!isRecord(given)) throw new OperatorError('@Plugin needs a manifest such as { id: "shop", version: "1.0.0" }.');
  const unknown = Object.keys(given).find((key) => !(KEYS as readonly string[]).includes(key));
  if (unknown) throw new OperatorError(`The manifest has no key "${unknown}". Its keys are ${KEYS.join(', ')}.`);
  const { version, description, api, loadBefore = [] } = given;
  const id = checkId('id', given.id);
  if (RESERVED_ID.test(id)) throw new OperatorError(`The id "${id}" is reserved. Choose another.`);
  if (typeof version !== 'string' || !validVersion(version)) refuse('version', 'a version such as "1.0.0"', version);
  if (description !== undefined && typeof description !== 'string') refuse('description', 'text', description);
  if (!Array.isArray(loadBefore)) refuse('loadBefore', 'a list of ids', loadBefore);
  return {
    id,
    version,
    description,
    api: api === undefined ? undefined : checkRange('api', api),
    depends: checkRanges('depends', given.depends),
    softDepends: checkRanges('softDepends', given.softDepends),
    loadBefore: loadBefore.map((other) => checkId('ids in loadBefore', other)),
  };
}

/** Whether a manifest has this id among its dependencies, soft or not. */
export function declares(manifest: Manifest, id: string): boolean {
  return Object.hasOwn(manifest.depends, id) || Object.hasOwn(manifest.softDepends, id);
}
