import { Component } from '../../core/component.js';
import { BundleMap } from './bundle-map.js';

const FRAME = /(froglight-bundle-\d+\.js):(\d+):(\d+)/g;
/** The frames from where the server entered the plugin outwards, which tell its author nothing. */
const SERVER_FRAMES = /\n +at .*[/\\]supervision[/\\](plugin-supervisor|hard-limit)\.[jt]s:.*(\n +at .*)*$/;
/** The same where the server is bundled, so that its file names say nothing: what follows the last frame of a plugin. */
const OUTER_FRAMES = /(\n +at .*froglight-bundle-\d+\.js.*)(\n +at (?!.*froglight-bundle-).*)+$/;
const DEEPEST_CAUSE = 8;

/** Points stacks at plugins' sources. Node's own source map support would keep the map of every version for ever. */
@Component()
export class SourceMaps {
  readonly #maps = new Map<string, WeakRef<BundleMap>>();

  add(json: string): BundleMap {
    for (const [filename, map] of this.#maps) if (!map.deref()) this.#maps.delete(filename);
    // Random, so that two servers in one process never take each other's frames for their own.
    const map = new BundleMap(`froglight-bundle-${Math.random().toFixed(12).slice(2)}.js`, json);
    this.#maps.set(map.filename, new WeakRef(map));
    return map;
  }

  translate(stack: string): string {
    const inner = stack.replace(SERVER_FRAMES, '').replace(OUTER_FRAMES, '$1');
    return inner.replace(FRAME, (frame, filename: string, line: string, column: string) => {
      return this.#maps.get(filename)?.deref()?.find(Number(line), Number(column)) ?? frame;
    });
  }

  /** Translates the stack of an error and those of its causes, in place. */
  mend<T>(error: T, depth: number = 0): T {
    if (!(error instanceof Error) || depth > DEEPEST_CAUSE) return error;
    if (typeof error.stack === 'string') Reflect.set(error, 'stack', this.translate(error.stack));
    const causes: unknown[] = error instanceof AggregateError ? [error.cause, ...error.errors] : [error.cause];
    for (const cause of causes) this.mend(cause, depth + 1);
    return error;
  }
}
