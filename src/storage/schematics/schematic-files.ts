import { resolve } from 'node:path';
import { Schematics } from '@froglight/api';
import type { Logger, Schematic } from '@froglight/api';
import { stateById } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { Services } from '../../core/services.js';
import { Workers } from '../../core/workers.js';
import type { Remote } from '../../core/workers.js';

/** Provides the `Schematics` service. */
@Component()
export class SchematicFiles {
  readonly #reader: Remote<typeof import('./sponge-reader.js')>;

  constructor(
    private readonly environment: Environment,
    services: Services,
    workers: Workers,
  ) {
    this.#reader = workers.module('compute', new URL('./sponge-reader.js', import.meta.url));
    services.provide(Schematics, (scope) => ({ load: (source) => this.#load(source, scope.log) }));
  }

  async #load(source: string | Uint8Array, log: Logger): Promise<Schematic> {
    if (typeof source !== 'string' && !(source instanceof Uint8Array))
      throw new TypeError(`A schematic is loaded from a path or from bytes, not from ${String(source)}.`);
    const located = typeof source === 'string' ? resolve(this.environment.dir, source) : source;
    const { palette, unknownBlocks, ...rest } = await this.#reader.readSchematic(located);
    if (unknownBlocks.length > 0) {
      const examples = unknownBlocks.slice(0, 5).map((text) => JSON.stringify(text));
      log.warn(`A schematic holds blocks that Minecraft 26.1 lacks, which are read as air: ${examples.join(', ')}.`);
    }
    return { ...rest, palette: palette.map(stateById) };
  }
}
