// The entry point of every worker thread.
import { getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { OperatorError } from './operator-error.js';
import { perform, Transfer } from './worker-calls.js';
import type { WorkerReply, WorkerRequest } from './worker-calls.js';

/** Where cores are scarce, the game thread goes first. Only Linux keeps a priority for each thread. */
function giveWay(): void {
  try {
    if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 10));
  } catch {
    // A sandbox may forbid it, and the work is done all the same.
  }
}

function reply(message: WorkerReply, buffers: readonly ArrayBuffer[] = []): void {
  parentPort!.postMessage(message, [...buffers]);
}

function fail(id: number, thrown: unknown): void {
  const source = thrown instanceof Error ? thrown : new Error(String(thrown));
  const error = Object.assign(new Error(source.message), { stack: source.stack });
  const plainFields = Object.entries(source).filter(([, value]) =>
    ['string', 'number', 'boolean'].includes(typeof value),
  );
  reply({ id, error, fields: Object.fromEntries(plainFields), forOperator: thrown instanceof OperatorError });
}

giveWay();
parentPort!.on('message', async (request: WorkerRequest) => {
  try {
    const result = await perform(request);
    if (result instanceof Transfer) reply({ id: request.id, value: result.value }, result.buffers);
    else reply({ id: request.id, value: result });
  } catch (error) {
    fail(request.id, error);
  }
});
