import { join, resolve } from 'node:path';
import { CommandDispatcher } from '../commands/command-dispatcher.js';
import { StrayErrors } from '../core/stray-errors.js';
import type { WorkerThread } from '../core/worker-thread.js';
import { compose } from '../server/compose.js';
import { textOverride } from '../server/config/overrides.js';
import type { Override } from '../server/config/overrides.js';
import { ServerLife } from '../server/server-life.js';
import { startAndAnnounce } from '../server/start-up.js';
import { Terminal } from './terminal.js';

export interface StartOptions {
  readonly dir: string;
  readonly host?: string;
  readonly port?: string;
  readonly auth?: string;
  readonly plugin?: readonly string[];
  readonly set?: readonly string[];
}

const FLAG_KEYS = { host: 'server.host', port: 'server.port', auth: 'auth.mode' } as const;
/** npm passes a signal on to a process that the terminal has signalled too, so a quick second one is no second press. */
const REPEATED_SIGNAL_MILLISECONDS = 2000;

function overridesOf(options: StartOptions): Override[] {
  const pairs = (options.set ?? []).map((pair) => /^([^=]+)=(.*)$/s.exec(pair)!);
  const flags = Object.entries(FLAG_KEYS).flatMap(([flag, key]) => {
    const value = options[flag as keyof typeof FLAG_KEYS];
    return value === undefined ? [] : [textOverride(key, value, `--${flag}`)];
  });
  return [...pairs.map(([, key, value]) => textOverride(key.trim(), value, '--set')), ...flags];
}

function stopOnSignals(life: ServerLife): void {
  let first: number | undefined;
  const stop = (): void => {
    first ??= performance.now();
    life.stop().catch(() => undefined);
    if (performance.now() - first > REPEATED_SIGNAL_MILLISECONDS) {
      life.log.warn(`Still saving. To give up unsaved changes, kill process ${process.pid} with SIGKILL.`);
    }
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
}

/** Players are better served by a server that logs such an error than by one that ends without saving. */
function surviveStrayErrors(life: ServerLife): void {
  const strayErrors = life.component(StrayErrors);
  strayErrors.fallback = (error) => {
    life.log.error('An error was not caught.', error);
    return true;
  };
  strayErrors.listen();
}

/** `froglight start`. The process ends with the server, whatever a plugin has left open. */
export async function start(options: StartOptions, storageThread: WorkerThread): Promise<never> {
  const dir = resolve(options.dir);
  const terminal = new Terminal(process.stdin, process.stdout);
  const life = new ServerLife(
    compose({
      dir,
      plugins: undefined,
      bundles: options.plugin,
      inMemory: false,
      storageThread,
      variables: process.env,
      overrides: overridesOf(options),
      output: (entry) => terminal.show(entry),
    }),
  );
  stopOnSignals(life);
  surviveStrayErrors(life);
  // A failure to start has been logged, and has stopped the server.
  const started = await startAndAnnounce(life).then(
    () => true,
    () => false,
  );
  if (!life.stopping) {
    const commands = life.component(CommandDispatcher);
    terminal.listen(join(dir, 'logs', '.console-history'), {
      run: (line) => (life.stopping ? undefined : commands.run(commands.console, line)),
      complete: async (line) => commands.complete(commands.console, line),
      interrupt: () => process.emit('SIGINT'),
    });
  }
  const errors = await life.stopped;
  await terminal.close();
  process.exit(started && errors.length === 0 ? 0 : 1);
}
