import { Populators } from '@froglight/api';
import type { Disposable, Populator, PopulatorOptions, PopulatorWriter, WorkerModule } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import type { ChunkData } from '../data/chunk-data.js';
import { checkFunction, checkInteger, shown } from '../world/checks.js';
import { chunkKey } from '../world/chunks/chunk-key.js';
import { blame } from '../world/chunks/chunk-supply.js';
import { NamedProviders } from '../world/named-providers.js';
import { untilDisabled } from '../world/plugin-calls.js';
import type { Populating, TerrainRequest } from '../world/providers.js';
import { WorldContext } from '../world/world-context.js';
import { ModulePools } from './module-pools.js';
import { RecentCache } from './recent-cache.js';
import { applyWrites, RecordingWriter } from './recording-writer.js';
import type { WritesByChunk } from './recording-writer.js';
import { TerrainChanges } from './terrain-changes.js';

interface BoundPopulator {
  readonly generator: string;
  readonly reach: number;
  record(request: TerrainRequest, generated: ChunkData): Promise<WritesByChunk>;
}

type Generate = Parameters<Populating>[2];
type Produced = Awaited<ReturnType<Populating>>;

/**
 * Gives each plugin its `Populators`. A chunk is what its generator makes, plus what each populator writes into it from
 * it and from the chunks around, in a fixed order. The caches only save work: no result depends on them.
 */
@Component()
export class PopulatorService {
  readonly #populators = new NamedProviders<BoundPopulator>('populator', () => this.#forget());
  #generated = new RecentCache<string, Promise<ChunkData>>(0);
  #recorded = new RecentCache<string, Promise<WritesByChunk>>(0);

  constructor(
    services: Services,
    private readonly context: WorldContext,
    private readonly pools: ModulePools,
    private readonly changes: TerrainChanges,
  ) {
    services.provide(Populators, (scope) => ({ register: (name, given) => this.#register(scope, name, given) }));
    context.providers.onAdded(() => this.#forget());
    context.providers.populating = (generator, request, generate) => this.#produce(generator, request, generate);
  }

  #forget(): void {
    this.#generated = new RecentCache(256);
    this.#recorded = new RecentCache(2048);
  }

  #register(scope: Scope, name: string, given: PopulatorOptions & (Populator | WorkerModule)): Disposable {
    const generator = given?.generator;
    if (typeof generator !== 'string') {
      throw new TypeError(`A populator needs the name of the generator that it adds to, not ${shown(generator)}.`);
    }
    const reach = checkInteger("A populator's reach", given.reach ?? 16, 0, 48);
    const work = `populator ${name}`;
    const pool = 'module' in given ? this.pools.create(scope, work, given.module) : undefined;
    const record: BoundPopulator['record'] = pool
      ? (request, generated) => pool.run((job, allowance) => job.populate(allowance, request, generated, reach))
      : this.#onGameThread(scope, work, given as Populator, reach);
    const listing = this.#populators.register(scope, name, { generator, reach, record });
    pool?.prepare();
    this.context.providers.retry(generator);
    return this.changes.own(scope, work, () => {
      listing.dispose();
      pool?.stop();
      this.context.providers.retry(generator);
    });
  }

  #onGameThread(scope: Scope, work: string, populator: Populator, reach: number): BoundPopulator['record'] {
    checkFunction("A populator's populate", populator.populate);
    const write = untilDisabled(scope, work, (chunk: PopulatorWriter) => populator.populate(chunk));
    return (request, generated) =>
      this.context.budget.run(async () => {
        const writer = new RecordingWriter(request, generated, reach);
        await write(writer);
        return writer.writes;
      });
  }

  /** Starts again if a populator or a deposit comes or goes meanwhile. */
  async #produce(generator: string, request: TerrainRequest, generate: Generate): Promise<Produced> {
    const { changes } = this;
    for (;;) {
      while (changes.settled) await changes.settled;
      const { revision } = changes;
      try {
        const produced = await this.#populate(generator, request, generate);
        if (revision === changes.revision) return produced;
      } catch (error) {
        if (revision === changes.revision) throw error;
      }
      this.#forget();
    }
  }

  async #populate(generator: string, request: TerrainRequest, generate: Generate): Promise<Produced> {
    const names = this.#populators.names.filter((name) => this.#populators.get(name)!.generator === generator);
    if (names.length === 0) return { chunk: await generate(request), populated: false };
    const basis = JSON.stringify([generator, this.changes.revision, { ...request, x: 0, z: 0 }]);
    const generated = (x: number, z: number): Promise<ChunkData> =>
      remember(this.#generated, `${x} ${z} ${basis}`, () => generate({ ...request, x, z }));
    const recordings = names.flatMap((name) => {
      const { reach, record } = this.#populators.get(name)!;
      return squareAround(request, Math.ceil(reach / 16)).map(({ x, z }) =>
        remember(this.#recorded, `${x} ${z} ${name} ${basis}`, async () =>
          record({ ...request, x, z }, await generated(x, z)).catch(blame(`The populator "${name}"`)),
        ),
      );
    });
    const [chunk, ...recorded] = await Promise.all([generated(request.x, request.z), ...recordings]);
    const writes = recorded.flatMap((byChunk) => byChunk.get(chunkKey(request.x, request.z)) ?? []);
    if (writes.length === 0) return { chunk, populated: false };
    return { chunk: await this.context.budget.run(() => applyWrites(chunk, writes)), populated: true };
  }
}

function squareAround({ x, z }: TerrainRequest, radius: number): { x: number; z: number }[] {
  const width = 2 * radius + 1;
  return Array.from({ length: width * width }, (_, at) => ({
    x: x + (at % width) - radius,
    z: z + Math.floor(at / width) - radius,
  }));
}

/** A failure is not remembered. */
function remember<T>(cache: RecentCache<string, Promise<T>>, key: string, make: () => Promise<T>): Promise<T> {
  return cache.get(key, () => {
    const result = make();
    result.catch(() => cache.delete(key));
    return result;
  });
}
