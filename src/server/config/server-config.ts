import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setting } from '@froglight/api';
import type { ConfigOf, ConfigSchema } from '@froglight/api';
import { writeFileAtomically } from '../../core/atomic-file.js';
import { OperatorError } from '../../core/operator-error.js';
import { Settings } from '../../core/settings.js';
import type { Section } from '../../core/settings.js';
import { checkConfig } from './config-checker.js';
import { writeTemplate } from './config-template.js';
import { joinDottedNames } from './dotted-names.js';
import { applyOverrides, environmentOverrides } from './overrides.js';
import type { Override } from './overrides.js';
import { kebabCase } from './schema.js';
import { importServerProperties, PROPERTIES_FILE } from './server-properties.js';
import { readToml } from './toml-document.js';
import type { GivenTable } from './toml-document.js';

const FILE = 'config/server.toml';
const IMPORT_MARK = `# First made from ${PROPERTIES_FILE}.`;
const CONFIG_VERSION = 1;
const HEADING =
  "Froglight's settings, read at start. A key that is left out has its default. Any key can be overridden with " +
  '--set server.max-players=50 or with an environment variable such as FROGLIGHT_SERVER_MAX_PLAYERS=50.';

export interface ConfigSources {
  /** The server's folder. Without one there is no file. */
  readonly dir: string | undefined;
  readonly variables: NodeJS.ProcessEnv;
  /** These win over the variables, which win over the file. */
  readonly overrides: readonly Override[];
}

function pathOf({ table }: Section): string[] {
  return table === '' ? [] : table.split('.');
}

/** The sections as one schema, in the shape of the file. */
export function mergeSections(sections: readonly Section[]): ConfigSchema {
  const root = {
    configVersion: setting.integer(CONFIG_VERSION, { doc: 'The format of this file. Leave it as it is.' }),
  };
  for (const section of sections) {
    let table: Record<string, unknown> = root;
    for (const key of pathOf(section)) table = (table[key] ??= {}) as Record<string, unknown>;
    Object.assign(table, section.schema);
  }
  return root;
}

export function serverTemplate(schema: ConfigSchema, values?: Readonly<Record<string, unknown>>): string {
  return writeTemplate(HEADING, schema, kebabCase, values);
}

/** `config/server.toml` with its overrides. */
export class ServerConfig extends Settings {
  /** What to tell the operator once there is a log. */
  readonly warnings: string[] = [];
  readonly #values: Record<string, unknown>;

  constructor(
    private readonly sections: readonly Section[],
    { dir, variables, overrides }: ConfigSources,
  ) {
    super();
    const schema = mergeSections(sections);
    const given: GivenTable = dir === undefined ? new Map() : this.#readFile(dir, schema);
    joinDottedNames(schema, given);
    applyOverrides(given, [...environmentOverrides(variables, schema, given), ...overrides]);
    joinDottedNames(schema, given);
    const { values, warnings } = checkConfig(schema, given, kebabCase);
    this.#values = values;
    this.warnings.push(...warnings);
  }

  get<S extends ConfigSchema>(section: Section<S>): ConfigOf<S> {
    if (!this.sections.includes(section)) throw new Error(`No layer lists these settings of [${section.table}].`);
    return pathOf(section).reduce((table, key) => table[key] as Record<string, unknown>, this.#values) as ConfigOf<S>;
  }

  /** Writes the file if it is missing. The game's settings go into it for as long as nobody has edited it. */
  #prepareFile(dir: string, schema: ConfigSchema): void {
    const path = join(dir, FILE);
    const hasProperties = existsSync(join(dir, PROPERTIES_FILE));
    if (existsSync(path)) {
      if (!hasProperties) return;
      const current = readFileSync(path, 'utf8');
      if (current.includes(IMPORT_MARK)) return;
      if (current.replaceAll('\r\n', '\n') !== serverTemplate(schema)) {
        this.warnings.push(`${PROPERTIES_FILE} is not imported, since ${FILE} has been edited. Remove one of them.`);
        return;
      }
    }
    const imported = importServerProperties(dir, schema);
    writeFileAtomically(path, (imported ? `${IMPORT_MARK}\n` : '') + serverTemplate(schema, imported?.values));
    this.warnings.push(...(imported?.summary ?? []));
  }

  #readFile(dir: string, schema: ConfigSchema): GivenTable {
    const path = join(dir, FILE);
    this.#prepareFile(dir, schema);
    const given = readToml(readFileSync(path), FILE);
    const version = given.get('config-version');
    if (version && Number(version.value) > CONFIG_VERSION) {
      throw new OperatorError(
        `${version.origin}: this file has format ${version.value}, and this Froglight reads ${CONFIG_VERSION}. Update Froglight.`,
      );
    }
    return given;
  }
}
