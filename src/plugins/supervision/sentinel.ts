import { isMainThread, Worker } from 'node:worker_threads';
import type { BundleMap } from './bundle-map.js';

const BEAT_MS = 250;

export interface SentinelData {
  /** Counts up for as long as the game thread gets on. */
  readonly beats: Int32Array;
  readonly beatMs: number;
  readonly limitMs: number;
}

/** A bundle's source map, or without `json` the news that it is no longer needed. */
export interface SentinelMessage {
  readonly filename: string;
  readonly json?: string;
}

/**
 * A thread that says where the game thread is stuck, when nothing on that thread can. It cannot interrupt. A thread
 * costs memory, so it runs only while some plugin needs watching.
 */
export class Sentinel {
  #running: { worker: Worker; pulse: NodeJS.Timeout } | undefined;
  #watched = 0;

  constructor(private readonly limitMs: number) {}

  /** Watches until the result is called. */
  watch(map: BundleMap | undefined): () => void {
    if (!isMainThread || !process.features.inspector) return () => {};
    const { worker, pulse } = (this.#running ??= this.#start());
    const send = (message: SentinelMessage): void => worker.postMessage(message);
    this.#watched++;
    if (map) send({ filename: map.filename, json: map.json });
    return () => {
      if (map) send({ filename: map.filename });
      if (--this.#watched > 0) return;
      this.#running = undefined;
      clearInterval(pulse);
      void worker.terminate();
    };
  }

  #start(): { worker: Worker; pulse: NodeJS.Timeout } {
    const beats = new Int32Array(new SharedArrayBuffer(4));
    const workerData: SentinelData = { beats, beatMs: BEAT_MS, limitMs: this.limitMs };
    const worker = new Worker(new URL('./sentinel-main.js', import.meta.url), { execArgv: [], workerData });
    worker.on('error', (error) => process.emitWarning(`The watchdog's thread has ended: ${String(error)}`));
    worker.unref();
    return { worker, pulse: setInterval(() => Atomics.add(beats, 0, 1), BEAT_MS).unref() };
  }
}
