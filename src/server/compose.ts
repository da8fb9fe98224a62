import 'reflect-metadata';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Logger } from '@froglight/api';
import type { Token } from '@froglight/api';
import { container as rootContainer } from 'tsyringe';
import type { DependencyContainer, InjectionToken } from 'tsyringe';
import { BuiltInModules } from '../core/built-in-modules.js';
import { Environment } from '../core/environment.js';
import type { PluginClass, PluginSource } from '../core/environment.js';
import { Logs } from '../core/logs.js';
import { OperatorError } from '../core/operator-error.js';
import { Settings } from '../core/settings.js';
import type { WorkerThread } from '../core/worker-thread.js';
import { bundleAt } from '../plugins/bundles/find-bundles.js';
import type { Override } from './config/overrides.js';
import { ServerConfig } from './config/server-config.js';
import { EnabledModules } from './enabled-modules.js';
import { sections } from './features.js';
import type { LogEntry } from './logging/log-line.js';
import { ServerLogs } from './logging/server-logs.js';
import { loggingSettings } from './logging/settings.js';
import { PACKAGE_DIR } from './package-info.js';

/** What the command line, `createServer` and the test kit each decide. */
export interface Blueprint {
  readonly dir: string;
  /** Given, they stand in place of the plugin folder. */
  readonly plugins: readonly PluginSource[] | undefined;
  /** Paths of bundles that run besides. */
  readonly bundles?: readonly string[];
  /** In place of `data/`, for plugins' files. */
  readonly dataDir?: string;
  readonly inMemory: boolean;
  readonly manualClock?: boolean;
  readonly storageThread?: WorkerThread;
  readonly variables: NodeJS.ProcessEnv;
  readonly overrides: readonly Override[];
  readonly output: (entry: LogEntry) => void;
}

function createFolders({ dir, plugins }: Blueprint): void {
  for (const folder of ['config/plugins', 'lang', 'worlds', 'data', 'logs', ...(plugins ? [] : ['plugins'])]) {
    try {
      mkdirSync(join(dir, folder), { recursive: true });
    } catch (error) {
      throw new OperatorError(`The server's folder ${dir} cannot be used: ${(error as Error).message}.`);
    }
  }
}

function isPath(source: PluginSource): source is string | URL {
  return typeof source === 'string' || source instanceof URL;
}

function bundlePath(source: string | URL): string {
  const path = resolve(String(source).startsWith('file:') ? fileURLToPath(source) : String(source));
  if (bundleAt(path)) return path;
  throw new OperatorError(`There is no plugin at ${path}: it must be a folder, or a .ts, .js or .tgz file.`);
}

function environmentOf(blueprint: Blueprint): Environment {
  const { dir, dataDir, plugins, bundles = [], inMemory, manualClock = false, storageThread } = blueprint;
  const sources = [...(plugins ?? []), ...bundles];
  return {
    dir,
    dataDir: dataDir ?? join(dir, 'data'),
    packageDir: PACKAGE_DIR,
    plugins: sources.filter((source): source is PluginClass => !isPath(source)),
    bundles: [...new Set(sources.filter(isPath).map(bundlePath))],
    usesPluginFolder: !plugins,
    inMemory,
    manualClock,
    storageThread,
  };
}

/** The composition root: one container for one server, holding what its components cannot make themselves. */
export function compose(blueprint: Blueprint): DependencyContainer {
  const { dir, inMemory, variables, overrides, output } = blueprint;
  const environment = environmentOf(blueprint);
  if (!inMemory) createFolders(blueprint);
  const config = new ServerConfig(sections, { dir: inMemory ? undefined : dir, variables, overrides });
  const logs = new ServerLogs(output, config.get(loggingSettings), inMemory ? undefined : join(dir, 'logs'));
  const log = logs.named(undefined);
  for (const warning of config.warnings) log.warn(warning);

  const container = rootContainer.createChildContainer();
  const provide = <T>(token: Token<T>, value: T): unknown =>
    container.registerInstance(token as InjectionToken<T>, value);
  provide(Environment, environment);
  provide(Settings, config);
  provide(Logs, logs);
  provide(ServerLogs, logs);
  provide(Logger, log);
  provide(BuiltInModules, new EnabledModules(config));
  return container;
}
