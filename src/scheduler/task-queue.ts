import { Scheduler } from '@froglight/api';
import type { Disposable, RepeatOptions } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { Ticker } from './ticker.js';

interface Task {
  due: number;
  run(): void;
}

/** Tasks by the tick they are due in, so that waiting ones cost nothing. */
@Component()
export class TaskQueue {
  readonly #byTick = new Map<number, Set<Task>>();

  constructor(
    readonly ticker: Ticker,
    services: Services,
  ) {
    ticker.on('tasks', () => this.#runDue());
    services.provide(Scheduler, (scope) => new ScopedScheduler(this, scope));
  }

  add(task: Task): void {
    const tasks = this.#byTick.get(task.due);
    if (tasks) tasks.add(task);
    else this.#byTick.set(task.due, new Set([task]));
  }

  remove(task: Task): void {
    const tasks = this.#byTick.get(task.due);
    if (tasks?.delete(task) && tasks.size === 0) this.#byTick.delete(task.due);
  }

  #runDue(): void {
    const tasks = this.#byTick.get(this.ticker.current);
    if (!tasks) return;
    for (const task of tasks) task.run();
    this.#byTick.delete(this.ticker.current);
  }
}

function checkTicks(what: string, ticks: number, least: number): void {
  if (!Number.isSafeInteger(ticks) || ticks < least) {
    throw new RangeError(`${what} must be a whole number of ticks, ${least} or more, not ${String(ticks)}.`);
  }
}

class ScopedScheduler extends Scheduler {
  readonly #queue: TaskQueue;
  readonly #scope: Scope;

  constructor(queue: TaskQueue, scope: Scope) {
    super();
    this.#queue = queue;
    this.#scope = scope;
  }

  get currentTick(): number {
    return this.#queue.ticker.current;
  }

  later(ticks: number, task: () => unknown): Disposable {
    return this.#schedule(task, ticks, undefined);
  }

  every(ticks: number, task: () => unknown, options: RepeatOptions = {}): Disposable {
    checkTicks('A period', ticks, 1);
    return this.#schedule(task, options.delay ?? ticks, ticks);
  }

  wait(ticks: number): Promise<void> {
    return new Promise((resolve) => this.later(ticks, resolve));
  }

  #schedule(code: () => unknown, delay: number, period: number | undefined): Disposable {
    checkTicks('A delay', delay, 0);
    if (typeof code !== 'function') throw new TypeError(`A task must be a function, not ${typeof code}.`);
    const name = code.name.replace(/^bound /, '') || (period ? `every ${period} ticks` : 'later');
    const guarded = this.#scope.guard({ kind: 'task', name }, code);
    const task: Task = {
      due: this.currentTick + Math.max(1, delay),
      run: () => {
        if (period === undefined) {
          registration.dispose();
        } else {
          task.due += period;
          this.#queue.add(task);
        }
        guarded();
      },
    };
    this.#queue.add(task);
    const registration = this.#scope.own(() => this.#queue.remove(task));
    return registration;
  }
}
