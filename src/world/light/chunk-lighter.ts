import { Component } from '../../core/component.js';
import { Workers } from '../../core/workers.js';
import type { Remote } from '../../core/workers.js';
import type { ChunkData } from '../../data/chunk-data.js';
import { applyLight, lightOf } from './chunk-light.js';
import type { ChunkLight, LightRequest } from './chunk-light.js';
import { OPTICS } from './light-rules.js';

const CHUNKS_PER_CALL = 16;

interface Waiting {
  readonly request: LightRequest;
  resolve(light: ChunkLight): void;
  reject(error: unknown): void;
}

/** Lights chunks that arrive without light, off the game thread. */
@Component()
export class ChunkLighter {
  readonly #job: Remote<typeof import('./chunk-light.js')>;
  readonly #waiting: Waiting[] = [];

  constructor(workers: Workers) {
    this.#job = workers.module('compute', new URL('./chunk-light.js', import.meta.url));
  }

  async light(chunk: ChunkData, hasSkyLight: boolean): Promise<ChunkData> {
    const blocks = chunk.sections.map((section) => section.blocks);
    // Where nothing shades or glows there is nothing to compute.
    if (blocks.every(({ palette }) => palette.every((state) => OPTICS[state] === 0))) {
      return applyLight(chunk, lightOf(blocks, hasSkyLight));
    }
    const light = await new Promise<ChunkLight>((resolve, reject) => {
      if (this.#waiting.push({ request: { blocks, hasSkyLight }, resolve, reject }) > 1) return;
      queueMicrotask(() => {
        while (this.#waiting.length > 0) this.#send(this.#waiting.splice(0, CHUNKS_PER_CALL));
      });
    });
    return applyLight(chunk, light);
  }

  #send(batch: readonly Waiting[]): void {
    this.#job.lightChunks(batch.map(({ request }) => request)).then(
      (lights) => batch.forEach(({ resolve }, index) => resolve(lights[index])),
      (error: unknown) => batch.forEach(({ reject }) => reject(error)),
    );
  }
}
