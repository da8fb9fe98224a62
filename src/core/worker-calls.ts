/** A call of a function that a module exports, in a form that can cross threads. */
export interface WorkerCall {
  readonly module: string;
  /** Without one, the module is only loaded. */
  readonly name?: string;
  readonly args: readonly unknown[];
}

export type WorkerRequest = WorkerCall & { readonly id: number };

/** Errors lose their class and their own fields between threads, so these travel beside them. */
export type WorkerReply =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly error: unknown; readonly fields: object; readonly forOperator: boolean };

/** A result whose buffers move to the caller instead of being copied. They are unusable on the worker afterwards. */
export class Transfer<T> {
  constructor(
    readonly value: T,
    readonly buffers: readonly ArrayBuffer[],
  ) {}
}

const modules = new Map<string, Promise<Record<string, (...args: unknown[]) => unknown>>>();

/** Calls into one module begin in the order they were made. */
export async function perform({ module, name, args }: WorkerCall): Promise<unknown> {
  if (!modules.has(module)) modules.set(module, import(module));
  const functions = await modules.get(module)!;
  return name === undefined ? undefined : functions[name](...args);
}
