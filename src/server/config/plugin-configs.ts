import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PluginConfig } from '@froglight/api';
import type { ConfigOf, ConfigSchema } from '@froglight/api';
import { writeFileAtomically } from '../../core/atomic-file.js';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { Scope } from '../../core/scope.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { moduleSections } from '../enabled-modules.js';
import { checkConfig } from './config-checker.js';
import { writeTemplate } from './config-template.js';
import { applyOverrides, objectOverrides } from './overrides.js';
import type { ConfigOverrides } from './overrides.js';
import { asWritten } from './schema.js';
import { readToml } from './toml-document.js';
import type { GivenTable } from './toml-document.js';

/** Provides `PluginConfig`: a file for each plugin, and a table of `server.toml` for each built-in module. */
@Component()
export class PluginConfigs {
  /** By plugin id: values that stand in place of its file's. The test kit sets them. */
  readonly overrides: Map<string, ConfigOverrides> = new Map();

  constructor(
    private readonly environment: Environment,
    private readonly settings: Settings,
    services: Services,
  ) {
    services.provide(PluginConfig, (scope) => ({
      load: <S extends ConfigSchema>(schema: S) => this.#load(scope, schema) as ConfigOf<S>,
    }));
  }

  #load({ id, log, origin }: Scope, schema: ConfigSchema): unknown {
    const section = origin.builtIn ? moduleSections.get(id) : undefined;
    if (section) return this.settings.get(section);
    const given: GivenTable = this.environment.inMemory ? new Map() : this.#readFile(id, schema);
    applyOverrides(given, objectOverrides(this.overrides.get(id) ?? {}, `pluginConfig.${id}`));
    const { values, warnings } = checkConfig(schema, given, asWritten);
    for (const warning of warnings) log.warn(warning);
    return values;
  }

  #readFile(id: string, schema: ConfigSchema): GivenTable {
    const file = `config/plugins/${id}.toml`;
    const path = join(this.environment.dir, file);
    const heading = `Settings of the plugin "${id}". A key that is left out has its default.`;
    if (!existsSync(path)) writeFileAtomically(path, writeTemplate(heading, schema, asWritten));
    return readToml(readFileSync(path), file);
  }
}
