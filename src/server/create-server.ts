import { resolve } from 'node:path';
import type { Token } from '@froglight/api';
import { checkOptionKeys } from '@froglight/api/host';
import type { PluginSource } from '../core/environment.js';
import { GameListener } from '../network/game-listener.js';
import { PluginManager } from '../plugins/plugin-manager.js';
import { compose } from './compose.js';
import { objectOverrides } from './config/overrides.js';
import type { ConfigOverrides } from './config/overrides.js';
import { formatEntry } from './logging/log-line.js';
import type { LogEntry } from './logging/log-line.js';
import { ServerLife } from './server-life.js';
import { startAndAnnounce } from './start-up.js';

/** What {@link createServer} takes. */
export interface ServerOptions {
  /** The folder for configuration, worlds, data and logs. The default is the working directory. */
  readonly dir?: string;
  /** Plugins to run, as classes or paths. When they are given, the folder's `plugins/` is not read. */
  readonly plugins?: readonly PluginSource[];
  /** Settings that stand in place of those in `config/server.toml`, such as `{ 'server.port': 0 }`. */
  readonly config?: ConfigOverrides;
  /** Gets the log in place of standard output. The log files are written either way. */
  readonly onLog?: (entry: LogEntry) => void;
}

/** A server inside another program. It installs no signal handlers and does not read standard input. */
export interface EmbeddedServer {
  /** Where players join, while the server runs. It has the real port when 0 was asked for. */
  readonly address: { readonly host: string; readonly port: number } | undefined;
  /** Resolves when players can join. If it rejects, nothing is left running. */
  start(): Promise<void>;
  /** Saves and stops, leaving nothing that keeps the process alive. Rejects if something could not be saved. */
  stop(): Promise<void>;
  /**
   * A service, such as `Universe`, or one that a running module or plugin offers. What is registered through it lasts
   * as long as the server.
   */
  get<T>(service: Token<T>): T;
}

/** Makes a server that shares nothing with any other. Rejects, naming the key, if its configuration is wrong. */
export async function createServer(options: ServerOptions = {}): Promise<EmbeddedServer> {
  checkOptionKeys('createServer', options, ['dir', 'plugins', 'config', 'onLog']);
  const { dir = '.', plugins, config = {}, onLog } = options;
  if (plugins !== undefined && !Array.isArray(plugins)) throw new TypeError('plugins is a list of classes or paths.');
  const output = onLog ?? ((entry: LogEntry): void => console.log(formatEntry(entry, 'plain')));
  const overrides = objectOverrides(config, 'config');
  const life = new ServerLife(
    compose({ dir: resolve(dir), plugins, inMemory: false, variables: {}, overrides, output }),
  );
  let starting: Promise<void> | undefined;
  return {
    get address() {
      return life.component(GameListener).address;
    },
    start: () => (life.stopping ? life.start() : (starting ??= startAndAnnounce(life))),
    stop: () => life.stop(),
    get: (service) => life.component(PluginManager).service(service),
  };
}
