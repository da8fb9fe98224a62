import { SourceMap } from 'node:module';

/** The map of one compiled bundle. It is known for as long as something holds this. */
export class BundleMap {
  #parsed: SourceMap | undefined;

  constructor(
    /** What stacks call the compiled code. */
    readonly filename: string,
    readonly json: string,
  ) {}

  /** Lines and columns count from 1, as in a stack. */
  find(line: number, column: number): string | undefined {
    this.#parsed ??= new SourceMap(JSON.parse(this.json));
    const entry = this.#parsed.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry) || !entry.originalSource) return undefined;
    return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  }
}
