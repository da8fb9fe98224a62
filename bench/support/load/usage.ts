// What another process uses, as Linux accounts for it.
import { readdirSync, readFileSync } from 'node:fs';

/** The CPU time of its living threads, in milliseconds. */
export function cpuTime(pid: number): number {
  const nanoseconds = readdirSync(`/proc/${pid}/task`).map((task) =>
    Number.parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, 'utf8')),
  );
  return nanoseconds.reduce((sum, each) => sum + each) / 1e6;
}

/** Resident memory in MB: now, or the most there has been. */
export function memoryOf(pid: number, kind: 'now' | 'peak' = 'now'): number {
  const line = kind === 'now' ? /VmRSS:\s*(\d+)/ : /VmHWM:\s*(\d+)/;
  return Number(line.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024;
}

/** The result of `work`, and the percentage of one core that the process took meanwhile. */
export async function withCpu<T>(pid: number, work: () => Promise<T>): Promise<[T, number]> {
  const [before, began] = [cpuTime(pid), performance.now()];
  const result = await work();
  return [result, ((cpuTime(pid) - before) / (performance.now() - began)) * 100];
}
