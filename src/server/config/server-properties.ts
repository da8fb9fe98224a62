import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ConfigSchema } from '@froglight/api';
import { OperatorError } from '../../core/operator-error.js';
import { parseProperties } from '../../i18n/properties-file.js';
import { checkConfig } from './config-checker.js';
import { joinDottedNames } from './dotted-names.js';
import { applyOverrides, objectOverrides } from './overrides.js';
import { kebabCase } from './schema.js';
import type { GivenTable } from './toml-document.js';

export const PROPERTIES_FILE = 'server.properties';

export interface ImportedProperties {
  /** By the dotted keys of `server.toml`. */
  readonly values: Readonly<Record<string, Value>>;
  /** Lines for the log. They name keys but no values, since one is a password. */
  readonly summary: readonly string[];
}

type Value = string | number | boolean;

/** Gives the value for `server.toml`. What it does not understand it passes on, for the schema to refuse. */
type Convert = (written: string) => Value;

const asText: Convert = (written) => written;
const asNumber: Convert = (written) => (/^-?\d+$/.test(written.trim()) ? Number(written) : written);

function oneOf(values: Readonly<Record<string, Value>>): Convert {
  return (written) => new Map(Object.entries(values)).get(written.trim().toLowerCase()) ?? written;
}

const asBoolean = oneOf({ true: true, false: false });

/** `WORLD` stands for the default world's name. */
const EQUIVALENTS: Readonly<Record<string, readonly [key: string, convert: Convert]>> = {
  'server-ip': ['server.host', (written) => written.trim()],
  'server-port': ['server.port', asNumber],
  'max-players': ['server.max-players', asNumber],
  'view-distance': ['server.view-distance', asNumber],
  // The game knows no tags or & codes, so what looks like one is text.
  motd: ['server.motd', (written) => written.replace(/[\\<&]/g, '\\$&')],
  'level-name': ['server.default-world', asText],
  'hide-online-players': ['server.show-players', oneOf({ true: false, false: true })],
  'network-compression-threshold': ['server.compression-threshold', asNumber],
  'accepts-transfers': ['server.accept-transfers', asBoolean],
  'online-mode': ['auth.mode', oneOf({ true: 'online', false: 'offline' })],
  'prevent-proxy-connections': ['auth.check-ip', asBoolean],
  'enforce-whitelist': ['whitelist.enforce', asBoolean],
  'enable-query': ['query.enabled', asBoolean],
  'query.port': ['query.port', asNumber],
  'enable-rcon': ['rcon.enabled', asBoolean],
  'rcon.port': ['rcon.port', asNumber],
  'rcon.password': ['rcon.password', asText],
  'level-seed': ['worlds.WORLD.seed', asText],
  'level-type': ['worlds.WORLD.generator', () => 'flat'],
  gamemode: ['worlds.WORLD.gamemode', oneOf({ 0: 'survival', 1: 'creative', 2: 'adventure', 3: 'spectator' })],
  difficulty: ['worlds.WORLD.difficulty', oneOf({ 0: 'peaceful', 1: 'easy', 2: 'normal', 3: 'hard' })],
  pvp: ['worlds.WORLD.pvp', asBoolean],
};

function readProperties(path: string): Map<string, string> {
  try {
    return parseProperties(readFileSync(path)).entries;
  } catch (error) {
    throw new OperatorError(`${PROPERTIES_FILE} cannot be imported: ${(error as Error).message}. Mend or remove it.`);
  }
}

function isAllowed(schema: ConfigSchema, key: string, value: Value): boolean {
  const given: GivenTable = new Map();
  applyOverrides(given, objectOverrides({ [key]: value }, PROPERTIES_FILE));
  joinDottedNames(schema, given);
  try {
    return checkConfig(schema, given, kebabCase).warnings.length === 0;
  } catch (error) {
    if (error instanceof OperatorError) return false;
    throw error;
  }
}

/** What the game's `server.properties` means for a new `server.toml`, if the folder has one. */
export function importServerProperties(dir: string, schema: ConfigSchema): ImportedProperties | undefined {
  const path = join(dir, PROPERTIES_FILE);
  if (!existsSync(path)) return undefined;
  const entries = readProperties(path);
  const world = entries.get('level-name') || 'world';
  const values: Record<string, Value> = {};
  const unmatched: string[] = [];
  const unusable: string[] = [];
  for (const [name, written] of entries) {
    // The whitelist's switch is imported with the whitelist.
    if (name === 'white-list') continue;
    if (!Object.hasOwn(EQUIVALENTS, name) || (name === 'level-type' && !/^(minecraft:)?flat$/i.test(written.trim()))) {
      unmatched.push(name);
      continue;
    }
    if (written === '') continue;
    const [pattern, convert] = EQUIVALENTS[name];
    const key = pattern.replace('WORLD', () => world);
    const value = convert(written);
    const lacksPassword = name === 'enable-rcon' && value === true && !entries.get('rcon.password');
    if (isAllowed(schema, key, value) && !lacksPassword) values[key] = value;
    else unusable.push(name);
  }
  const summary = [
    `Imported ${PROPERTIES_FILE} into config/server.toml: ${Object.keys(values).join(', ') || 'nothing'}. Edit that file from now on.`,
    unmatched.length > 0 && `${PROPERTIES_FILE}: these keys have no equivalent: ${unmatched.join(', ')}.`,
    unusable.length > 0 && `${PROPERTIES_FILE}: the values of these keys cannot be used: ${unusable.join(', ')}.`,
    values['auth.mode'] === 'offline' &&
      `${PROPERTIES_FILE}: online-mode is false, so anybody can join under any name.`,
  ];
  return { values, summary: summary.filter((line) => line !== false) };
}
