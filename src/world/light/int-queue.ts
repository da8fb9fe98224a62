const INITIAL_LENGTH = 16;

/** First in, first out, without an allocation for each item. */
export class IntQueue {
  #items = new Int32Array(INITIAL_LENGTH);
  #head = 0;
  #tail = 0;

  get empty(): boolean {
    return this.#head === this.#tail;
  }

  push(item: number): void {
    if (this.#tail === this.#items.length) this.#makeRoom();
    this.#items[this.#tail++] = item;
  }

  shift(): number {
    return this.#items[this.#head++];
  }

  #makeRoom(): void {
    const waiting = this.#items.subarray(this.#head);
    if (waiting.length > this.#items.length / 2) this.#items = new Int32Array(this.#items.length * 2);
    this.#items.set(waiting);
    this.#head = 0;
    this.#tail = waiting.length;
  }
}
