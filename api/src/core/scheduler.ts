import type { Disposable } from './disposable.js';
import { addMethodBinding, checkCalled } from './method-bindings.js';

/** Options of a repeating task. */
export interface RepeatOptions {
  /** Ticks before the first run. The default is one period. */
  readonly delay?: number;
}

/** Runs code on the game's clock, which ticks 20 times a second. Tasks end with their plugin. */
export abstract class Scheduler {
  /** How many ticks the server has run. */
  abstract readonly currentTick: number;
  /** Runs a task once, after this many ticks. Both 0 and 1 mean the next tick. */
  abstract later(ticks: number, task: () => unknown): Disposable;
  /** Runs a task every `ticks` ticks, without drift. An async task is not awaited. */
  abstract every(ticks: number, task: () => unknown, options?: RepeatOptions): Disposable;
  /** Resolves after this many ticks. If the plugin is disabled first it never does, so the code after it does not run. */
  abstract wait(ticks: number): Promise<void>;
}

/** Runs a method every `ticks` ticks, once its plugin is enabled. The twin of {@link Scheduler.every}. */
export function Every(
  ticks: number,
  options?: RepeatOptions,
): <M extends () => unknown>(prototype: object, key: string | symbol, method: TypedPropertyDescriptor<M>) => void {
  checkCalled('Every', ticks, options);
  return (prototype, key) => {
    addMethodBinding(prototype, {
      key,
      afterEnable: true,
      register: (task, resolve) => resolve(Scheduler).every(ticks, task, options),
    });
  };
}
