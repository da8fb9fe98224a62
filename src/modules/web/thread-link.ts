import type { MessagePort, Worker } from 'node:worker_threads';

/** The other thread's functions. Arguments and results are copied. */
export type Remote<Calls> = {
  readonly [K in keyof Calls]: Calls[K] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<Awaited<R>>
    : never;
};

type Message =
  | { readonly id: number; readonly name: string; readonly args: unknown[] }
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly failure: string };

/** Answers the other thread with `own`, and returns a way to call it. A call that the other never answers stays open. */
export function linkThreads<Theirs>(port: MessagePort | Worker, own: object): Remote<Theirs> {
  const waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  let lastId = 0;

  async function answer(id: number, name: string, args: unknown[]): Promise<void> {
    try {
      port.postMessage({ id, value: await (own as Record<string, (...args: unknown[]) => unknown>)[name](...args) });
    } catch (error) {
      port.postMessage({ id, failure: error instanceof Error ? error.message : String(error) });
    }
  }

  port.on('message', (message: Message) => {
    if ('name' in message) return void answer(message.id, message.name, message.args);
    const call = waiting.get(message.id)!;
    waiting.delete(message.id);
    if ('failure' in message) call.reject(new Error(message.failure));
    else call.resolve(message.value);
  });

  const call = (name: string | symbol, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      port.postMessage({ id: ++lastId, name, args });
      waiting.set(lastId, { resolve, reject });
    });
  return new Proxy({} as Remote<Theirs>, {
    get:
      (_, name) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}
