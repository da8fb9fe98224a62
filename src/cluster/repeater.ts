/** Runs a job when asked, one run at a time. All who ask during a run share the next. */
export class Repeater {
  #current: Promise<unknown> = Promise.resolve();
  #next: Promise<void> | undefined;

  constructor(private readonly job: () => Promise<void>) {}

  /** Settles as a run does that began after this call. */
  run(): Promise<void> {
    if (this.#next) return this.#next;
    const next = this.#current.then(() => {
      this.#next = undefined;
      return this.job();
    });
    this.#current = next.catch(() => undefined);
    return (this.#next = next);
  }

  /** For a job that will be asked for again if it fails. */
  request(): void {
    void this.run();
  }
}
