import { AddWorldEvent, RemoveWorldEvent, StartWorldEvent } from '@froglight/api';
import type { DerivedWorldOptions, Disposable, World, WorldOptions } from '@froglight/api';
import { Component } from '../core/component.js';
import { OperatorError } from '../core/operator-error.js';
import type { Scope } from '../core/scope.js';
import { checkWorldName } from '../storage/worlds/world-catalog.js';
import type { BlockStore } from './block-store.js';
import { BlockStores, storageOf } from './block-stores.js';
import { shown } from './checks.js';
import { GameWorld } from './game-world.js';
import type { Population } from './population.js';
import type { WorldState } from './state/world-state.js';
import { WorldConfigs } from './world-configs.js';
import { WorldContext } from './world-context.js';

/** The loaded worlds, and their coming and going. Where a `scope` is left out, the server itself is acting. */
@Component()
export class Worlds {
  readonly #worlds = new Map<string, GameWorld>();
  readonly #ownerships = new Map<GameWorld, Disposable>();
  /** What is being done to each name, which whatever comes next waits for. */
  readonly #underWay = new Map<string, Promise<unknown>>();
  readonly #copyListeners: ((source: GameWorld) => void)[] = [];
  #defaultWorld: GameWorld | undefined;
  #stopped = false;

  constructor(
    private readonly context: WorldContext,
    private readonly stores: BlockStores,
    private readonly configs: WorldConfigs,
  ) {
    context.providers.onAdded((name) => {
      for (const world of this.#worlds.values()) {
        if (world.state.record.gameplayProvider === name) this.#askForRules(world);
      }
    });
  }

  get population(): Population {
    return this.context.population;
  }

  set population(population: Population) {
    this.context.population = population;
  }

  get defaultWorld(): GameWorld {
    if (this.#defaultWorld) return this.#defaultWorld;
    throw new Error('There is no default world yet. Worlds are ready from the enable hook on.');
  }

  set defaultWorld(world: GameWorld) {
    this.#defaultWorld = world;
  }

  get all(): GameWorld[] {
    return [...this.#worlds.values()];
  }

  get(name: string): GameWorld | undefined {
    return this.#worlds.get(name);
  }

  /** Throws for anything but a world of this server that has not been removed. */
  of(world: World): GameWorld {
    if (!(world instanceof GameWorld)) throw new TypeError(`Expected a World from the Universe, not ${shown(world)}.`);
    if (world.editor.context !== this.context) throw new Error(`The world "${world.name}" belongs to another server.`);
    return world;
  }

  /** For the parts that keep something in chunks, and write it there only when they must. */
  beforeCopy(listener: (source: GameWorld) => void): void {
    this.#copyListeners.push(listener);
  }

  onRulesChanged(listener: (world: GameWorld) => void): void {
    this.context.ruleListeners.push((world) => listener(world as GameWorld));
  }

  create(name: string, options: WorldOptions = {}, scope?: Scope): Promise<GameWorld> {
    return this.#inTurn(name, async () => {
      checkWorldName(name);
      const state = this.configs.forNew(name, options, scope?.id);
      const stored = storageOf(options) !== 'memory';
      const isTheirs = (store: BlockStore): boolean =>
        stored && store.storage !== 'memory' && scope !== undefined && store.state.record.creator === scope.id;
      const loaded = this.#worlds.get(name);
      if (loaded && loaded.state === loaded.store.state && isTheirs(loaded.store)) return loaded;
      this.#checkFree(name);
      const existing = stored ? await this.stores.open(name) : undefined;
      if (existing && !isTheirs(existing)) {
        await this.stores.release(existing);
        throw new OperatorError(
          `The world "${name}" exists already, but is not loaded. Load it, or choose another name.`,
        );
      }
      const store = existing ?? (await this.stores.create(name, state, options));
      return this.#add(name, store, store.state, stored ? undefined : scope);
    });
  }

  load(name: string): Promise<GameWorld> {
    return this.#inTurn(name, async () => {
      const loaded = this.#worlds.get(name);
      if (loaded) return loaded;
      const store = (await this.stores.open(name)) ?? (await this.stores.openFromPlugins(name));
      if (!store) throw new OperatorError(`There is no world called ${JSON.stringify(name)} in worlds/.`);
      return this.#add(name, store, store.state, undefined);
    });
  }

  derive(
    kind: 'share' | 'copy',
    source: World,
    name: string,
    options: DerivedWorldOptions = {},
    scope?: Scope,
  ): Promise<GameWorld> {
    return this.#inTurn(name, async () => {
      const original = this.of(source);
      checkWorldName(name);
      this.#checkFree(name);
      const state = this.configs.forDerived(name, original, options);
      if (kind === 'copy') for (const listener of this.#copyListeners) listener(original);
      const store = kind === 'share' ? original.store : this.stores.copy(original.store, name, state);
      return this.#add(name, store, state, scope);
    });
  }

  unload(name: string): Promise<void> {
    return this.#inTurn(name, async () => {
      const world = this.#removable(name);
      if (world.storage === 'memory' && world.sharedNames.length === 1) {
        throw new OperatorError(`The world "${name}" is kept only in memory, and would be lost. Remove it instead.`);
      }
      await world.save();
      await this.#remove(world);
    });
  }

  remove(name: string): Promise<void> {
    return this.#inTurn(name, async () => this.#remove(this.#removable(name)));
  }

  async stop(): Promise<void> {
    while (this.#underWay.size > 0) await Promise.all(this.#underWay.values());
    this.#stopped = true;
    await this.stores.closeAll();
  }

  /** Starts at once if the name is free, so that a copy is of the moment it was asked for. */
  #inTurn<T>(name: string, work: () => Promise<T>): Promise<T> {
    if (this.#stopped) return Promise.reject(new Error('The server has stopped.'));
    const before = this.#underWay.get(name);
    let finish!: () => void;
    const turn = new Promise<void>((resolve) => (finish = resolve));
    this.#underWay.set(name, turn);
    return (before ? before.then(work) : work()).finally(() => {
      if (this.#underWay.get(name) === turn) this.#underWay.delete(name);
      finish();
    });
  }

  #checkFree(name: string): void {
    if (this.#worlds.has(name)) throw new OperatorError(`The world "${name}" exists already.`);
  }

  #removable(name: string): GameWorld {
    const world = this.#worlds.get(name);
    if (!world)
      throw new OperatorError(`No world called ${typeof name === 'string' ? `"${name}"` : shown(name)} is loaded.`);
    if (world === this.#defaultWorld) throw new OperatorError(`"${name}" is the default world, which has to stay.`);
    return world;
  }

  #add(name: string, store: BlockStore, state: WorldState, owner: Scope | undefined): GameWorld {
    const world = new GameWorld(this.context, name, store, state);
    this.#worlds.set(name, world);
    this.#askForRules(world);
    this.context.events.emit(new AddWorldEvent(world));
    this.context.events.emit(new StartWorldEvent(world));
    if (owner) this.#ownerships.set(world, owner.own(this.#removal(world), { thing: world }));
    return world;
  }

  /** What happens to a world when its plugin goes. The name is free at once, for the plugin's next version. */
  #removal(world: GameWorld): () => void {
    return () => {
      if (world.closing || this.#stopped) return;
      this.#inTurn(world.name, async () => (world.closing ? undefined : this.#remove(world))).catch((error) =>
        this.context.log.error(`Could not remove the world "${world.name}".`, error),
      );
      if (this.#worlds.get(world.name) === world) this.#worlds.delete(world.name);
    };
  }

  #askForRules(world: GameWorld): void {
    const { gameplayProvider } = world.state.record;
    const rules = gameplayProvider && this.context.providers.gameplay.get(gameplayProvider)?.(world);
    if (!rules) return;
    world.state.provideRules(rules);
    world.rulesChanged();
  }

  async #remove(world: GameWorld): Promise<void> {
    const { store } = world;
    world.closing = true;
    try {
      if (world.players.length > 0) await this.population.drain(world);
    } catch (error) {
      world.closing = false;
      throw error;
    }
    this.context.events.emit(new RemoveWorldEvent(world));
    this.#worlds.delete(world.name);
    this.#ownerships.get(world)?.dispose();
    this.#ownerships.delete(world);
    try {
      // While the world is still there, so that listeners hear of the chunks being saved.
      if (store.backend && world.state === store.state) await store.saver.save();
    } finally {
      world.dispose();
    }
    if (!store.inUse) await this.stores.release(store);
  }
}
