import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import type { GameRegistries } from '../../data/registries.js';
import type { VersionTables } from '../tables/version-tables.js';
import { bareName, withNamespace } from '../wire/identifier.js';
import type { Registry, RegistryEntry } from './built-in-registries.js';
import { customBiome, customDimensionType, SKY_MODELS } from './custom-entries.js';

const BIOME = 'worldgen/biome';
const NAMELESS = { nameless: true };

/** The registries that one version's clients are sent at one time: the game's entries, and then this server's own. */
export class ClientRegistries {
  readonly #registries = new Map<string, { builtIn: Registry; custom: RegistryEntry[]; ids: Map<string, number> }>();
  readonly #plains: number;

  constructor(protocol: number, tables: VersionTables, game: GameRegistries) {
    for (const builtIn of tables.registries) {
      const ids = new Map(builtIn.entries.map(({ name }, id) => [withNamespace(name), id]));
      this.#registries.set(builtIn.name, { builtIn, custom: [], ids });
    }
    for (const biome of game.biomes) this.#add(BIOME, biome.name, customBiome(biome, protocol, tables));
    const models = this.#registries.get('dimension_type')!.builtIn.entries;
    for (const type of game.dimensionTypes) {
      const model = models.find(({ name }) => name === SKY_MODELS[type.sky])!;
      this.#add('dimension_type', type.name, customDimensionType(type, nbt.decode(model.value, NAMELESS)));
    }
    this.#plains = this.id(BIOME, 'plains')!;
  }

  /** With or without the game's namespace. `undefined` when the client lacks the entry or the whole registry. */
  id(registry: string, name: string): number | undefined {
    return this.#registries.get(registry)?.ids.get(withNamespace(name));
  }

  /** Without the game's namespace. */
  name(registry: string, id: number): string | undefined {
    const found = this.#registries.get(registry);
    const name = found && (found.builtIn.entries[id] ?? found.custom[id - found.builtIn.entries.length])?.name;
    return name && bareName(name);
  }

  /** A biome that the client was not sent looks like the plains. */
  biomeId(name: string): number {
    return this.id(BIOME, name) ?? this.#plains;
  }

  get biomeCount(): number {
    return this.#registries.get(BIOME)!.ids.size;
  }

  /** The fields of each `registry_data` packet. A client with the core pack has the game's own values already. */
  packets(hasCorePack: boolean): object[] {
    return [...this.#registries.values()].map(({ builtIn, custom }) => ({
      id: withNamespace(builtIn.name),
      entries: [
        ...builtIn.entries.map(({ name, value }) => ({
          key: withNamespace(name),
          value: hasCorePack ? undefined : value,
        })),
        ...custom.map(({ name, value }) => ({ key: name, value })),
      ],
    }));
  }

  #add(registry: string, name: string, value: NbtCompound): void {
    const { custom, ids } = this.#registries.get(registry)!;
    if (ids.has(name)) return;
    ids.set(name, ids.size);
    custom.push({ name, value: nbt.encode(value, NAMELESS) });
  }
}
