import { availableParallelism } from 'node:os';
import { setting } from '@froglight/api';
import { Component } from './component.js';
import { Environment } from './environment.js';
import { defineSection, Settings } from './settings.js';
import { perform, Transfer } from './worker-calls.js';
import type { WorkerCall } from './worker-calls.js';
import { WorkerThread } from './worker-thread.js';

export const workerSettings = defineSection('server', {
  workerThreads: setting.integer(0, {
    min: 0,
    max: 64,
    doc: 'Threads that generate and light chunks. 0 means one fewer than the cores, from 1 to 4.',
  }),
});

type Unwrapped<T> = T extends Transfer<infer Value> ? Value : T;

/** The functions of a module, called across threads. Arguments and results are copied, as by `structuredClone`. */
export type Remote<M> = {
  readonly [K in keyof M]: M[K] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<Unwrapped<Awaited<R>>>
    : never;
};

/**
 * Where a module's functions run. `storage` is always the same thread, so a module may keep open files there.
 * `compute` is the least busy of a pool, so a module may keep only caches.
 */
export type Lane = 'storage' | 'compute';

/** Stands for a module. Only its type is imported: `remote<typeof import('./job.js')>(url, run)`. */
export function remote<M>(module: URL, run: (call: WorkerCall) => Promise<unknown>): Remote<M> {
  return new Proxy({} as Remote<M>, {
    get: (_, name) =>
      typeof name === 'string' && name !== 'then'
        ? (...args: unknown[]): Promise<unknown> => run({ module: module.href, name, args })
        : undefined,
  });
}

/** Runs a call on this thread, copying as a worker would. Module state is then shared by the servers of a process. */
export async function performHere(call: WorkerCall): Promise<unknown> {
  const result = await perform(structuredClone(call));
  return result instanceof Transfer
    ? structuredClone(result.value, { transfer: [...result.buffers] })
    : structuredClone(result);
}

/** The server's worker threads, each started when first needed. The test kit has none, and runs the calls itself. */
@Component()
export class Workers {
  readonly #lanes: Readonly<Record<Lane, readonly WorkerThread[]>>;
  readonly #underWay = new Set<Promise<unknown>>();

  constructor(
    private readonly environment: Environment,
    settings: Settings,
  ) {
    const length = settings.get(workerSettings).workerThreads || Math.min(4, Math.max(1, availableParallelism() - 1));
    const storage = [environment.storageThread ?? new WorkerThread()];
    this.#lanes = { storage, compute: Array.from({ length }, () => new WorkerThread()) };
  }

  /** How many threads the `compute` lane may use. */
  get computeThreads(): number {
    return this.#lanes.compute.length;
  }

  /**
   * @example
   * const light = workers.module<typeof import('./light-job.js')>('compute', new URL('./light-job.js', import.meta.url));
   * await light.lightChunk(chunk);
   */
  module<M>(lane: Lane, url: URL): Remote<M> {
    return remote<M>(url, (call) =>
      this.track(this.environment.inMemory ? performHere(call) : this.#leastBusy(lane).call(call)),
    );
  }

  /** Counts other background work among the calls under way. */
  track<T>(work: Promise<T>): Promise<T> {
    const forget = (): boolean => this.#underWay.delete(work);
    this.#underWay.add(work);
    work.then(forget, forget);
    return work;
  }

  /** The calls that have not been answered, which the test kit waits for between ticks. */
  get underWay(): readonly Promise<unknown>[] {
    return [...this.#underWay];
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.#lanes).flatMap((threads) => threads.map((thread) => thread.stop())));
  }

  #leastBusy(lane: Lane): WorkerThread {
    return this.#lanes[lane].reduce((best, thread) => (thread.load < best.load ? thread : best));
  }
}
