// The servers that are measured, each as a process of its own on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TickStats } from '@froglight/api';
import { BIN, ServerProcess } from '../../../test/support/server-process.js';
import { sharedPath } from '../../../test/support/shared-material.js';
import { temporaryFolder } from '../../../test/support/temporary-folder.js';
import { requireRival } from '../rivals.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const FLOOR = sharedPath('tools/floor.cjs');
const EXAMPLES = ['essentials', 'lobby', 'spleef'];

export const hasFloor: boolean = existsSync(FLOOR);

export interface Contender {
  readonly pid: number;
  readonly port: number;
  /** From the spawning of the process until it said that it listens. */
  readonly startMilliseconds: number;
  stop(): Promise<unknown>;
}

export type Froglight = ServerProcess & { readonly pid: number };

/** Reports on the tick, for `ticksOf`. */
const GAUGE = `
import { arg, Command, Plugin, Server } from '@froglight/api';

@Plugin({ id: 'gauge', version: '1.0.0' })
export default class Gauge {
  constructor(private readonly server: Server) {}

  @Command('gauge', { args: [arg.integer('seconds')] })
  gauge(sender, seconds) {
    sender.sendMessage(JSON.stringify(this.server.tickStats(seconds)));
  }
}`;

/** A server folder with the example plugins and these files. */
export function exampleFolder(files: Record<string, string> = {}): string {
  const dir = temporaryFolder(files);
  for (const id of EXAMPLES)
    if (existsSync(join(ROOT, 'plugins', id)))
      cpSync(join(ROOT, 'plugins', id), join(dir, 'plugins', id), { recursive: true });
  return dir;
}

/** Froglight with its defaults, the example plugins and a flat world. */
export async function startFroglight({ files = {}, set = {}, auth = 'offline' } = {}): Promise<Froglight> {
  const dir = exampleFolder({ 'plugins/gauge.ts': GAUGE, ...files });
  const settings = { 'server.view-distance': undefined, 'server.max-players': 2000, ...set };
  const server = await ServerProcess.start({ dir, auth, set: settings });
  return Object.assign(server, { pid: server.child.pid });
}

export async function ticksOf(server: ServerProcess, seconds: number): Promise<TickStats> {
  return JSON.parse((await server.run(`gauge ${seconds}`, /\{"ticksPerSecond.*\}/))[0]);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function launch(cwd: string, args: (port: number) => string[]): Promise<Contender> {
  const port = await freePort();
  const began = performance.now();
  const child = spawn(process.execPath, args(port), { cwd, stdio: ['pipe', 'pipe', 'ignore'] });
  const kill = (): boolean => child.kill('SIGKILL');
  process.once('exit', kill);
  const ended = once(child, 'close').finally(() => process.off('exit', kill));
  const listening = new Promise<number>((resolve) => {
    child.stdout.on('data', (text) => String(text).includes('Listening on') && resolve(performance.now() - began));
  });
  const startMilliseconds = await Promise.race([listening, ended.then(() => undefined)]);
  if (startMilliseconds === undefined) throw new Error(`${args(port).join(' ')} ended before it listened.`);
  const stop = async (): Promise<void> => {
    child.kill();
    const impatience = setTimeout(kill, 5000);
    await ended.finally(() => clearTimeout(impatience));
  };
  return { pid: child.pid!, port, startMilliseconds, stop };
}

/** `froglight start` in this folder, with nothing added. */
export function launchFroglight(dir: string): Promise<Contender> {
  const flags = ['--host', '127.0.0.1', '--auth', 'offline', '--set', 'worlds.world.generator=flat'];
  return launch(dir, (port) => [BIN, 'start', '--port', String(port), ...flags]);
}

export function launchFloor(): Promise<Contender> {
  return launch(ROOT, (port) => [FLOOR, String(port)]);
}

/** With no plugins, and a flat world that is kept in memory. */
export function launchSquid(): Promise<Contender> {
  const require = requireRival();
  const options = (port: number): object => ({
    ...require('flying-squid/config/default-settings.json'),
    host: '127.0.0.1',
    port,
    'online-mode': false,
    'max-players': 2000,
    'view-distance': 4,
    logging: false,
    worldFolder: undefined,
    kickTimeout: 240_000,
    generation: { name: 'superflat', options: {} },
  });
  const code = (port: number): string =>
    `require(${JSON.stringify(require.resolve('flying-squid'))}).createMCServer(${JSON.stringify(options(port))})` +
    `.on('ready', () => console.log('Listening on loopback'))`;
  return launch(temporaryFolder(), (port) => ['--eval', code(port)]);
}
