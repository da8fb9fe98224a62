import { AsyncLocalStorage } from 'node:async_hooks';
import type { Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { Logs } from '../../core/logs.js';
import { Settings } from '../../core/settings.js';
import { StrayErrors } from '../../core/stray-errors.js';
import { Ticker } from '../../scheduler/ticker.js';
import type { Program } from '../program.js';
import { pluginSettings } from '../settings.js';
import { HardLimit } from './hard-limit.js';
import { StuckError } from './loop-watch.js';
import { PluginSupervisor } from './plugin-supervisor.js';
import type { Call, Oversight, Ward } from './plugin-supervisor.js';
import { Sentinel } from './sentinel.js';
import { SourceMaps } from './source-maps.js';

/** A loop in a bundle is ended more gently by its own check, which must get the chance first. */
const HARD_LIMIT_GRACE = 1.2;
/** The sentinel speaks only once the hard limit has had time to end a call and to find its source. */
const SENTINEL_DELAY_MS = 5000;

/** Makes the supervisors of one server's plugins, and blames what they leave uncaught on the right one. */
@Component()
export class Supervision implements Oversight {
  call: Call | undefined;
  readonly context: AsyncLocalStorage<PluginSupervisor | undefined> = new AsyncLocalStorage();
  readonly limitMs: number;
  readonly hardLimit: HardLimit | undefined;
  onHalt: () => void = () => {};
  /** By the name that stacks give their compiled code. */
  readonly #byFilename = new Map<string, PluginSupervisor>();
  readonly #sentinel: Sentinel | undefined;
  #turn = 0;
  #turnEnding = false;

  constructor(
    readonly ticker: Ticker,
    readonly sourceMaps: SourceMaps,
    private readonly logs: Logs,
    private readonly strayErrors: StrayErrors,
    settings: Settings,
    environment: Environment,
  ) {
    const { watchdogSeconds } = settings.get(pluginSettings);
    this.limitMs = watchdogSeconds > 0 ? watchdogSeconds * 1000 : Infinity;
    // The hard limit cannot tell a breakpoint from a hang.
    const debugging = /--inspect/.test(`${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`);
    const limited = watchdogSeconds > 0 && !environment.inMemory && !debugging;
    this.hardLimit = limited ? new HardLimit(this.limitMs * HARD_LIMIT_GRACE, logs) : undefined;
    this.#sentinel = limited ? new Sentinel(this.limitMs * HARD_LIMIT_GRACE + SENTINEL_DELAY_MS) : undefined;
    strayErrors.blame = (error, kind) => this.#blame(error, kind);
  }

  supervise(id: string, program: Pick<Program, 'origin' | 'map' | 'mayHangUnseen'>, ward: Ward): PluginSupervisor {
    const { origin, map, mayHangUnseen } = program;
    const filename = map?.filename;
    const log = translating(this.logs.named(id), this.sourceMaps);
    const supervisor = new PluginSupervisor(this, { id, origin, ward, log, mayHangUnseen });
    if (mayHangUnseen && this.#sentinel) supervisor.scope.own(this.#sentinel.watch(map));
    if (!origin.builtIn) this.strayErrors.listen();
    if (filename !== undefined) {
      this.#byFilename.set(filename, supervisor);
      supervisor.scope.own(() => this.#byFilename.delete(filename));
    }
    return supervisor;
  }

  /** Changes with every tick and every turn of the event loop. A stuck loop lets neither happen. */
  turn(): number {
    if (!this.#turnEnding) {
      this.#turnEnding = true;
      setImmediate(() => {
        this.#turnEnding = false;
        this.#turn++;
      });
    }
    return this.#turn + this.ticker.current;
  }

  /** Runs the server's own code so that no plugin is blamed for it. */
  outside<R>(code: () => R): R {
    return this.context.getStore() ? this.context.run(undefined, code) : code();
  }

  close(): void {
    this.context.disable();
  }

  #blame(error: unknown, kind: 'exception' | 'rejection'): boolean {
    const supervisor = this.#authorOf(error) ?? this.context.getStore();
    if (!supervisor) return false;
    const what = kind === 'rejection' ? 'A promise was rejected, and nothing handled it.' : 'An error was not caught.';
    if (!(error instanceof StuckError)) supervisor.fault(what, error);
    return true;
  }

  /** The plugin whose frame is the innermost in an error's stack. */
  #authorOf(error: unknown): PluginSupervisor | undefined {
    const frames = error instanceof Error ? String(error.stack).split('\n') : [];
    for (const frame of frames) {
      for (const [filename, supervisor] of this.#byFilename) if (frame.includes(filename)) return supervisor;
    }
    return undefined;
  }
}

/** A logger that shows the stacks it is given with the plugins' own files and lines. */
function translating(log: Logger, sourceMaps: SourceMaps): Logger {
  return {
    debug: (message) => log.debug(message),
    info: (message) => log.info(message),
    warn: (message, cause) => log.warn(message, sourceMaps.mend(cause)),
    error: (message, cause) => log.error(message, sourceMaps.mend(cause)),
  };
}
