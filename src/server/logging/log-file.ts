import { finished } from 'node:stream/promises';
import { createStream } from 'rotating-file-stream';
import type { RotatingFileStream } from 'rotating-file-stream';

export interface LogFileOptions {
  readonly fileMegabytes: number;
  readonly keepFiles: number;
}

const RETRY_MILLISECONDS = 60_000;

function nameOf(time: number | Date | null, index?: number): string {
  if (!time) return 'latest.log';
  const date = new Date(time);
  const day = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return `${day}-${index}.log.gz`;
}

/** `logs/latest.log` and its rotation. A disk that refuses it never stops the server: writing is tried again later. */
export class LogFile {
  #stream: RotatingFileStream | undefined;
  #retryAt = 0;

  constructor(
    private readonly folder: string,
    private readonly options: LogFileOptions,
    private readonly onError: (error: Error) => void,
  ) {}

  write(line: string): void {
    if (!this.#stream && Date.now() >= this.#retryAt) this.#stream = this.#open();
    this.#stream?.write(`${line}\n`);
  }

  async close(): Promise<void> {
    const stream = this.#stream;
    this.#stream = undefined;
    this.#retryAt = Infinity;
    // A failure has been reported by the stream's error listener.
    if (stream) await finished(stream.end()).catch(() => undefined);
  }

  #open(): RotatingFileStream {
    const stream = createStream(nameOf, {
      path: this.folder,
      size: `${this.options.fileMegabytes}M`,
      interval: '1d',
      initialRotation: true,
      intervalBoundary: true,
      compress: 'gzip',
      maxFiles: this.options.keepFiles,
      history: '.history',
    });
    return stream.on('error', (error) => {
      if (this.#stream === stream) this.#stream = undefined;
      this.#retryAt = Math.max(this.#retryAt, Date.now() + RETRY_MILLISECONDS);
      this.onError(error);
    });
  }
}
