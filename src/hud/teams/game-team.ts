import { text } from '@froglight/api';
import type { Disposable, Entity, NamedColor, Team, TeamOptions } from '@froglight/api';
import { NAMED_COLORS } from '@froglight/api/host';
import type { TeamLook } from '../../client/updates/hud.js';
import type { Scope } from '../../core/scope.js';
import { GameEntity } from '../../entity/game-entity.js';
import { checkChoice, checkOptions, shown } from '../../world/checks.js';
import { checkFlag, checkPriority, checkText } from '../option-checks.js';

const NAME = /^[\w.+-]{1,64}$/;
const OPTIONS = ['color', 'prefix', 'suffix', 'friendlyFire', 'seeInvisible', 'nameTags', 'collides', 'priority'];
const COLORS = Object.keys(NAMED_COLORS) as NamedColor[];
const NAME_TAG_RULES = ['everybody', 'nobody', 'own_team', 'other_teams'] as const;
const NOTHING = text('');

/** Where a team reports its changes. */
export interface TeamRegister {
  join(entity: GameEntity, team: GameTeam): void;
  leave(entity: GameEntity, team: GameTeam): void;
  /** Its options have changed, or it has ended. */
  changed(team: GameTeam): void;
}

export class GameTeam implements Team {
  /** The id of its plugin. */
  readonly owner: string;
  /** Kept by the register. */
  readonly entities: Set<GameEntity> = new Set();
  priority: number = 0;
  look!: TeamLook;
  disposed: boolean = false;
  #options: TeamOptions = {};
  readonly #register: TeamRegister;
  readonly #registration: Disposable;

  constructor(
    register: TeamRegister,
    scope: Scope,
    readonly name: string,
    options: TeamOptions,
  ) {
    if (typeof name !== 'string' || !NAME.test(name)) {
      throw new RangeError(`A team's name must be 1 to 64 letters, digits, _, -, + and ., not ${shown(name)}.`);
    }
    this.owner = scope.id;
    this.#register = register;
    this.update(options);
    this.#registration = scope.own(this.#end.bind(this), { thing: this });
  }

  get members(): readonly Entity[] {
    return [...this.entities];
  }

  add(entity: Entity): void {
    if (!(entity instanceof GameEntity))
      throw new TypeError(`A team's member must be an entity, not ${shown(entity)}.`);
    if (!this.disposed && !this.has(entity)) this.#register.join(entity, this);
  }

  remove(entity: Entity): void {
    if (this.has(entity)) this.#register.leave(entity as GameEntity, this);
  }

  has(entity: Entity): boolean {
    return this.entities.has(entity as GameEntity);
  }

  update(changes: TeamOptions): void {
    checkOptions("A team's options", changes, OPTIONS);
    const options = { ...this.#options, ...changes };
    const priority = checkPriority(options.priority);
    this.look = {
      color: options.color === undefined ? undefined : checkChoice("A team's colour", options.color, COLORS),
      prefix: checkText("A team's prefix", options.prefix ?? NOTHING),
      suffix: checkText("A team's suffix", options.suffix ?? NOTHING),
      friendlyFire: checkFlag('friendlyFire', options.friendlyFire ?? true),
      seeInvisible: checkFlag('seeInvisible', options.seeInvisible ?? true),
      nameTags: checkChoice('nameTags', options.nameTags ?? 'everybody', NAME_TAG_RULES),
      collides: checkFlag('collides', options.collides ?? true),
    };
    this.priority = priority;
    this.#options = options;
    this.#register.changed(this);
  }

  dispose(): void {
    this.#registration.dispose();
  }

  #end(): void {
    this.disposed = true;
    for (const entity of this.entities) this.remove(entity);
    this.#register.changed(this);
  }
}
