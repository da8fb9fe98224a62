import { PluginScope, Service, WebMap } from '@froglight/api';
import type {
  ChunkColors,
  ChunkPosition,
  ChunkSnapshot,
  Disposable,
  MapMarker,
  MapProvider,
  MarkerOptions,
  Player,
  World,
} from '@froglight/api';
import { NO_COLOR } from '../drawing/tile-survey.js';
import { checkedMarker } from './checked-marker.js';
import { MappedWorlds, NONE, TERRAIN } from './mapped-worlds.js';
import { Overlays } from './overlays.js';

function isColor(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 0xffffff;
}

function checkedColors(colors: ChunkColors): Int32Array {
  if (colors?.length !== 256) throw new TypeError('A map provider must return 256 colours, one for each column.');
  return Int32Array.from({ length: 256 }, (_, at) => {
    const color = colors[at];
    if (color === undefined || isColor(color)) return color ?? NO_COLOR;
    throw new RangeError(`A map provider's colours must be numbers such as 0xffaa00, not "${color}".`);
  });
}

/** `WebMap` as one plugin gets it. */
@Service({ provides: WebMap, perPlugin: true })
export class PluginMap implements WebMap {
  constructor(
    private readonly scope: PluginScope,
    private readonly overlays: Overlays,
    private readonly worlds: MappedWorlds,
  ) {}

  addMarker(options: MarkerOptions): MapMarker {
    const { markers } = this.overlays;
    const id = this.overlays.addMarker(checkedMarker(options));
    const registration = this.scope.own(() => markers.delete(id));
    return {
      update: (changes) =>
        void (markers.has(id) && markers.set(id, checkedMarker({ ...markers.get(id)!, ...changes }))),
      dispose: () => registration.dispose(),
    };
  }

  hidePlayer(player: Player): Disposable {
    if (typeof player?.connected !== 'boolean') throw new TypeError('hidePlayer takes a Player, not a name or UUID.');
    const hidings = this.overlays.hidingsOf(player);
    const hiding: Disposable = { dispose: () => registration.dispose() };
    hidings.add(hiding);
    const registration = this.scope.own(() => hidings.delete(hiding));
    if (!player.connected) hiding.dispose();
    return hiding;
  }

  registerProvider(name: string, provider: MapProvider): Disposable {
    const { providers } = this.worlds;
    if (typeof provider !== 'function') throw new TypeError('A map provider must be a function.');
    if ([TERRAIN, NONE].includes(name) || providers.has(name)) {
      throw new Error(`There is already a map provider called "${name}".`);
    }
    const draw = async (chunk: ChunkSnapshot, world: World): Promise<Int32Array> =>
      checkedColors(await provider(chunk, world));
    const guarded = this.scope.guard(`map provider ${name}`, draw);
    providers.set(name, guarded);
    return this.#applied(() => providers.delete(name));
  }

  setProvider(world: string, provider: string): Disposable {
    if (typeof world !== 'string' || typeof provider !== 'string') {
      throw new TypeError("setProvider takes two names, such as setProvider(world.name, 'none').");
    }
    const choice = { world, provider };
    this.worlds.choices.add(choice);
    return this.#applied(() => this.worlds.choices.delete(choice));
  }

  refresh(world: World, chunk?: ChunkPosition): void {
    if (chunk === undefined) return this.worlds.redraw(world);
    if (!Number.isInteger(chunk.chunkX) || !Number.isInteger(chunk.chunkZ)) {
      throw new TypeError('A chunk must have whole numbers as its chunkX and chunkZ.');
    }
    this.worlds.note(world.name, chunk, 'changed');
  }

  #applied(undo: () => void): Disposable {
    this.worlds.update();
    return this.scope.own(() => {
      undo();
      this.worlds.update();
    });
  }
}
