import { inspect } from 'node:util';
import { PlayerGameModeChangeEvent } from '@froglight/api';
import type { GameMode, GameProfile, Player, Skin, TeleportOptions, Text, TextLike, Vec3 } from '@froglight/api';
import { toText } from '@froglight/api/host';
import type { Client } from '../client/client.js';
import type { Update } from '../client/updates.js';
import type { AttributeState } from '../client/updates/entities.js';
import { GameEntity } from './game-entity.js';
import type { Placement } from './game-entity.js';
import { Abilities, GAME_MODES } from './player/abilities.js';
import { Appearance } from './player/appearance.js';
import { ChunkView } from './player/chunk-view.js';
import { Condition } from './player/condition.js';
import { Experience } from './player/experience.js';
import { InventoryHolder } from './player/inventory-holder.js';
import { Movement } from './player/movement.js';
import { Outbox } from './player/outbox.js';
import type { PlayerContext } from './player/player-context.js';
import { Posture } from './player/posture.js';

/** A connected player: a front over the parts in `player/`, which do the work. It is handed to plugins as it is. */
export class GamePlayer extends GameEntity implements Player {
  declare readonly type: 'player';
  connected: boolean = true;
  tags: readonly string[] = Object.freeze([]);
  readonly outbox: Outbox;
  readonly abilities: Abilities = new Abilities(this);
  readonly inventory: InventoryHolder = new InventoryHolder(this);
  readonly condition: Condition = new Condition(this);
  readonly experience: Experience = new Experience(this);
  readonly posture: Posture = new Posture(this);
  readonly appearance: Appearance;
  readonly movement: Movement;
  readonly view: ChunkView;
  readonly #context: PlayerContext;

  constructor(
    context: PlayerContext,
    readonly client: Client,
    readonly name: string,
    placement: Placement,
  ) {
    super(context.tracker, 'player', client.profile.uuid, placement);
    this.#context = context;
    this.outbox = new Outbox(client);
    this.appearance = new Appearance(this);
    this.movement = new Movement(this, context);
    this.view = new ChunkView(this, context.streamer);
  }

  get profile(): GameProfile {
    return this.appearance.profile;
  }

  get authenticated(): boolean {
    return this.client.authenticated;
  }

  get address(): string {
    return this.client.address;
  }

  get hostname(): string {
    return this.client.hostname;
  }

  get gameVersion(): string {
    return this.client.gameVersion;
  }

  get brand(): string | undefined {
    return this.client.brand;
  }

  get ping(): number {
    return this.client.ping;
  }

  get locale(): string {
    return this.client.settings.locale;
  }

  get removed(): boolean {
    return !this.connected;
  }

  get width(): number {
    return 0.6 * this.scale;
  }

  get height(): number {
    return this.posture.height;
  }

  get eyePosition(): Vec3 {
    return { ...this.position, y: this.position.y + this.posture.eyeHeight };
  }

  get sneaking(): boolean {
    return this.appearance.sneaking;
  }

  get sprinting(): boolean {
    return this.appearance.sprinting;
  }

  get swimming(): boolean {
    return this.posture.swimming;
  }

  get gliding(): boolean {
    return this.posture.gliding;
  }

  get fallDistance(): number {
    return this.movement.falls.fallen;
  }

  get dead(): boolean {
    return this.condition.health === 0;
  }

  get displayName(): Text {
    return this.appearance.displayName;
  }

  get gameMode(): GameMode {
    return this.abilities.gameMode;
  }

  get canFly(): boolean {
    return this.abilities.canFly;
  }

  set canFly(canFly: boolean) {
    this.abilities.setFlight(Boolean(canFly), this.flying);
  }

  get flying(): boolean {
    return this.abilities.flying;
  }

  set flying(flying: boolean) {
    this.abilities.setFlight(Boolean(flying) || this.canFly, Boolean(flying));
  }

  get flySpeed(): number {
    return this.abilities.flySpeed;
  }

  set flySpeed(speed: number) {
    this.abilities.setFlySpeed(speed);
  }

  get level(): number {
    return this.experience.level;
  }

  set level(level: number) {
    this.experience.set(level, this.levelProgress);
  }

  get levelProgress(): number {
    return this.experience.progress;
  }

  set levelProgress(progress: number) {
    this.experience.set(this.level, progress);
  }

  send(update: Update): void {
    this.outbox.send(update);
  }

  sendMessage(message: TextLike): void {
    this.send({ type: 'message', text: toText(message), actionBar: false });
  }

  hasPermission(node: string): boolean {
    return this.#context.permissions.has(this, node);
  }

  teleport(position: Vec3, options: TeleportOptions = {}): Promise<boolean> {
    return this.#context.teleports.teleport(this, position, options);
  }

  teleportToSpawn(options: TeleportOptions = {}): Promise<boolean> {
    return this.#context.teleports.teleportToSpawn(this, options);
  }

  setVelocity(velocity: Vec3): void {
    this.movement.setVelocity(velocity);
  }

  carryTo(position: Vec3): void {
    this.place(position, this.rotation, false);
    this.view.follow();
  }

  alight(position: Vec3): void {
    this.movement.jumpTo(position, this.rotation);
  }

  override attributeChanged(state: AttributeState): void {
    super.attributeChanged(state);
    this.image.setAttribute(state);
    this.movement.sendAttributes([state]);
  }

  setGameMode(gameMode: GameMode): boolean {
    if (!GAME_MODES.includes(gameMode)) {
      throw new RangeError(`A game mode must be one of ${GAME_MODES.join(', ')}, not "${gameMode}".`);
    }
    if (gameMode === this.gameMode) return true;
    if (this.#context.events.emit(new PlayerGameModeChangeEvent(this, gameMode)).cancelled) return false;
    this.abilities.setGameMode(gameMode);
    this.#context.tabList.refresh(this);
    return true;
  }

  setDisplayName(displayName: TextLike | undefined): void {
    this.appearance.customName = displayName === undefined ? undefined : toText(displayName);
    this.#context.tabList.refresh(this);
  }

  setSkin(skin: Skin | undefined): void {
    this.appearance.wear(skin);
    this.#context.scenes.showNewSkin(this);
  }

  kick(reason?: TextLike): void {
    if (!this.connected) return;
    this.client.disconnect(reason === undefined ? this.#context.messages.t('player.kicked') : toText(reason));
  }

  override toString(): string {
    return this.name;
  }

  /** Logging a player would otherwise print the server behind them. */
  [inspect.custom](): string {
    return `Player "${this.name}"`;
  }
}
