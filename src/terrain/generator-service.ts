import { Generators } from '@froglight/api';
import type { ChunkGenerator, ChunkWriter, Disposable, GeneratorModule } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { checkFunction, checkInteger } from '../world/checks.js';
import { untilDisabled } from '../world/plugin-calls.js';
import { WorldContext } from '../world/world-context.js';
import { DraftWriter } from './draft-writer.js';
import { ModulePools } from './module-pools.js';

/** Gives each plugin its `Generators`. */
@Component()
export class GeneratorService {
  constructor(
    services: Services,
    private readonly context: WorldContext,
    private readonly pools: ModulePools,
  ) {
    services.provide(Generators, (scope) => ({
      get names() {
        return context.providers.generators.names;
      },
      register: (name, generator) => {
        const version = checkInteger("A generator's version", generator?.version ?? 1, 1, 2 ** 31 - 1);
        return (generator as Partial<GeneratorModule> | undefined)?.module === undefined
          ? this.#onGameThread(scope, name, version, generator as ChunkGenerator)
          : this.#onWorkers(scope, name, version, generator as GeneratorModule);
      },
    }));
  }

  #onGameThread(scope: Scope, name: string, version: number, generator: ChunkGenerator): Disposable {
    const { budget, biomes, providers } = this.context;
    checkFunction("A generator's generate", generator?.generate);
    const write = untilDisabled(scope, `generator ${name}`, (chunk: ChunkWriter) => generator.generate(chunk));
    return providers.generators.register(scope, name, {
      version,
      generate: (request) =>
        budget.run(async () => {
          const writer = new DraftWriter(request, (biome) => biomes.resolve(biome));
          await write(writer);
          return writer.finish();
        }),
    });
  }

  #onWorkers(scope: Scope, name: string, version: number, { module }: GeneratorModule): Disposable {
    const { biomes, providers } = this.context;
    const pool = this.pools.create(scope, `generator ${name}`, module);
    const listing = providers.generators.register(scope, name, {
      version,
      generate: (request) => pool.run((job, allowance) => job.generate(allowance, request, [...biomes.custom.keys()])),
    });
    pool.prepare();
    return scope.own(() => {
      listing.dispose();
      pool.stop();
    });
  }
}
