import { Generators } from '@froglight/api';
import type { ChunkGenerator, ChunkWriter } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { checkFunction, checkInteger } from '../world/checks.js';
import { untilDisabled } from '../world/plugin-calls.js';
import type { TerrainSource } from '../world/providers.js';
import { WorldContext } from '../world/world-context.js';
import { DraftWriter } from './draft-writer.js';

/** Gives each plugin its `Generators`. */
@Component()
export class GeneratorService {
  constructor(services: Services, context: WorldContext) {
    const { generators } = context.providers;
    services.provide(Generators, (scope) => ({
      get names() {
        return generators.names;
      },
      register: (name, generator) => generators.register(scope, name, onGameThread(context, scope, name, generator)),
    }));
  }
}

function onGameThread(
  { budget, biomes }: WorldContext,
  scope: Scope,
  name: string,
  generator: ChunkGenerator,
): TerrainSource {
  checkFunction("A generator's generate", generator?.generate);
  const write = untilDisabled(scope, `generator ${name}`, (chunk: ChunkWriter) => generator.generate(chunk));
  return {
    version: checkInteger("A generator's version", generator.version ?? 1, 1, 2 ** 31 - 1),
    generate: (request) =>
      budget.run(async () => {
        const writer = new DraftWriter(request, (biome) => biomes.resolve(biome));
        await write(writer);
        return writer.finish();
      }),
  };
}
