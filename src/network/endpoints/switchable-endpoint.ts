import type { Endpoint, EndpointState } from '@froglight/api';

/** An open socket of an endpoint. */
export interface Opened {
  readonly host: string;
  readonly port: number;
  close(): Promise<void>;
}

/** Starts and stops a socket, one change at a time, however the calls overlap. */
export class SwitchableEndpoint implements Endpoint {
  #opened: Opened | undefined;
  #changes: Promise<unknown> = Promise.resolve();

  constructor(private readonly open: () => Promise<Opened>) {}

  get state(): EndpointState {
    return this.#opened ? { running: true, host: this.#opened.host, port: this.#opened.port } : { running: false };
  }

  start(): Promise<void> {
    return this.#change(async () => {
      this.#opened ??= await this.open();
    });
  }

  stop(): Promise<void> {
    return this.#change(async () => {
      const opened = this.#opened;
      this.#opened = undefined;
      await opened?.close();
    });
  }

  #change(step: () => Promise<void>): Promise<void> {
    const done = this.#changes.then(step);
    this.#changes = done.catch(() => undefined);
    return done;
  }
}
