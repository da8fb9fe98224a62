import type { AsyncLocalStorage } from 'node:async_hooks';
import { performance } from 'node:perf_hooks';
import { inspect } from 'node:util';
import type { Logger } from '@froglight/api';
import { Scope } from '../../core/scope.js';
import type { Origin, Supervisor, Work } from '../../core/scope.js';
import type { Ticker } from '../../scheduler/ticker.js';
import { functionLocation } from './function-location.js';
import { HardLimitError } from './hard-limit.js';
import type { HardLimit } from './hard-limit.js';
import { LoopWatch, StuckError } from './loop-watch.js';
import { RepeatedFaults } from './repeated-faults.js';
import type { SourceMaps } from './source-maps.js';
import { Timings } from './timings.js';
import type { Meter } from './timings.js';

/** How many calls a second of one listener, command or task run under the hard limit. */
const RATIONS = { checked: 2, mayHangUnseen: 25 };

/** A call into a plugin that has not returned yet. */
export interface Call {
  readonly supervisor: PluginSupervisor;
  readonly work: Work;
  readonly code: unknown;
  readonly outer: Call | undefined;
  readonly start: number;
  nestedMs: number;
}

/** What the supervisors of one server share. */
export interface Oversight {
  /** The innermost. */
  call: Call | undefined;
  /** Follows a plugin's code past an `await`. */
  readonly context: AsyncLocalStorage<PluginSupervisor | undefined>;
  readonly ticker: Ticker;
  readonly sourceMaps: SourceMaps;
  readonly limitMs: number;
  readonly hardLimit: HardLimit | undefined;
  turn(): number;
  /** Asks for the halted plugins to be disabled. */
  onHalt(): void;
}

/** Whom a supervisor watches. */
export interface Ward {
  /** Its bundle, or else its id. */
  readonly label: string;
  recordError(message: string, stack?: string): void;
}

export interface SupervisorOptions {
  readonly id: string;
  readonly origin: Origin;
  readonly mayHangUnseen: boolean;
  readonly ward: Ward;
  readonly log: Logger;
}

/** Times, limits and reports the calls into one version of a plugin. It holds none of the plugin's code. */
export class PluginSupervisor implements Supervisor {
  readonly scope: Scope;
  readonly timings: Timings;
  readonly loops: LoopWatch;
  /** Set by the watchdog. From then on only hooks run. */
  halted: boolean = false;
  readonly #repeats = new RepeatedFaults();

  constructor(
    private readonly oversight: Oversight,
    private readonly options: SupervisorOptions,
  ) {
    this.scope = new Scope(options.id, options.log, options.origin, this);
    this.timings = new Timings(oversight.ticker.current);
    this.loops = new LoopWatch({
      limitMs: oversight.limitMs,
      turn: () => oversight.turn(),
      stuck: (error) => this.#halt(this.#ownCall(oversight.call)?.work, error),
    });
  }

  wrap<A extends unknown[], R>(work: Work, code: (...args: A) => R): (...args: A) => R {
    const { oversight } = this;
    const meter = this.timings.meter(work);
    return (...args) => {
      if (this.halted && work.kind !== 'hook') return undefined as R;
      const outer = oversight.call;
      const call: Call = { supervisor: this, work, code, outer, start: performance.now(), nestedMs: 0 };
      oversight.call = call;
      try {
        return this.options.origin.builtIn ? code(...args) : this.#enter(call, meter, code, args);
      } finally {
        const ms = performance.now() - call.start;
        oversight.call = outer;
        if (outer) outer.nestedMs += ms;
        meter.add(oversight.ticker.current, ms - call.nestedMs);
      }
    };
  }

  report(work: Work, error: unknown): void {
    if (!(error instanceof StuckError)) this.fault(`The ${work.kind} ${work.name} failed.`, error);
  }

  /** Logs a failure under the plugin's file and line, and keeps it as the plugin's last error. */
  fault(what: string, error: unknown, withStack: boolean = true): void {
    const { ward, log } = this.options;
    const stack = error instanceof Error ? this.oversight.sourceMaps.mend(error).stack : undefined;
    const line = `${placeIn(stack, ward.label) ?? ward.label}: ${what}`;
    if (withStack) {
      const entry = this.#repeats.admit(line, this.oversight.ticker.current);
      if (entry !== undefined) log.error(entry, error ?? String(error));
      ward.recordError(`${line} ${error instanceof Error ? String(error) : inspect(error)}`, stack);
    } else {
      log.error(line);
      ward.recordError(line);
    }
  }

  #enter<A extends unknown[], R>(call: Call, meter: Meter, code: (...args: A) => R, args: A): R {
    const { context, hardLimit, ticker } = this.oversight;
    if (context.getStore() !== this && !this.#ownCall(call.outer)) this.loops.reset();
    const ration = this.options.mayHangUnseen ? RATIONS.mayHangUnseen : RATIONS.checked;
    if (!hardLimit?.admits(meter, ration, ticker.current)) return context.run(this, code, ...args);
    try {
      return context.run(this, () => hardLimit.run(() => code(...args)));
    } catch (error) {
      throw error instanceof HardLimitError ? this.#blame(call) : error;
    }
  }

  /** The calls that were cut short are still on record. The innermost one that took the time is at fault. */
  #blame(limited: Call): StuckError {
    const { limitMs } = this.oversight;
    let culprit = this.oversight.call ?? limited;
    const innocent = ({ supervisor, start }: Call): boolean =>
      supervisor.options.origin.builtIn || performance.now() - start < limitMs / 2;
    while (culprit !== limited && culprit.outer && innocent(culprit)) culprit = culprit.outer;
    const error = new StuckError(`Interrupted after more than ${limitMs / 1000} seconds.`);
    error.stack = `${String(error)}\n    at ${culprit.work.name} (${functionLocation(culprit.work.source ?? culprit.code) ?? 'unknown'})`;
    culprit.supervisor.#halt(culprit.work, error);
    return error;
  }

  #halt(work: Work | undefined, error: StuckError): void {
    const what = work ? `The ${work.kind} ${work.name}` : 'Code after an await or in a callback';
    const ending = work?.kind === 'hook' ? '' : ` "${this.options.id}" is disabled until it is reloaded.`;
    this.fault(`${what} was stuck, and the watchdog interrupted it.${ending}`, error);
    this.halted = true;
    this.oversight.onHalt();
  }

  #ownCall(innermost: Call | undefined): Call | undefined {
    let call = innermost;
    while (call && call.supervisor !== this) call = call.outer;
    return call;
  }
}

/** The first `file:line` of a stack that lies in a bundle, outside the libraries that it brings. */
function placeIn(stack: string | undefined, bundle: string): string | undefined {
  for (const frame of stack?.split('\n') ?? []) {
    const place = /^\s+at (?:async )?(?:.*? \()?(.*:\d+):\d+\)?$/.exec(frame)?.[1];
    if (place?.startsWith(bundle) && !place.includes('/node_modules/')) return place;
  }
  return undefined;
}
