import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Commands, Plugins, Profiles, Universe } from '@froglight/api';
import type { Player, Token } from '@froglight/api';
import { checkOptionKeys, plainText } from '@froglight/api/host';
import type { Login } from '../client/client.js';
import { Gateway } from '../client/gateway.js';
import type { PluginSource } from '../core/environment.js';
import { PluginManager } from '../plugins/plugin-manager.js';
import { NEWEST_VERSION } from '../protocol/versions.js';
import { compose } from '../server/compose.js';
import { objectOverrides } from '../server/config/overrides.js';
import type { ConfigOverrides } from '../server/config/overrides.js';
import { PluginConfigs } from '../server/config/plugin-configs.js';
import type { LogEntry } from '../server/logging/log-line.js';
import { ServerLife } from '../server/server-life.js';
import { MemoryBackend } from '../storage/store/memory-backend.js';
import { ManualClock } from './manual-clock.js';
import { MemoryClient } from './memory-client.js';
import { ScriptedPlayer } from './test-player.js';
import type { JoinOptions, TestPlayer } from './test-player.js';

/** What {@link createTestServer} takes. */
export interface TestServerOptions {
  /**
   * The plugins to run, beside the built-in modules. One given by path is compiled as a server would compile it, so
   * its language files, assets, `plugin:` imports and injection work whatever runs the test.
   */
  readonly plugins?: readonly PluginSource[];
  /** Settings of `config/server.toml`. The default world is flat, and the view distance 2. */
  readonly config?: ConfigOverrides;
  /** By plugin id, what its `PluginConfig` reads in place of the defaults. */
  readonly pluginConfig?: Readonly<Record<string, ConfigOverrides>>;
  /**
   * A real server folder, for tests of what lies on disk. Its `plugins/` is read unless `plugins` is given, and a free
   * port is opened on loopback. Without it there is no socket, and plugins' data folders are temporary.
   */
  readonly dir?: string;
}

/** A started server whose time stands still until the test advances it. */
export interface TestServer {
  /** Everything logged so far, the console's answers included. */
  readonly logs: readonly LogEntry[];
  /** A service, such as `Universe`, or a class that a running module or plugin offers, its main class included. */
  get<T>(service: Token<T>): T;
  /** What `plugin:ID` gives to other plugins: the exports of the copy that runs, whose classes `get` knows. */
  exportsOf<Exports extends object = Record<string, unknown>>(id: string): Exports;
  /** Joins a player and waits for the chunk under their feet. Rejects with the reason if the login is refused. */
  join(name: string, options?: JoinOptions): Promise<TestPlayer>;
  /** Runs a command as the console, and resolves to the lines logged meanwhile. */
  run(command: string): Promise<string[]>;
  /** Advances the game, by one tick if no count is given. What a tick starts, such as a `Store` call, also finishes. */
  tick(count?: number): Promise<void>;
  /** Advances the game until a promise settles or a condition holds. Rejects after `mostTicks`, 2000 by default. */
  until<T>(goal: Promise<T> | (() => T), mostTicks?: number): Promise<T>;
  /** Stops, and starts again with the same stores and player data. Players must join again. */
  restart(): Promise<void>;
  /** Disconnects the players and stops. */
  stop(): Promise<void>;
}

const DEFAULT_CONFIG: ConfigOverrides = {
  server: { host: '127.0.0.1', port: 0, 'view-distance': 2 },
  'auth.mode': 'offline',
  'plugins.watch': false,
  'plugins.editor-support': false,
  'worlds.world.generator': 'flat',
};

/** The class behind {@link TestServer}. The server's own tests reach its components through `life`. */
export class ManualServer implements TestServer {
  readonly logs: LogEntry[] = [];
  life!: ServerLife;
  #clock!: ManualClock;
  readonly #memory = new MemoryBackend();
  /** Made only when a plugin asks for its data folder, or an archive is unpacked. */
  readonly #temporaryData = join(tmpdir(), `froglight-${randomUUID()}`);

  constructor(private readonly options: TestServerOptions) {}

  async start(): Promise<void> {
    const { dir, plugins = dir === undefined ? [] : undefined, config = {}, pluginConfig = {} } = this.options;
    const container = compose({
      dir: resolve(dir ?? '.'),
      dataDir: dir === undefined ? this.#temporaryData : undefined,
      plugins,
      inMemory: dir === undefined,
      manualClock: true,
      variables: {},
      overrides: [...objectOverrides(DEFAULT_CONFIG, 'the test kit'), ...objectOverrides(config, 'config')],
      output: (entry) => this.logs.push(entry),
    });
    container.registerInstance(MemoryBackend, this.#memory);
    this.life = new ServerLife(container, false);
    this.#clock = new ManualClock(this.life);
    for (const [id, values] of Object.entries(pluginConfig))
      this.life.component(PluginConfigs).overrides.set(id, values);
    await this.#clock.throughout(this.life.start());
  }

  get<T>(service: Token<T>): T {
    return this.life.component(PluginManager).service(service);
  }

  exportsOf<Exports extends object>(id: string): Exports {
    return this.life.component(PluginManager).exportsOf(id) as Exports;
  }

  async join(name: string, options: JoinOptions = {}): Promise<ScriptedPlayer> {
    checkOptionKeys('join', options, ['locale', 'operator', 'uuid', 'authenticated', 'address']);
    const { locale = 'en_us', authenticated = false, address = '127.0.0.1' } = options;
    const uuid = options.uuid ?? this.get(Profiles).offlineUuid(name);
    const login: Login = {
      profile: { uuid, name },
      authenticated,
      hybrid: this.get(Profiles).authMode === 'hybrid',
      address,
      hostname: 'localhost',
      gameVersion: NEWEST_VERSION.releases[0],
      protocolVersion: NEWEST_VERSION.protocol,
    };
    const verdict = await this.#clock.throughout(this.life.component(Gateway).admit(login));
    if ('refusal' in verdict) throw new Error(`${name} was refused: ${plainText(verdict.refusal, locale)}`);
    const client = new MemoryClient(login, {
      locale,
      viewDistance: 32,
      skinParts: 127,
      mainArm: 'right',
      allowsListing: true,
    });
    this.#clock.clients.add(client);
    verdict.admission.enter(client);
    const find = (): Player | undefined => this.get(Universe).getPlayer(uuid);
    let player = find();
    // In a network their data is fetched first, which takes real time and bounds it by itself.
    if (!player) await this.until(() => (player = find()) !== undefined || client.closed, Infinity);
    await this.until(() => client.closed || client.received('chunk').length > 0);
    if (!player) throw new Error(`${name} was disconnected: ${client.reason && plainText(client.reason, locale)}`);
    if (options.operator) await this.run(`op ${player.name}`);
    return new ScriptedPlayer(player, client, this.#clock);
  }

  async run(command: string): Promise<string[]> {
    const before = this.logs.length;
    const commands = this.get(Commands);
    await this.#clock.throughout(commands.run(commands.console, command));
    await this.tick();
    return this.logs.slice(before).map(({ message }) => message);
  }

  tick(count: number = 1): Promise<void> {
    return this.#clock.tick(count);
  }

  until<T>(goal: Promise<T> | (() => T), mostTicks?: number): Promise<T> {
    return this.#clock.until(goal, mostTicks);
  }

  async restart(): Promise<void> {
    await this.#halt();
    await this.start();
  }

  async stop(): Promise<void> {
    try {
      await this.#halt();
    } finally {
      rmSync(this.#temporaryData, { recursive: true, force: true });
    }
  }

  async #halt(): Promise<void> {
    for (const client of this.#clock.clients) client.close();
    await this.#clock.throughout(this.life.stop());
  }
}

/** Starts the real server core for a test, under any test runner. Rejects, saying why, if a plugin does not start. */
export async function createTestServer(options: TestServerOptions = {}): Promise<TestServer> {
  checkOptionKeys('createTestServer', options, ['plugins', 'config', 'pluginConfig', 'dir']);
  const server = new ManualServer(options);
  await server.start();
  const stalled = server
    .get(Plugins)
    .list()
    .filter(({ state }) => state !== 'running');
  if (stalled.length === 0) return server;
  await server.stop();
  const reasons = server.logs
    .filter(({ level }) => level === 'error' || level === 'warn')
    .map(({ message }) => message);
  throw new Error([`${stalled.map(({ id }) => `"${id}"`).join(' and ')} did not start.`, ...reasons].join('\n'));
}
