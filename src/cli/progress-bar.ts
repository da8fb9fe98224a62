const WIDTH = 30;

/** Redrawn in place on a terminal. Elsewhere, such as in a log, it is a line for each quarter. */
export class ProgressBar {
  #shown = -1;

  constructor(
    private readonly unit: string,
    private readonly output: NodeJS.WriteStream = process.stdout,
  ) {}

  update(done: number, total: number): void {
    const share = total === 0 ? 1 : done / total;
    const step = Math.floor(share * (this.output.isTTY ? 200 : 4));
    if (step === this.#shown) return;
    this.#shown = step;
    const bar = '#'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '-');
    const line = `[${bar}] ${String(Math.floor(share * 100)).padStart(3)}%  ${done}/${total} ${this.unit}`;
    this.output.write(this.output.isTTY ? `\r${line}${share === 1 ? '\n' : ''}` : `${line}\n`);
  }
}
