import type { Entities, Goal, PluginScope, SpawnedEntity, SpawnRange, SpawnRule, Vec3, World } from '@froglight/api';

const DAY = 24_000;
const LARGEST_GROUP = 32;
const KEYS = ['name', 'type', 'cap', 'worlds', 'biomes', 'light', 'time', 'group', 'hostile', 'options', 'where'];
const OPTION_KEYS = ['metadata', 'equipment', 'attributes', 'data', 'goals'];

/** What holds at a place where something could stand. */
export interface Place {
  readonly position: Vec3;
  readonly biome: string;
  readonly light: number;
}

/** A checked rule, whose functions run in the name of the plugin that added it. */
export class ActiveRule {
  readonly name: string;
  readonly type: SpawnRule['type'];
  readonly cap: number;
  readonly hostile: boolean;
  readonly group: Required<SpawnRange>;
  /** Gives `undefined` if it failed, which is then reported. */
  readonly spawn: (world: World, position: Vec3, yaw: number) => SpawnedEntity | undefined;
  /** The tick until which it is left out after a failure, so that the log is not flooded. */
  restsUntil: number = 0;
  readonly #worlds: ReadonlySet<string> | undefined;
  readonly #biomes: ReadonlySet<string> | undefined;
  readonly #light: Required<SpawnRange>;
  readonly #time: Required<SpawnRange>;
  readonly #where: ((world: World, position: Vec3) => boolean | undefined) | undefined;

  constructor(rule: SpawnRule, scope: PluginScope, entities: Entities) {
    const { name, type, cap, options = {} } = checked(rule);
    this.name = name;
    this.type = type;
    this.cap = cap;
    this.hostile = rule.hostile === true;
    this.group = rangeOf(rule, 'group', 1, LARGEST_GROUP, rule.group?.min ?? 1);
    this.#light = rangeOf(rule, 'light', 0, 15);
    this.#time = rangeOf(rule, 'time', 0, DAY - 1);
    this.#worlds = rule.worlds && new Set(rule.worlds);
    this.#biomes =
      rule.biomes && new Set(rule.biomes.map((biome) => (biome.includes(':') ? biome : `minecraft:${biome}`)));
    this.#where = rule.where && scope.guard(`spawn rule ${name}`, rule.where.bind(rule));
    const goals = options.goals?.map((goal) => guardedGoal(goal, scope, name));
    this.spawn = scope.guard(`spawn rule ${name}`, (world: World, position: Vec3, yaw: number) =>
      entities.spawn(type, world, position, { ...options, goals, yaw }),
    );
  }

  holdsIn(world: World): boolean {
    return this.#worlds?.has(world.name) ?? true;
  }

  isBannedFrom(world: World): boolean {
    return this.hostile && world.gameplay.difficulty === 'peaceful';
  }

  allows(world: World, { position, biome, light }: Place): boolean {
    if (this.isBannedFrom(world) || this.#biomes?.has(biome) === false) return false;
    if (!isWithin(light, this.#light) || !isWithin(world.time % DAY, this.#time)) return false;
    return !this.#where || Boolean(this.#where(world, position));
  }
}

function isWithin(value: number, { min, max }: Required<SpawnRange>): boolean {
  return min <= max ? value >= min && value <= max : value >= min || value <= max;
}

function guardedGoal(goal: Goal, scope: PluginScope, rule: string): Goal {
  if (goal?.type !== 'custom' || typeof goal.tick !== 'function') return goal;
  const tick = scope.guard(`goal of ${rule}`, goal.tick.bind(goal));
  return { type: 'custom', tick: (steering) => tick(steering) === true };
}

function checked(rule: SpawnRule): SpawnRule {
  if (typeof rule?.name !== 'string' || rule.name === '')
    throw new TypeError('A spawn rule needs a name, such as "zoo:foxes".');
  const fail = (what: string): never => {
    throw new RangeError(`The spawn rule "${rule.name}" ${what}.`);
  };
  const unknown =
    Object.keys(rule).find((key) => !KEYS.includes(key)) ??
    Object.keys(rule.options ?? {}).find((key) => !OPTION_KEYS.includes(key));
  if (unknown)
    fail(`cannot have "${unknown}". It may have ${KEYS.join(', ')}, and in options ${OPTION_KEYS.join(', ')}`);
  if (typeof rule.type !== 'string') fail('needs the type of an entity, such as "fox"');
  if (!Number.isInteger(rule.cap) || rule.cap < 0) fail(`needs a whole number as its cap, not ${String(rule.cap)}`);
  for (const key of ['worlds', 'biomes'] as const) {
    const list: unknown = rule[key] ?? [];
    if (!Array.isArray(list) || list.some((name) => typeof name !== 'string'))
      fail(`needs a list of names as its ${key}`);
  }
  if (rule.where !== undefined && typeof rule.where !== 'function') fail('needs a function as its where');
  return rule;
}

function rangeOf(
  rule: SpawnRule,
  key: 'group' | 'light' | 'time',
  least: number,
  most: number,
  defaultMax: number = most,
): Required<SpawnRange> {
  const range = rule[key] ?? {};
  const { min = least, max = defaultMax } = range;
  const inBounds = [min, max].every((value) => Number.isInteger(value) && value >= least && value <= most);
  if (typeof range === 'object' && inBounds && (min <= max || key === 'time')) return { min, max };
  throw new RangeError(`The ${key} of the spawn rule "${rule.name}" must be { min, max }, from ${least} to ${most}.`);
}
