import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { CompileRequest, CompileResult } from './compiled.js';

const IDLE_MS = 5 * 60_000;
const PATIENCE_MS = 2 * 60_000;

/**
 * Compiles bundles in a process of its own, started when needed and ended when idle. The game then neither pauses for
 * the compiler nor keeps its memory, and survives its crash.
 */
export class CompilerProcess {
  #child: ChildProcess | undefined;
  #timer: NodeJS.Timeout | undefined;
  #nextId = 0;
  #closed = false;
  readonly #waiting = new Map<number, (result: CompileResult | string) => void>();

  /** Never rejects. */
  compile(request: CompileRequest): Promise<CompileResult> {
    return new Promise((resolve) => {
      const settle = (result: CompileResult | string): void =>
        resolve(
          typeof result === 'string' ? { inputs: {}, problem: `${request.label}: The compiler ${result}.` } : result,
        );
      if (this.#closed) return settle('has been stopped');
      const id = this.#nextId++;
      this.#waiting.set(id, settle);
      (this.#child ??= this.#start()).send({ id, request });
      this.#restartTimer();
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    const child = this.#child;
    this.#end('has been stopped');
    if (child?.pid === undefined) return;
    child.ref();
    await new Promise((resolve) => child.once('exit', resolve));
  }

  #start(): ChildProcess {
    const main = fileURLToPath(new URL('./compiler-main.js', import.meta.url));
    const child = fork(main, { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    const lost = (reason: string): void => {
      if (this.#child === child) this.#end(reason);
    };
    child.on('error', (error) => lost(`could not be run (${error.message})`));
    child.on('exit', (code, signal) => lost(`ended unexpectedly (${signal ?? code})`));
    child.on('message', ({ id, result }: { id: number; result: CompileResult }) => {
      this.#waiting.get(id)?.(result);
      this.#waiting.delete(id);
      if (this.#child === child) this.#restartTimer();
    });
    child.unref();
    child.channel?.unref();
    return child;
  }

  /** The timer is also what keeps this process alive while an answer is due. */
  #restartTimer(): void {
    clearTimeout(this.#timer);
    const busy = this.#waiting.size > 0;
    this.#timer = setTimeout(() => this.#end('took too long'), busy ? PATIENCE_MS : IDLE_MS);
    if (!busy) this.#timer.unref();
  }

  #end(reason: string): void {
    clearTimeout(this.#timer);
    this.#child?.kill();
    this.#child = undefined;
    for (const settle of this.#waiting.values()) settle(reason);
    this.#waiting.clear();
  }
}
