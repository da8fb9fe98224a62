import { inspect, isDeepStrictEqual } from 'node:util';
import type {
  BorderOptions,
  DimensionType,
  Disposable,
  GameProfile,
  GameplayRules,
  ParticleName,
  ParticleOptions,
  Player,
  SoundOptions,
  SpawnPoint,
  Vec3,
  Weather,
  WeatherOptions,
  World,
  WorldBorder,
  WorldResources,
} from '@froglight/api';
import type { Update } from '../client/updates.js';
import type { WorldEntry } from '../client/updates/player.js';
import { BlockAccess } from './block-access.js';
import type { BlockStore } from './block-store.js';
import { BlockEditor } from './blocks/block-editor.js';
import { checkInteger, checkNumber, checkOptions, checkRules, checkSettings, checkSpawn } from './checks.js';
import { MAX_COORDINATE } from './chunks/chunk-key.js';
import { particlesUpdate, soundUpdate } from './effect-updates.js';
import { WIDEST_BORDER } from './state/moving-border.js';
import { guessSpawn } from './state/spawn-guess.js';
import type { WorldState } from './state/world-state.js';
import type { Viewer } from './viewer.js';
import { WorldAudience } from './world-audience.js';
import type { WorldContext } from './world-context.js';

const DEFAULT_SPAWN: Required<SpawnPoint> = Object.freeze({ x: 0.5, y: 64, z: 0.5, yaw: 0, pitch: 0 });
const MOST_TICKS = Number.MAX_SAFE_INTEGER;

/** A world: a front over its block store, which it may share, and its own state and audience. */
export class GameWorld extends BlockAccess implements World {
  /** True from the start of its removal. Nobody may enter it then. */
  closing: boolean = false;
  readonly storage: string;
  /** They end with the world. */
  readonly tickets = new Set<Disposable>();
  readonly #context: WorldContext;
  readonly #state: WorldState;
  /** That of the world whose blocks these are: its own, unless it is a share. */
  readonly #blockState: WorldState;
  readonly #audience: WorldAudience;
  #editor: BlockEditor | undefined;
  #guess: Promise<unknown> | undefined;
  #guessedSpawn: Required<SpawnPoint> | undefined;

  constructor(context: WorldContext, name: string, store: BlockStore, state: WorldState) {
    super(name, store);
    this.storage = store.storage;
    this.#context = context;
    this.#state = state;
    this.#blockState = store.state;
    this.#audience = new WorldAudience(context, state);
    store.attach(this);
  }

  get editor(): BlockEditor {
    return (this.#editor ??= new BlockEditor(this.#context, this, this.store));
  }

  get state(): WorldState {
    return this.#state;
  }

  get sharedNames(): readonly string[] {
    return this.removed ? [this.name] : this.store.names;
  }

  get dimension(): DimensionType {
    return this.#state.record.dimension;
  }

  get players(): readonly Player[] {
    return this.#context.population.inWorld(this);
  }

  get seed(): number {
    return this.#blockState.record.seed;
  }

  get generator(): string {
    return this.#blockState.record.generator.name;
  }

  get worldMap(): string | undefined {
    return this.#state.record.worldMap;
  }

  get seaLevel(): number {
    return this.#state.record.seaLevel;
  }

  get resources(): WorldResources {
    return this.store.resources;
  }

  get spawn(): Required<SpawnPoint> {
    return this.#state.record.spawn ?? this.#guessedSpawn ?? DEFAULT_SPAWN;
  }

  get gameplay(): GameplayRules {
    const { rules } = this.#state;
    const type = this.removed ? undefined : this.store.type;
    const fixed = this.#blockState.rules.readOnly || (type && !this.#context.providers.types.get(type)?.setBlock);
    return fixed && !rules.readOnly ? { ...rules, readOnly: true } : rules;
  }

  get tickCount(): number {
    return this.#state.clock.tickCount;
  }

  get time(): number {
    return this.#state.clock.time;
  }

  get weather(): Weather {
    return this.#state.weather.current;
  }

  get border(): WorldBorder {
    return this.#state.border.current;
  }

  get paused(): boolean {
    return this.#state.clock.paused;
  }

  get entry(): Omit<WorldEntry, 'gameMode'> {
    const { name: world, seaLevel } = this;
    // A flat world's horizon is at its floor, and the sky does not darken below sea level.
    return { world, dimensionType: this.dimension.name, seaLevel, flat: ['flat', 'void'].includes(this.generator) };
  }

  setGenerator(name: string, settings?: Readonly<Record<string, unknown>>): void {
    const source = this.#context.providers.generators.require(name);
    const given = checkSettings(settings);
    const generator = { name, version: source.version, settings: source.settle?.(given, this.dimension) ?? given };
    if (isDeepStrictEqual(generator, this.store.generator)) return;
    this.#blockState.record.generator = generator;
    this.#blockState.changed = true;
    this.store.chunks.retry();
  }

  setSpawn(spawn: SpawnPoint | string): void {
    const { record } = this.#state;
    const before = [record.spawn, record.spawnProvider];
    if (typeof spawn === 'string') this.#context.providers.spawns.require(spawn);
    else record.spawn = checkSpawn(spawn);
    record.spawnProvider = typeof spawn === 'string' ? spawn : undefined;
    this.#state.changed ||= !isDeepStrictEqual(before, [record.spawn, record.spawnProvider]);
    this.sendToAll(this.#spawnUpdate());
  }

  setGameplay(rules: Partial<GameplayRules>): void {
    const [state, checked] = [this.#state, checkRules(rules)];
    if (checked.readOnly === false && state.configured.readOnly) {
      throw new Error(`The world "${this.name}" is read-only by worlds.${this.name}.read-only in config/server.toml.`);
    }
    if (isDeepStrictEqual(state.rules, { ...state.rules, ...checked })) return;
    const { store } = this;
    // Protecting an imported map is no reason to write to it. What was changed before is saved one last time.
    const locks = checked.readOnly === true && state === store.state;
    if (!(locks && store.backend?.pristine)) state.changed = true;
    if (locks) this.save().catch((error) => this.#context.log.error(`Could not save the world "${this.name}".`, error));
    state.setRules(checked);
    this.rulesChanged();
  }

  setTime(time: number): void {
    this.#state.clock.time = Math.floor(checkNumber('The time', time, 0, MOST_TICKS));
    this.#state.changed = true;
    this.sendToAll(this.#state.clock.update());
  }

  setWeather(weather: Partial<Weather>, { ticks }: WeatherOptions = {}): void {
    checkOptions('The levels of weather', weather, ['rain', 'thunder']);
    const rain = checkNumber('The level of rain', weather.rain ?? this.weather.rain, 0, 1);
    const thunder = checkNumber('The level of thunder', weather.thunder ?? this.weather.thunder, 0, 1);
    if (ticks !== undefined) checkInteger('A duration in ticks', ticks, 1, MOST_TICKS);
    this.#state.weather.set({ rain, thunder }, ticks);
    this.#state.changed = true;
    this.#audience.showWeather();
  }

  setBorder(border: Partial<WorldBorder>, { ticks = 0 }: BorderOptions = {}): void {
    checkOptions("A border's measures", border, ['x', 'z', 'size', 'warningBlocks']);
    checkNumber("A border's x", border.x ?? 0, -MAX_COORDINATE, MAX_COORDINATE);
    checkNumber("A border's z", border.z ?? 0, -MAX_COORDINATE, MAX_COORDINATE);
    checkNumber("A border's size", border.size ?? 1, 1, WIDEST_BORDER);
    checkInteger("A border's warningBlocks", border.warningBlocks ?? 0, 0, WIDEST_BORDER);
    this.#state.border.set(border, checkInteger('A duration in ticks', ticks, 0, 2 ** 31 - 1));
    this.#state.changed = true;
    this.sendToAll(this.#state.border.update());
  }

  setPaused(paused: boolean): void {
    this.#state.clock.paused = Boolean(paused);
    this.sendToAll(this.#state.clock.update());
    this.sendToAll(this.#state.border.update());
  }

  playSound(sound: string, position: Vec3, options?: SoundOptions): void {
    const update = soundUpdate(sound, position, options);
    // Up to twice the usual volume it carries two chunks, which no view distance is below.
    if (update.volume > 2) this.sendToAll(update);
    else this.sendToChunk(Math.floor(position.x / 16), Math.floor(position.z / 16), update);
  }

  spawnParticles(particle: ParticleName, position: Vec3, options?: ParticleOptions): void {
    const update = particlesUpdate(particle, position, options);
    this.sendToChunk(Math.floor(position.x / 16), Math.floor(position.z / 16), update);
  }

  async save(): Promise<void> {
    await this.store.saver.save();
  }

  /** Sends the difficulty, spawn point, time, border and weather, again if the viewer is known. */
  addViewer(viewer: Viewer): void {
    this.#audience.add(viewer, [{ type: 'difficulty', difficulty: this.gameplay.difficulty }, this.#spawnUpdate()]);
  }

  removeViewer(viewer: Viewer): void {
    this.#audience.remove(viewer);
  }

  sendToAll(update: Update): void {
    this.#audience.send(update);
  }

  /** Where a player is meant to spawn. It need not be safe. */
  async spawnFor(profile: GameProfile): Promise<Required<SpawnPoint>> {
    const { record } = this.#state;
    const provider = record.spawnProvider && this.#context.providers.spawns.get(record.spawnProvider);
    const provided = provider && (await provider(this, profile));
    if (provided) return provided;
    if (!record.spawn && !this.removed && (this.store.backend || this.store.origin)) {
      await (this.#guess ??= guessSpawn(this.store).then(
        (spawn) => (this.#guessedSpawn = spawn),
        (error) => this.#context.log.warn(`Could not look for a spawn point in the world "${this.name}".`, error),
      ));
    }
    return this.spawn;
  }

  rulesChanged(): void {
    this.sendToAll({ type: 'difficulty', difficulty: this.gameplay.difficulty });
    this.sendToAll(this.#state.clock.update());
    for (const listener of this.#context.ruleListeners) listener(this);
  }

  /** The end of its removal. */
  dispose(): void {
    for (const ticket of this.tickets) ticket.dispose();
    this.store.detach(this);
    this.#audience.clear();
    this.#editor = undefined;
    this.dropStore();
  }

  [inspect.custom](): string {
    return `World "${this.name}"`;
  }

  #spawnUpdate(): Update {
    const { x, y, z, yaw, pitch } = this.spawn;
    const position = { x: Math.floor(x), y: Math.floor(y), z: Math.floor(z) };
    return { type: 'spawnPoint', world: this.name, position, rotation: { yaw, pitch } };
  }
}
