import { inspect } from 'node:util';
import type {
  Entity,
  EntityMetadata,
  EquipmentSlot,
  ItemStack,
  RemovalCause,
  Rotation,
  SpawnableName,
  SpawnedEntity,
  TeleportOptions,
  Vec3,
} from '@froglight/api';
import type { AttributeState } from '../../client/updates/entities.js';
import { toJson } from '../../storage/store/stored-json.js';
import { checkKey } from '../../world/checks.js';
import { checkedVector } from '../coordinates.js';
import type { EntityType } from '../entity-types.js';
import { GameEntity } from '../game-entity.js';
import type { Placement } from '../game-entity.js';
import type { Mind } from '../goals/mind.js';
import type { Values } from '../metadata/field.js';
import { TAGS_KEY } from '../parts/tags.js';
import type { Shelf } from '../persistence/shelf.js';
import { Body } from '../physics/body.js';
import type { EntityTracker } from '../tracking/entity-tracker.js';
import { EntityLooks } from './entity-looks.js';
import type { Stage } from './stage.js';

const DEGREES = 180 / Math.PI;

/** What a spawned entity needs of the server. */
export interface SpawnedHost {
  readonly tracker: EntityTracker;
  remove(entity: Spawned, cause: RemovalCause): void;
  teleport(entity: Spawned, position: Vec3, options: TeleportOptions): Promise<boolean>;
}

/** An entity that is no player: a front over its looks, body and mind. It is handed to plugins as it is. */
export class Spawned extends GameEntity implements SpawnedEntity {
  declare readonly type: SpawnableName;
  readonly client = undefined;
  readonly looks: EntityLooks;
  readonly body: Body;
  removed: boolean = false;
  persistent: boolean = false;
  shooter: Entity | undefined;
  mind: Mind | undefined;
  dead: boolean = false;
  /** Set while it is in a world. */
  stage: Stage | undefined;
  /** Where a persistent entity is saved. */
  shelf: Shelf | undefined;
  /** The id of the plugin that it ends with. */
  owner: string | undefined;
  /** By the clock of its stage. */
  expiresAt: number = Infinity;
  collectableAt: number = 0;
  /** Plugin data as JSON, so that none of a plugin's objects are kept. */
  data: Map<string, string> | undefined;
  readonly #host: SpawnedHost;

  constructor(
    host: SpawnedHost,
    readonly kind: EntityType,
    uuid: string,
    placement: Placement,
  ) {
    super(host.tracker, kind.name, uuid, placement);
    this.#host = host;
    this.looks = new EntityLooks(this);
    this.body = new Body(this);
  }

  get width(): number {
    return this.looks.width * this.scale;
  }

  get height(): number {
    return this.looks.height * this.scale;
  }

  get eyePosition(): Vec3 {
    return { ...this.position, y: this.position.y + this.height * 0.85 };
  }

  get metadata(): EntityMetadata {
    return this.looks.values;
  }

  get velocity(): Vec3 {
    return this.body.velocity;
  }

  get gravity(): boolean {
    return this.body.falls;
  }

  set gravity(falls: boolean) {
    this.body.setFalls(Boolean(falls));
    this.changed();
  }

  get tags(): readonly string[] {
    const tags = this.getData(TAGS_KEY);
    return Array.isArray(tags) ? tags : [];
  }

  set tags(tags: readonly string[]) {
    this.setData(TAGS_KEY, tags.length > 0 ? tags : undefined);
  }

  is<U extends SpawnableName>(type: U): this is SpawnedEntity<U> {
    return this.type === type;
  }

  setMetadata(changes: object): void {
    this.looks.change(changes as Values);
    this.changed();
  }

  getEquipment(slot: EquipmentSlot): ItemStack | undefined {
    return this.looks.wornAt(slot);
  }

  setEquipment(slot: EquipmentSlot, stack: ItemStack | undefined): void {
    this.looks.wear(slot, stack);
    this.changed();
  }

  getData<V>(key: string): V | undefined {
    const json = this.data?.get(key);
    return json === undefined ? undefined : (JSON.parse(json) as V);
  }

  setData(key: string, value: unknown): void {
    if (value === undefined) this.data?.delete(key);
    else (this.data ??= new Map()).set(checkKey(key), toJson(key, value));
    this.changed();
  }

  setVelocity(velocity: Vec3): void {
    this.body.launch(checkedVector('A velocity', velocity));
  }

  teleport(position: Vec3, options: TeleportOptions = {}): Promise<boolean> {
    return this.#host.teleport(this, position, options);
  }

  lookAt(point: Vec3): void {
    this.place(this.position, this.rotationTowards(checkedVector('A point to look at', point)), this.onGround);
  }

  rotationTowards(point: Vec3): Rotation {
    const eyes = this.eyePosition;
    const [x, y, z] = [point.x - eyes.x, point.y - eyes.y, point.z - eyes.z];
    return { yaw: Math.atan2(-x, z) * DEGREES, pitch: Math.atan2(-y, Math.hypot(x, z)) * DEGREES };
  }

  remove(): void {
    this.discard('removed');
  }

  discard(cause: RemovalCause): void {
    this.#host.remove(this, cause);
  }

  /** Makes it take part in the next tick, in which it may come to rest again. */
  wake(): void {
    this.body.resting = false;
    this.stage?.awake.add(this);
  }

  /** Something about it that is saved has changed. */
  changed(): void {
    this.shelf?.changed();
  }

  override place(position: Vec3, rotation: Rotation, onGround: boolean): void {
    const { x, y, z } = this.position;
    const differs = rotation !== this.rotation || position.x !== x || position.y !== y || position.z !== z;
    super.place(position, rotation, onGround);
    if (differs) this.shelf?.moved(this);
  }

  carryTo(position: Vec3): void {
    this.place(position, this.rotation, false);
  }

  alight(position: Vec3): void {
    this.carryTo(position);
    this.wake();
  }

  override attributeChanged(state: AttributeState): void {
    super.attributeChanged(state);
    if (this.kind.living) this.image.setAttribute(state);
    this.body.readAttribute(state.name);
    this.changed();
  }

  override toString(): string {
    return `${this.type} ${this.id}`;
  }

  [inspect.custom](): string {
    return `Entity ${this.toString()}`;
  }
}
