import { Worker } from 'node:worker_threads';
import { OperatorError } from './operator-error.js';
import type { WorkerCall, WorkerReply } from './worker-calls.js';

interface Pending {
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** One thread, started by the first call and again after it died. While idle it does not keep the process alive. */
export class WorkerThread {
  readonly #pending = new Map<number, Pending>();
  #worker: Worker | undefined;
  #nextId = 0;

  get load(): number {
    return this.#pending.size;
  }

  /** False before the first call and after the thread has died, with all that its modules kept. */
  get started(): boolean {
    return this.#worker !== undefined;
  }

  call(call: WorkerCall): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const worker = (this.#worker ??= this.#start());
      const id = this.#nextId++;
      worker.postMessage({ ...call, id });
      this.#pending.set(id, { resolve, reject });
      worker.ref();
    });
  }

  /** Ends the thread and rejects the calls that it has not answered. */
  async stop(): Promise<void> {
    const worker = this.#worker;
    this.#abandon(worker, new Error('The worker thread was stopped.'));
    await worker?.terminate();
  }

  #start(): Worker {
    // Flags such as --import or --input-type belong to the embedding program, and can break a worker.
    const worker = new Worker(new URL('./worker-main.js', import.meta.url), {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    });
    worker.on('message', (reply: WorkerReply) => this.#settle(reply));
    worker.on('error', (error) => this.#abandon(worker, error));
    worker.on('exit', (code) => this.#abandon(worker, new Error(`A worker thread ended with code ${code}.`)));
    worker.unref();
    return worker;
  }

  #settle(reply: WorkerReply): void {
    const pending = this.#pending.get(reply.id);
    this.#pending.delete(reply.id);
    if (this.#pending.size === 0) this.#worker?.unref();
    if ('value' in reply) return pending?.resolve(reply.value);
    const error = reply.error as Error;
    pending?.reject(Object.assign(reply.forOperator ? new OperatorError(error.message) : error, reply.fields));
  }

  #abandon(worker: Worker | undefined, error: unknown): void {
    if (worker !== this.#worker) return;
    this.#worker = undefined;
    for (const { reject } of this.#pending.values()) reject(error);
    this.#pending.clear();
  }
}
