import { BiomeLookChangeEvent, BiomeLooks, Events, RemoveWorldEvent } from '@froglight/api';
import type { BiomeLook, Disposable, World } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { BIOME_COLORS, GameRegistries } from '../data/registries.js';
import { BiomeMask, biomesUpdate } from './biome-mask.js';
import { namespaced } from './biome-names.js';
import { shown } from './checks.js';
import type { ChunkSlot } from './chunks/chunk-slot.js';
import type { GameWorld } from './game-world.js';
import { WorldContext } from './world-context.js';
import { Worlds } from './worlds.js';

/** A client draws each chunk afresh, so even one viewer gets them in portions. */
const CHUNKS_PER_TICK = 64;
const PACKETS_PER_TICK = 4000;

type Layer = ReadonlyMap<string, string>;

/** The chunks of a world whose viewers may still see an earlier look of these biomes. */
interface Repaint {
  readonly slots: ChunkSlot[];
  readonly biomes: ReadonlySet<string>;
}

/** Keeps each world's {@link BiomeMask}, and tells viewers of a new one over the following ticks. */
@Component()
export class BiomeLookService {
  readonly #layers = new Map<GameWorld, Map<Layer, Disposable>>();
  readonly #masks = new Map<string, WeakRef<BiomeMask>>();
  /** The biomes whose look was touched in this tick, each with the look that it had before. */
  readonly #touched = new Map<GameWorld, Map<string, string>>();
  readonly #repaints = new Map<GameWorld, Repaint>();

  constructor(
    private readonly services: Services,
    private readonly context: WorldContext,
    private readonly worlds: Worlds,
    private readonly registries: GameRegistries,
  ) {
    services.provide(BiomeLooks, (scope) => ({
      show: (world, biomes) => this.#show(scope, worlds.of(world), biomes),
      get: (world, biome) => this.#get(world, biome),
    }));
  }

  prepare(): void {
    this.services
      .get(Events)
      .on(RemoveWorldEvent, ({ world }) => this.#forget(world as GameWorld), { priority: 'monitor' });
  }

  #get(world: World, biome: string): BiomeLook {
    const own = namespaced(biome);
    const name = this.worlds.of(world).biomeMask?.names.get(own) ?? own;
    const custom = this.registries.biomes.find((each) => each.name === name);
    if (!custom) return { name };
    const { temperature, downfall, precipitation, particles } = custom;
    const given = BIOME_COLORS.filter((key) => custom[key] !== undefined);
    const colors = given.map((key) => [key, `#${custom[key]!.toString(16).padStart(6, '0')}`] as const);
    return {
      name,
      temperature,
      downfall,
      precipitation,
      particles: particles && { ...particles },
      ...Object.fromEntries(colors),
    };
  }

  #show(scope: Scope, world: GameWorld, biomes: Readonly<Record<string, string | undefined>>): Disposable {
    if (typeof biomes !== 'object' || biomes === null) {
      throw new TypeError(`Biomes must be given as { plains: 'desert' }, not as ${shown(biomes)}.`);
    }
    const names = this.context.biomes;
    const given = Object.entries(biomes).filter(([, look]) => look !== undefined);
    const layer: Layer = new Map(given.map(([biome, look]) => [names.resolve(biome), names.resolve(look!)]));
    const layers = this.#layers.get(world) ?? new Map<Layer, Disposable>();
    const registration = scope.own(() => layers.delete(layer) && this.#combine(world, layer));
    if (scope.disposed || world.closing) return registration;
    this.#layers.set(world, layers.set(layer, registration));
    this.#combine(world, layer);
    return registration;
  }

  #forget(world: GameWorld): void {
    for (const registration of this.#layers.get(world)?.values() ?? []) registration.dispose();
    this.#layers.delete(world);
  }

  #combine(world: GameWorld, changed: Layer): void {
    const touched = this.#touched.get(world) ?? new Map<string, string>();
    for (const biome of changed.keys()) if (!touched.has(biome)) touched.set(biome, lookOf(world, biome));
    this.#touched.set(world, touched);
    const names = new Map([...this.#layers.get(world)!.keys()].flatMap((layer) => [...layer]));
    world.biomeMask = names.size > 0 ? this.#maskOf(names) : undefined;
    this.context.activity.publishing.add(this.#publish);
  }

  #maskOf(names: Layer): BiomeMask {
    for (const [key, mask] of this.#masks) if (!mask.deref()) this.#masks.delete(key);
    const key = [...names].sort().join(' ');
    const mask = this.#masks.get(key)?.deref() ?? new BiomeMask(names);
    this.#masks.set(key, new WeakRef(mask));
    return mask;
  }

  readonly #publish = (): boolean => {
    for (const [world, touched] of Array.from(this.#touched)) {
      this.#touched.delete(world);
      if (!world.closing) this.#announce(world, touched);
    }
    let packets = 0;
    for (const [world, repaint] of this.#repaints) {
      if (packets >= PACKETS_PER_TICK) break;
      if (!world.removed) packets += paint(world, repaint, PACKETS_PER_TICK - packets);
      if (world.removed || repaint.slots.length === 0) this.#repaints.delete(world);
    }
    return this.#repaints.size > 0;
  };

  #announce(world: GameWorld, touched: ReadonlyMap<string, string>): void {
    const changed = [...touched].filter(([biome, before]) => lookOf(world, biome) !== before).map(([biome]) => biome);
    if (changed.length === 0) return;
    // Chunks were loaded nearest first, and are taken from the end of this list.
    const slots = [...world.store.chunks.slots].filter(({ watched }) => watched).reverse();
    const unfinished = this.#repaints.get(world)?.biomes ?? [];
    this.#repaints.set(world, { slots, biomes: new Set([...unfinished, ...changed]) });
    this.context.events.emit(new BiomeLookChangeEvent(world));
  }
}

function lookOf(world: GameWorld, biome: string): string {
  return world.biomeMask?.names.get(biome) ?? biome;
}

/** Returns how many packets it sent. */
function paint(world: GameWorld, { slots, biomes }: Repaint, mostPackets: number): number {
  let packets = 0;
  for (let chunks = 0; chunks < CHUNKS_PER_TICK && packets < mostPackets && slots.length > 0; chunks++) {
    const slot = slots.pop()!;
    const { chunk } = slot;
    if (!chunk?.sections.some((section) => section.biomes.palette.some((name) => biomes.has(name)))) continue;
    const update = biomesUpdate(chunk, world.biomeMask);
    for (const viewer of slot.viewersIn(world)) {
      viewer.send(update);
      packets++;
    }
  }
  return packets;
}
