import type { DimensionType, World } from '@froglight/api';
import { OperatorError } from '../../core/operator-error.js';
import type { ChunkData } from '../../data/chunk-data.js';
import { MissingProviderError } from '../named-providers.js';
import type { GeneratorRecord } from '../state/world-record.js';
import type { WorldContext } from '../world-context.js';
import type { ChunkBackend } from './chunk-backend.js';
import type { ChunkVersion } from './chunk.js';
import { HeightFitting } from './height-fitting.js';
import type { Arrival } from './loaded-chunks.js';
import { withSharedParts } from './sections.js';

/** Gets the chunks of one block store from its storage, generator or world type, fitted and lit. */
export class ChunkSupply {
  readonly fitting: HeightFitting;
  readonly #reported = new Set<string>();

  constructor(
    private readonly context: WorldContext,
    private readonly name: string,
    private readonly dimension: DimensionType,
    private readonly backend: ChunkBackend | undefined,
  ) {
    const span = `y ${dimension.minY} to ${dimension.minY + dimension.height - 1}`;
    const warning = `The world "${name}" has blocks outside ${span}. They are kept, but cannot be shown.`;
    this.fitting = new HeightFitting(dimension, () => this.#isNews(warning) && context.log.warn(warning));
  }

  async read(x: number, z: number): Promise<ChunkVersion | undefined> {
    const stored = await this.backend?.readChunk(x, z);
    return stored && this.finish(withSharedParts(this.fitting.fit(stored)));
  }

  async generate(x: number, z: number, generator: GeneratorRecord, seed: number): Promise<Arrival> {
    const source = this.context.providers.generators.require(generator.name);
    const version = (generator.version ??= source.version);
    if (version > source.version) {
      throw new OperatorError(
        `The world was made by version ${version} of the generator "${generator.name}", and this is ${source.version}.`,
      );
    }
    const request = { x, z, dimension: this.dimension, seed, version, settings: generator.settings };
    const { providers } = this.context;
    // Looked up for each call, since its plugin may be reloaded while the populators are at work.
    const { chunk, populated } = await providers.populating(generator.name, request, async (asked) =>
      providers.generators
        .require(generator.name)
        .generate(asked)
        .catch(blame(`The generator "${generator.name}"`)),
    );
    return { version: await this.finish(chunk), origin: source.empty && !populated ? 'filler' : 'generated' };
  }

  async build(x: number, z: number, type: string, world: World): Promise<Arrival> {
    const building = this.context.providers.types.require(type).build(world, x, z);
    const chunk = await building.catch(blame(`The world type "${type}"`));
    return { version: await this.finish(chunk), origin: 'generated' };
  }

  async finish(chunk: ChunkData): Promise<ChunkVersion> {
    const { hasSkyLight } = this.dimension;
    return {
      type: 'chunk',
      chunk: chunk.lit ? chunk : await this.context.lighter.light(chunk, hasSkyLight),
      hasSkyLight,
    };
  }

  /** Logs each distinct failure once, since a broken generator fails for every chunk in view. */
  report(error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    if (!this.#isNews(message)) return;
    const explained = error instanceof OperatorError || error instanceof MissingProviderError;
    const cause = explained ? error.cause : error;
    this.context.log.error(`A chunk of the world "${this.name}" was not loaded. ${message}`, cause);
  }

  forgetFailures(): void {
    this.#reported.clear();
  }

  #isNews(message: string): boolean {
    return !this.#reported.has(message) && Boolean(this.#reported.add(message));
  }
}

/** Names the provider in what it threw. */
export function blame(provider: string): (cause: unknown) => never {
  return (cause) => {
    throw new OperatorError(`${provider} failed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  };
}
