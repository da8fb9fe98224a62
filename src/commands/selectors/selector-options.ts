import type { Entity, Player, SpawnedEntity } from '@froglight/api';
import { ENTITY_FACTS } from '../../data/generated/entity-tables.js';
import { parseDecimal, wrapDegrees } from '../arguments/coordinates.js';
import { ENTITY_TAGS, entityTag } from './entity-tags.js';
import { distanceBetween, SORTS } from './selector.js';
import type { AchievementTest, Selector } from './selector.js';

/** One key between a selector's brackets. */
export interface SelectorOption {
  /** Whether `!` may come before the value, and so the key may be repeated. */
  readonly negatable?: boolean;
  /** Its completions. */
  readonly values?: readonly string[];
  /** False if the value makes no sense. */
  apply(selector: Selector, value: string, negated: boolean): boolean;
}

interface Range {
  readonly min: number | undefined;
  readonly max: number | undefined;
}

const GAME_MODES = ['survival', 'creative', 'adventure', 'spectator'];

/** Reads `5`, `..5`, `5..` or `1..5`. */
function parseRange(value: string): Range | undefined {
  const ends = value.split('..');
  if (ends.length > 2 || ends.join('') === '') return undefined;
  if (ends.some((end) => end !== '' && parseDecimal(end) === undefined)) return undefined;
  return { min: parseDecimal(ends[0]), max: parseDecimal(ends[ends.length - 1]) };
}

function asPlayer(entity: Entity): Player | undefined {
  return entity.type === 'player' ? (entity as Player) : undefined;
}

function givenName(entity: Entity): string | undefined {
  return asPlayer(entity)?.name ?? (entity as SpawnedEntity).metadata.customName?.toString();
}

function coordinateOption(part: 'origin' | 'size', axis: 'x' | 'y' | 'z'): SelectorOption {
  return {
    apply(selector, value) {
      selector[part][axis] = parseDecimal(value);
      selector.local = true;
      return selector[part][axis] !== undefined;
    },
  };
}

function rotationOption(angle: 'yaw' | 'pitch'): SelectorOption {
  return {
    apply({ filters }, value) {
      const range = parseRange(value);
      if (!range) return false;
      const min = range.min === undefined ? -180 : wrapDegrees(range.min);
      const max = range.max === undefined ? 180 : wrapDegrees(range.max);
      filters.push(({ rotation }) => {
        const degrees = wrapDegrees(rotation[angle]);
        return min <= max ? degrees >= min && degrees <= max : degrees >= min || degrees <= max;
      });
      return true;
    },
  };
}

/** Reads `{shop:first=true,shop:colours={red=true,blue=false}}`. */
function parseAchievementTests(value: string): AchievementTest[] | undefined {
  const list = /^\{(.*)\}$/.exec(value.replace(/ ?([{}=,]) ?/g, '$1'))?.[1];
  if (list === undefined) return undefined;
  const entry = /([\w.:/-]+)=(?:(true|false)|\{([^{}]+)\})(?:,|$)/y;
  const tests: AchievementTest[] = [];
  while (entry.lastIndex < list.length) {
    const [, id, whole, criteria] = entry.exec(list) ?? [];
    if (id === undefined) return undefined;
    if (whole) tests.push({ id, criterion: undefined, wanted: whole === 'true' });
    for (const pair of criteria?.split(',') ?? []) {
      const [, criterion, met] = /^([^=]+)=(true|false)$/.exec(pair) ?? [];
      if (criterion === undefined) return undefined;
      tests.push({ id, criterion, wanted: met === 'true' });
    }
  }
  return tests;
}

const OPTIONS: Record<string, SelectorOption> = {
  name: {
    negatable: true,
    apply({ filters }, value, negated) {
      filters.push((entity) => (givenName(entity)?.toLowerCase() === value.toLowerCase()) !== negated);
      return true;
    },
  },
  team: {
    negatable: true,
    apply({ filters }, value, negated) {
      // As in the game, no name stands for no team.
      filters.push(({ team }) => ((team?.name ?? '') === value) !== negated);
      return true;
    },
  },
  type: {
    negatable: true,
    values: [...Object.keys(ENTITY_FACTS), ...ENTITY_TAGS.map((tag) => `#${tag}`)],
    apply({ filters }, value, negated) {
      const name = value.replace(/^#?(minecraft:)?/, '');
      if (!value.startsWith('#')) {
        filters.push((entity) => (entity.type === name) !== negated);
        return Object.hasOwn(ENTITY_FACTS, name);
      }
      const members = entityTag(name);
      if (members) filters.push((entity) => members.test(entity.type) !== negated);
      return members !== undefined;
    },
  },
  advancements: {
    apply(selector, value) {
      selector.achievements = parseAchievementTests(value);
      return selector.achievements !== undefined;
    },
  },
  tag: {
    negatable: true,
    apply({ filters }, value, negated) {
      filters.push(({ tags }) => (value === '' ? tags.length === 0 : tags.includes(value)) !== negated);
      return true;
    },
  },
  gamemode: {
    negatable: true,
    values: GAME_MODES,
    apply({ filters }, value, negated) {
      filters.push((entity) => entity.type === 'player' && (asPlayer(entity)?.gameMode === value) !== negated);
      return GAME_MODES.includes(value);
    },
  },
  level: {
    apply({ filters }, value) {
      const range = parseRange(value);
      if (!range) return false;
      const { min = 0, max = Number.MAX_SAFE_INTEGER } = range;
      filters.push((entity) => {
        const level = asPlayer(entity)?.level;
        return level !== undefined && level >= min && level <= max;
      });
      return Number.isInteger(min) && Number.isInteger(max) && min >= 0 && min <= max;
    },
  },
  distance: {
    apply(selector, value) {
      const range = parseRange(value);
      if (!range) return false;
      const { min = 0, max = Infinity } = range;
      selector.local = true;
      selector.reach = max;
      selector.filters.push(({ position }, origin) => {
        const distance = distanceBetween(position, origin);
        return distance >= min && distance <= max;
      });
      return min >= 0 && min <= max;
    },
  },
  limit: {
    apply(selector, value) {
      selector.limit = Number(value);
      return /^[1-9]\d*$/.test(value);
    },
  },
  sort: {
    values: SORTS,
    apply(selector, value) {
      const sort = SORTS.find((known) => known === value);
      if (sort) selector.sort = sort;
      return sort !== undefined;
    },
  },
  x: coordinateOption('origin', 'x'),
  y: coordinateOption('origin', 'y'),
  z: coordinateOption('origin', 'z'),
  dx: coordinateOption('size', 'x'),
  dy: coordinateOption('size', 'y'),
  dz: coordinateOption('size', 'z'),
  x_rotation: rotationOption('pitch'),
  y_rotation: rotationOption('yaw'),
};

export const SELECTOR_OPTIONS: ReadonlyMap<string, SelectorOption> = new Map(Object.entries(OPTIONS));
