import {
  BiomeLookChangeEvent,
  ChunkChangeEvent,
  ChunkLoadEvent,
  Every,
  On,
  PluginConfig,
  RemoveWorldEvent,
  Service,
  StartWorldEvent,
  Universe,
} from '@froglight/api';
import type { ChunkPosition, ChunkSnapshot, World } from '@froglight/api';
import { webSettings } from '../settings.js';
import type { ChunkNews, MappedWorld, SiteCalls } from '../thread-calls.js';
import type { Remote } from '../thread-link.js';

export const TERRAIN = 'terrain';
export const NONE = 'none';

/** A plugin's provider. It gives nothing if that failed, which has been reported. */
export type BoundProvider = (chunk: ChunkSnapshot, world: World) => Promise<Int32Array | undefined> | undefined;

export interface Mapping {
  readonly id: number;
  readonly world: World;
  readonly provider: BoundProvider | typeof TERRAIN;
}

/** Knows which worlds are on the map and what draws each, and tells the site what changes in them. */
@Service()
export class MappedWorlds {
  /** Call {@link update} after changing these two. */
  readonly providers: Map<string, BoundProvider> = new Map();
  readonly choices: Set<{ readonly world: string; readonly provider: string }> = new Set();
  readonly #hidden: readonly string[];
  readonly #leaving = new WeakSet<World>();
  readonly #news = new Map<number, ChunkNews>();
  #mappings = new Map<string, Mapping>();
  #lastId = 0;
  #site: Remote<SiteCalls> | undefined;

  constructor(
    private readonly universe: Universe,
    config: PluginConfig,
  ) {
    this.#hidden = config.load(webSettings).hiddenWorlds;
  }

  attach(site: Remote<SiteCalls>): void {
    this.#site = site;
    this.update();
  }

  has(name: string): boolean {
    return this.#mappings.has(name);
  }

  withId(id: number): Mapping | undefined {
    return [...this.#mappings.values()].find((mapping) => mapping.id === id);
  }

  @On(StartWorldEvent, { priority: 'monitor' })
  update(): void {
    if (!this.#site) return;
    const { defaultWorld, worlds } = this.universe;
    const mappings = [...new Set([defaultWorld, ...worlds])].flatMap((world) => this.#mappingOf(world) ?? []);
    this.#mappings = new Map(mappings.map((mapping) => [mapping.world.name, mapping]));
    void this.#site.setWorlds(mappings.map(describe));
  }

  /** Forgets all that was drawn of a world. */
  redraw(world: World): void {
    if (this.#mappings.delete(world.name)) this.update();
  }

  note(name: string, { chunkX, chunkZ }: ChunkPosition, kind: 'changed' | 'loaded'): void {
    const id = this.#mappings.get(name)?.id;
    if (id === undefined) return;
    if (!this.#news.has(id)) this.#news.set(id, { world: id, changed: [], loaded: [] });
    this.#news.get(id)![kind].push(chunkX, chunkZ);
  }

  @On(RemoveWorldEvent, { priority: 'monitor' })
  remove({ world }: RemoveWorldEvent): void {
    this.#leaving.add(world);
    this.update();
  }

  @On(ChunkChangeEvent, { priority: 'monitor' })
  changed(event: ChunkChangeEvent): void {
    for (const name of event.key) this.note(name, event, 'changed');
  }

  @On(ChunkLoadEvent, { priority: 'monitor' })
  loaded(event: ChunkLoadEvent): void {
    for (const name of event.key) this.note(name, event, event.generated ? 'changed' : 'loaded');
  }

  @On(BiomeLookChangeEvent, { priority: 'monitor' })
  repaint({ world }: BiomeLookChangeEvent): void {
    const mapping = this.#mappings.get(world.name);
    if (mapping) void this.#site!.repaint(mapping.id);
  }

  @Every(4)
  sendNews(): void {
    if (this.#news.size === 0) return;
    void this.#site!.noteChunks([...this.#news.values()]);
    this.#news.clear();
  }

  #mappingOf(world: World): Mapping | undefined {
    if (this.#leaving.has(world) || this.#hidden.includes(world.name)) return undefined;
    const name =
      [...this.choices].findLast((choice) => choice.world === world.name)?.provider ?? world.worldMap ?? TERRAIN;
    const provider = name === TERRAIN ? TERRAIN : this.providers.get(name);
    const known = this.#mappings.get(world.name);
    if (known?.world === world && known.provider === provider) return known;
    return provider && { id: ++this.#lastId, world, provider };
  }
}

function describe({ id, world, provider }: Mapping): MappedWorld {
  return { id, name: world.name, roofed: world.dimension.sky === 'nether', hasProvider: provider !== TERRAIN };
}
