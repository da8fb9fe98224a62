import type { ChunkPosition, DimensionType, World } from '@froglight/api';
import type { ChunkData } from '../data/chunk-data.js';
import type { ProposedChange, WorldFile } from '../storage/worlds/world-file.js';
import type { ChunkBackend } from './chunks/chunk-backend.js';
import { chunkKey } from './chunks/chunk-key.js';
import { ChunkSaver } from './chunks/chunk-saver.js';
import type { ChunkSlot } from './chunks/chunk-slot.js';
import { ChunkSupply } from './chunks/chunk-supply.js';
import type { ChunkVersion } from './chunks/chunk.js';
import { CopyOrigin } from './chunks/copy-origin.js';
import { LoadedChunks, STAY_AFTER_LOAD } from './chunks/loaded-chunks.js';
import type { Arrival } from './chunks/loaded-chunks.js';
import type { WriteAhead } from './chunks/write-ahead.js';
import type { KeptMetadata } from './state/kept-metadata.js';
import { ResourceShelf } from './state/resource-shelf.js';
import type { GeneratorRecord } from './state/world-record.js';
import type { WorldState } from './state/world-state.js';
import type { WorldContext } from './world-context.js';

export interface StoreOptions {
  readonly name: string;
  /** As `World.storage`. */
  readonly storage: string;
  /** That of the world it is made for, whose configuration is saved with the blocks. */
  readonly state: WorldState;
  readonly file?: WorldFile;
  readonly backend?: ChunkBackend;
  readonly keptMetadata?: KeptMetadata;
  readonly type?: string;
}

/** The blocks of a world, and of every world that shares them. It lives on while a share or a copy needs it. */
export class BlockStore {
  readonly name: string;
  readonly storage: string;
  readonly state: WorldState;
  readonly dimension: DimensionType;
  readonly file: WorldFile | undefined;
  readonly backend: ChunkBackend | undefined;
  readonly type: string | undefined;
  readonly chunks: LoadedChunks;
  readonly saver: ChunkSaver;
  readonly supply: ChunkSupply;
  readonly resources: ResourceShelf;
  readonly copies = new Map<BlockStore, CopyOrigin>();
  origin: CopyOrigin | undefined;
  copiesMade: number = 0;
  writeAhead: WriteAhead | undefined;
  /** The tick count that is durable in storage. */
  savedAt: number;
  /** The world that a world type is told about. */
  typedWorld: World | undefined;
  readonly #metadataHome: WorldFile | KeptMetadata | undefined;
  readonly #worlds = new Set<World>();
  #names: readonly string[] | undefined;
  #inheritedUntil = 0;
  #everAttached = false;

  constructor(
    private readonly context: WorldContext,
    options: StoreOptions,
    readonly source?: BlockStore,
  ) {
    ({ name: this.name, storage: this.storage, state: this.state, file: this.file, type: this.type } = options);
    this.backend = options.backend ?? options.file;
    this.#metadataHome = options.keptMetadata ?? options.file;
    this.savedAt = this.#metadataHome?.metadata.tickCount ?? 0;
    this.dimension = this.state.record.dimension;
    this.supply = new ChunkSupply(context, this.name, this.dimension, this.backend);
    this.saver = new ChunkSaver(context, this, this.backend);
    this.chunks = new LoadedChunks(context, this);
    this.resources = new ResourceShelf(context.providers, this, source?.resources);
    if (source) this.#becomeCopyOf(source);
  }

  get generator(): GeneratorRecord {
    return this.state.record.generator;
  }

  get writable(): boolean {
    return !this.state.rules.readOnly;
  }

  get eventWorld(): World | undefined {
    return this.#worlds.values().next().value;
  }

  /** A world in which the blocks may change by themselves, unless all are paused or read-only. */
  get runningWorld(): World | undefined {
    for (const world of this.#worlds) if (!world.paused && !world.gameplay.readOnly) return world;
    return undefined;
  }

  get names(): readonly string[] {
    return (this.#names ??= Object.freeze([...this.#worlds].map(({ name }) => name)));
  }

  /** Whether it has had worlds, and all have gone. */
  get abandoned(): boolean {
    return this.#everAttached && this.#worlds.size === 0;
  }

  get inUse(): boolean {
    return this.#worlds.size > 0 || this.copies.size > 0;
  }

  attach(world: World): void {
    this.typedWorld ??= this.type === undefined ? undefined : world;
    this.#everAttached = true;
    this.#worlds.add(world);
    this.#names = undefined;
  }

  detach(world: World): void {
    this.#worlds.delete(world);
    this.#names = undefined;
  }

  /** Why a change cannot be made, as a sentence. */
  refusal(change: ProposedChange): string | undefined {
    if (this.type === undefined) return this.writable ? this.backend?.refusal(change) : undefined;
    if (this.context.providers.types.get(this.type)?.setBlock) return undefined;
    return `The world "${this.name}" cannot be changed: its type "${this.type}" is missing or takes no changes.`;
  }

  /** Must come before anything in a chunk changes, other than light that follows from blocks. */
  beforeChange(slot: ChunkSlot): void {
    if (slot.copiesAtChange === this.copiesMade) return;
    slot.copiesAtChange = this.copiesMade;
    if (this.copies.size === 0) return;
    if (this.chunks.light.hasChanges(slot.chunk!)) this.chunks.light.catchUp(slot.chunk!);
    const before: Arrival = { version: slot.chunk!.version(), origin: slot.filler ? 'filler' : 'stored' };
    for (const origin of this.copies.values()) origin.preserve(slot, before);
  }

  afterChange(slot: ChunkSlot): void {
    slot.filler = false;
    if (this.type === undefined) this.saver.changed(slot);
  }

  /** A chunk that exists, without loading or generating it. */
  async peek(x: number, z: number): Promise<ChunkVersion | undefined> {
    const slot = this.chunks.at(x, z);
    if (slot) {
      this.chunks.light.catchUp(slot.chunk!);
      return slot.filler ? undefined : slot.chunk!.version();
    }
    const parked = this.saver.parked.get(chunkKey(x, z));
    if (parked) return this.supply.finish(this.supply.fitting.fit(parked));
    return this.origin ? this.origin.peek(x, z) : this.supply.read(x, z);
  }

  /** Like `peek`, for blocks and biomes alone, so that no light is computed. */
  async peekUnlit(x: number, z: number): Promise<ChunkData | undefined> {
    if (this.origin || this.chunks.at(x, z)) return (await this.peek(x, z))?.chunk;
    const stored = this.saver.parked.get(chunkKey(x, z)) ?? (await this.backend?.readChunk(x, z));
    return stored && this.supply.fitting.fit(stored);
  }

  async list(): Promise<ChunkPosition[]> {
    const stored = (await this.backend?.listChunks()) ?? [];
    const copied = (await this.origin?.list()) ?? [];
    const loaded = [...this.chunks.slots].filter(({ chunk, filler }) => chunk && !filler);
    const own = [...stored, ...this.saver.parked.values(), ...loaded];
    return distinct([...copied, ...own.map(({ x, z }) => ({ chunkX: x, chunkZ: z }))]);
  }

  loadedPositions(): ChunkPosition[] {
    const own = [...this.chunks.slots].filter(({ chunk }) => chunk).map(({ x, z }) => ({ chunkX: x, chunkZ: z }));
    const origin = this.#inheriting();
    if (!origin) return own;
    const inherited = origin.source.loadedPositions().filter(({ chunkX, chunkZ }) => origin.wasLoaded(chunkX, chunkZ));
    return distinct([...own, ...inherited]);
  }

  async fetch(x: number, z: number): Promise<Arrival> {
    if (this.type !== undefined) return this.supply.build(x, z, this.type, this.typedWorld!);
    const parked = this.saver.parked.get(chunkKey(x, z));
    if (parked) return { version: await this.supply.finish(this.supply.fitting.fit(parked)), origin: 'stored' };
    const copied = this.origin && (await this.origin.read(x, z));
    if (copied) return copied;
    const version = await this.supply.read(x, z);
    return version ? { version, origin: 'stored' } : this.supply.generate(x, z, this.generator, this.state.record.seed);
  }

  inherit(x: number, z: number): Arrival | undefined {
    const origin = this.#inheriting();
    if (!origin || this.chunks.find(x, z)?.loading || this.saver.parked.has(chunkKey(x, z))) return undefined;
    return origin.inherit(x, z);
  }

  arrived(slot: ChunkSlot, { origin }: Arrival): void {
    this.saver.arrived(slot);
    if (origin !== 'generated') return;
    for (const copy of this.copies.values()) if (!copy.sameGenerator) copy.preserve(slot, undefined);
    // Walking past the edge of an imported map does not change the map.
    if (!this.backend?.pristine) this.afterChange(slot);
  }

  failed(error: unknown): void {
    this.supply.report(error);
  }

  mayUnload(slot: ChunkSlot): boolean {
    // Only copies that were made during a chunk's own stay prolong it, or a steady run of them would do so for ever.
    const until = Math.min(this.#inheritedUntil, slot.keepUntil + STAY_AFTER_LOAD);
    const inherited = slot.copiesAtLoad < this.copiesMade && this.context.ticker.current < until;
    return !inherited && this.saver.mayUnload(slot);
  }

  leaving(slot: ChunkSlot): void {
    this.saver.leaving(slot);
  }

  dataOf(slot: ChunkSlot): ChunkData {
    this.chunks.light.catchUp(slot.chunk!);
    return this.supply.fitting.restore(slot.chunk!.version().chunk);
  }

  writeMetadata(chunksWritten: boolean): Promise<boolean> {
    return this.#metadataHome ? this.state.writeTo(this.#metadataHome, chunksWritten) : Promise.resolve(false);
  }

  async flushed(): Promise<void> {
    this.savedAt = this.#metadataHome?.metadata.tickCount ?? 0;
    await this.writeAhead?.flushed();
  }

  #becomeCopyOf(source: BlockStore): void {
    this.origin = new CopyOrigin(source, ++source.copiesMade, this);
    source.copies.set(this, this.origin);
    const until = this.context.ticker.current + STAY_AFTER_LOAD;
    this.origin.inheritsUntil = until;
    for (let elder: BlockStore | undefined = source; elder; elder = elder.source) {
      elder.#inheritedUntil = until;
      const inheriting = elder.#inheriting();
      if (!inheriting) return;
      inheriting.inheritsUntil = until;
    }
  }

  #inheriting(): CopyOrigin | undefined {
    return this.origin && this.context.ticker.current < this.origin.inheritsUntil ? this.origin : undefined;
  }
}

function distinct(positions: readonly ChunkPosition[]): ChunkPosition[] {
  return [...new Map(positions.map((position) => [chunkKey(position.chunkX, position.chunkZ), position])).values()];
}
