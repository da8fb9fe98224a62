import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const DATA = 'minecraft-data/minecraft-data/data';

interface TableFolders {
  readonly blocks: string;
  readonly items: string;
  readonly biomes: string;
}

interface BlockEntry {
  readonly name: string;
  readonly states?: readonly { readonly name: string; readonly type: string; readonly values?: readonly string[] }[];
}

/** Each property of a block with its values, where they are known. */
export type KnownProperties = ReadonlyMap<string, readonly string[] | undefined>;

/** These releases list blocks and items that only an experiment switches on. What the earlier one has is safe. */
const WITHOUT_EXPERIMENTS: Readonly<Record<string, string>> = {
  '1.19.3': '1.19.2',
  '1.19.4': '1.19.2',
  '1.20.3': '1.20.2',
  '1.20.4': '1.20.2',
  '1.20.5': '1.20.2',
  '1.20.6': '1.20.2',
  '1.21.3': '1.21.1',
};
const NO_EXPERIMENT = /^(short_grass|turtle_scute|armadillo_scute|wolf_armor|.*_spawn_egg)$/;

let releases: GameRelease[] | undefined;

/** What one release of the game has, by names without their namespace. Its tables are read when first needed. */
export class GameRelease {
  #blocks: Map<string, KnownProperties> | undefined;
  #items: Set<string> | undefined;
  #biomes: Set<string> | undefined;

  constructor(
    readonly name: string,
    readonly dataVersion: number,
    private readonly folders: TableFolders,
  ) {}

  propertiesOf(block: string): KnownProperties | undefined {
    this.#blocks ??= new Map(
      (require(`${DATA}/${this.folders.blocks}/blocks.json`) as BlockEntry[]).map(({ name, states = [] }) => [
        name,
        new Map(states.map((state) => [state.name, state.type === 'bool' ? ['true', 'false'] : state.values])),
      ]),
    );
    const stable = this.#stableBefore(block);
    return stable && !stable.propertiesOf(block) ? undefined : this.#blocks.get(block);
  }

  hasItem(item: string): boolean {
    this.#items ??= namesIn(`${this.folders.items}/items.json`);
    return this.#items.has(item) && this.#stableBefore(item)?.hasItem(item) !== false;
  }

  hasBiome(biome: string): boolean {
    return (this.#biomes ??= namesIn(`${this.folders.biomes}/biomes.json`)).has(biome);
  }

  #stableBefore(name: string): GameRelease | undefined {
    const earlier = WITHOUT_EXPERIMENTS[this.name];
    return earlier && !NO_EXPERIMENT.test(name) ? releases?.find((each) => each.name === earlier) : undefined;
  }
}

function namesIn(file: string): Set<string> {
  return new Set((require(`${DATA}/${file}`) as { name: string }[]).map(({ name }) => name));
}

function listReleases(): GameRelease[] {
  const folders: Record<string, TableFolders | undefined> = require(`${DATA}/dataPaths.json`).pc;
  const versions: { minecraftVersion: string; dataVersion?: number }[] = require(
    `${DATA}/pc/common/protocolVersions.json`,
  );
  return versions
    .flatMap(({ minecraftVersion: name, dataVersion = 0 }) =>
      dataVersion >= 1519 && /^[\d.]+$/.test(name) && folders[name]?.blocks
        ? new GameRelease(name, dataVersion, folders[name])
        : [],
    )
    .sort((a, b) => b.dataVersion - a.dataVersion);
}

/** The last release up to a data version, and 1.13 for anything before. */
export function releaseOf(dataVersion: number): GameRelease {
  releases ??= listReleases();
  return releases.find((release) => release.dataVersion <= dataVersion) ?? releases.at(-1)!;
}
