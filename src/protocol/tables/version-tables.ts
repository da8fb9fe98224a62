// Run by the build, or else by a worker thread. Its result is all that the game thread keeps of a version.
import { buildRegistries } from '../registries/built-in-registries.js';
import type { Registry } from '../registries/built-in-registries.js';
import { buildTags } from '../registries/tags.js';
import type { RegistryTags } from '../registries/tags.js';
import { NEWEST_VERSION } from '../versions.js';
import type { SupportedVersion } from '../versions.js';
import { branchesOf, namesOf } from '../wire/definitions.js';
import { buildWireSource } from '../wire/wire-source.js';
import type { WireSource } from '../wire/wire-source.js';
import { blockEntityTypesOf } from './block-entity-types.js';
import { readGameData } from './game-data.js';
import { buildStateTable } from './state-table.js';
import type { StateTable } from './state-table.js';
import { ENTITY_SUBSTITUTES, ITEM_SUBSTITUTES, nearestName, PARTICLE_SUBSTITUTES } from './substitutes.js';
import type { Substitute } from './substitutes.js';

/** A type of entity as one version knows it. */
export interface EntityKind {
  readonly id: number;
  readonly name: string;
  /** Metadata fields by index. */
  readonly fields: readonly string[];
}

/** Maps are keyed by the newest version's names, without a namespace, and give the nearest thing in this version. */
export interface VersionTables extends StateTable {
  readonly wire: WireSource;
  /** Names by id. */
  readonly blockEntityTypes: readonly string[];
  /** The id of the block, not of a state. */
  readonly chestBlock: number;
  /** By this version's own names. */
  readonly blockIds: ReadonlyMap<string, number>;
  readonly itemIds: ReadonlyMap<string, number>;
  /** This version's own names by id. */
  readonly itemNames: readonly string[];
  /** Names by id. */
  readonly componentTypes: readonly string[];
  readonly entities: ReadonlyMap<string, EntityKind>;
  /** Names by id. */
  readonly attributes: readonly string[];
  readonly particles: ReadonlyMap<string, string>;
  /** By this version's own names. */
  readonly particlesWithOptions: ReadonlySet<string>;
  readonly registries: readonly Registry[];
  readonly tags: readonly RegistryTags[];
}

function translate<T extends { name: string }, R>(
  newest: readonly T[],
  own: readonly T[],
  rules: readonly Substitute[],
  pick: (entry: T) => R,
): Map<string, R> {
  const byName = new Map(own.map((entry) => [entry.name, entry]));
  return new Map(newest.map(({ name }) => [name, pick(byName.get(nearestName(name, byName, rules))!)]));
}

export function buildVersionTables({ protocol, data }: SupportedVersion): VersionTables {
  const newest = NEWEST_VERSION.data;
  const definitions = readGameData(data, 'protocol');
  const blocks = readGameData(data, 'blocks');
  const items = readGameData(data, 'items');
  const blockEntityTypes = blockEntityTypesOf(protocol);
  const registries = buildRegistries(protocol, data);

  const itemIds = translate(readGameData(newest, 'items'), items, ITEM_SUBSTITUTES, ({ id }) => id);
  const itemNames: string[] = [];
  for (const { id, name } of items) itemNames[id] = name;
  const particleOptions = Object.entries(branchesOf(definitions.types.Particle, 'data'));

  return {
    ...buildStateTable(blocks, blockEntityTypes),
    wire: buildWireSource(definitions, protocol),
    blockEntityTypes,
    chestBlock: blocks.findIndex(({ name }) => name === 'chest'),
    blockIds: new Map(blocks.map(({ name }, id) => [name, id])),
    itemIds,
    itemNames,
    componentTypes: namesOf(definitions.types.SlotComponentType),
    entities: translate(
      readGameData(newest, 'entities'),
      readGameData(data, 'entities'),
      ENTITY_SUBSTITUTES,
      ({ id, name, metadataKeys }) => ({ id, name, fields: metadataKeys ?? [] }),
    ),
    attributes: readGameData(data, 'attributes').map(({ resource }) => resource.replace('minecraft:', '')),
    particles: translate(
      readGameData(newest, 'particles'),
      readGameData(data, 'particles'),
      PARTICLE_SUBSTITUTES,
      ({ name }) => name,
    ),
    particlesWithOptions: new Set(particleOptions.flatMap(([name, type]) => (type === 'void' ? [] : [name]))),
    registries,
    tags: buildTags({ protocol, blocks, items, registries }),
  };
}
