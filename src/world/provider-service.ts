import { WorldProviders } from '@froglight/api';
import type {
  ChunkStorage,
  GameplayProvider,
  GameProfile,
  ResourceStorage,
  SpawnProvider,
  World,
} from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { checkFunction, checkRules, checkSpawn } from './checks.js';
import { untilDisabled } from './plugin-calls.js';
import type { BoundGameplayProvider, BoundSpawnProvider } from './providers.js';
import { WorldContext } from './world-context.js';
import { bindWorldType, refreshChunk } from './world-types.js';
import { Worlds } from './worlds.js';

/** Gives each plugin its `WorldProviders`. */
@Component()
export class ProviderService {
  constructor(services: Services, context: WorldContext, worlds: Worlds) {
    const { storages, resources, spawns, gameplay, types } = context.providers;
    services.provide(WorldProviders, (scope) => ({
      registerStorage: (name, storage) => storages.register(scope, name, bindStorage(scope, name, storage)),
      registerResources: (name, storage) => resources.register(scope, name, bindResources(scope, name, storage)),
      registerSpawn: (name, provider) => spawns.register(scope, name, bindSpawn(scope, name, provider)),
      registerGameplay: (name, provider) => gameplay.register(scope, name, bindGameplay(scope, name, provider)),
      registerType: (name, type) => types.register(scope, name, bindWorldType(context, scope, name, type)),
      refreshChunk: async (world, chunkX, chunkZ) => refreshChunk(worlds.of(world), chunkX, chunkZ),
    }));
  }
}

function bindStorage(scope: Scope, name: string, storage: ChunkStorage): Required<ChunkStorage> {
  checkFunction("A chunk storage's load", storage?.load);
  checkFunction("A chunk storage's save", storage.save);
  const work = `chunk storage ${name}`;
  return {
    load: untilDisabled(scope, work, storage.load.bind(storage)),
    save: untilDisabled(scope, work, storage.save.bind(storage)),
    list: untilDisabled(scope, work, (world: string) => storage.list?.(world) ?? []),
  };
}

function bindResources(scope: Scope, name: string, storage: ResourceStorage): ResourceStorage {
  checkFunction("A resource storage's load", storage?.load);
  checkFunction("A resource storage's save", storage.save);
  const work = `resource storage ${name}`;
  return {
    load: untilDisabled(scope, work, storage.load.bind(storage)),
    save: untilDisabled(scope, work, storage.save.bind(storage)),
  };
}

function bindSpawn(scope: Scope, name: string, provider: SpawnProvider): BoundSpawnProvider {
  checkFunction('A spawn provider', provider);
  const work = `spawn provider ${name}`;
  const ask = untilDisabled(scope, work, provider);
  return (world: World, player: GameProfile) =>
    ask(world, player)
      .then(checkSpawn)
      .catch((error) => void scope.report({ kind: 'callback', name: work }, error));
}

function bindGameplay(scope: Scope, name: string, provider: GameplayProvider): BoundGameplayProvider {
  checkFunction('A gameplay provider', provider);
  return scope.guard({ kind: 'callback', name: `gameplay provider ${name}` }, (world) => checkRules(provider(world)));
}
