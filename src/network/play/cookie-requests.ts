const TIMEOUT_MILLISECONDS = 5000;

type Answer = (data: Uint8Array | undefined) => void;

/** The cookies that one client has been asked for. It answers in the order it was asked. */
export class CookieRequests {
  readonly #waiting = new Set<{ readonly key: string; readonly answer: Answer }>();

  /** Resolves to `undefined` when no answer comes. */
  expect(key: string): Promise<Uint8Array | undefined> {
    return new Promise((resolve) => {
      const answer: Answer = (data) => {
        clearTimeout(timer);
        this.#waiting.delete(request);
        resolve(data);
      };
      const request = { key, answer };
      const timer = setTimeout(answer, TIMEOUT_MILLISECONDS, undefined);
      this.#waiting.add(request);
    });
  }

  /** One that nobody waits for is late, and is ignored. */
  answer(key: string, data: Uint8Array | undefined): void {
    for (const request of this.#waiting) if (request.key === key) return request.answer(data);
  }

  abandon(): void {
    for (const request of this.#waiting) request.answer(undefined);
  }
}
