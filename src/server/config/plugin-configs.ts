import { PluginConfig } from '@froglight/api';
import type { ConfigOf, ConfigSchema } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { PluginConfigFiles } from '../../core/plugin-config-files.js';
import type { Scope } from '../../core/scope.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { moduleSections, moduleTables } from '../enabled-modules.js';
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
    private readonly files: PluginConfigFiles,
    services: Services,
  ) {
    services.provide(PluginConfig, (scope) => ({
      load: <S extends ConfigSchema>(schema: S) => this.#load(scope, schema) as ConfigOf<S>,
    }));
  }

  #load(scope: Scope, schema: ConfigSchema): unknown {
    const { id, log, origin } = scope;
    const section = origin.builtIn ? (moduleTables.get(id) ?? moduleSections.get(id)) : undefined;
    if (section) return this.settings.get(section);
    const given: GivenTable = this.environment.inMemory ? new Map() : this.#readFile(scope, schema);
    applyOverrides(given, objectOverrides(this.overrides.get(id) ?? {}, `pluginConfig.${id}`));
    const { values, warnings } = checkConfig(schema, given, asWritten);
    for (const warning of warnings) log.warn(warning);
    return values;
  }

  #readFile(scope: Scope, schema: ConfigSchema): GivenTable {
    const heading = `Settings of the plugin "${scope.id}". A key that is left out has its default.`;
    const bytes = this.files.read(scope, () => writeTemplate(heading, schema, asWritten));
    return readToml(bytes, `config/plugins/${scope.id}.toml`);
  }
}
