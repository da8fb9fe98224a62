// What the page is sent as JSON.

export interface Place {
  readonly x: number;
  readonly z: number;
}

export interface PlayerData extends Place {
  readonly name: string;
  readonly yaw: number;
}

export interface MarkerData extends Place {
  /** The same for as long as the marker lasts. */
  readonly id: string;
  readonly layer: 'spawn' | 'portals' | 'buildings' | 'plugins';
  readonly icon: string;
  readonly label: string;
  readonly description?: string;
  readonly color?: string;
}

export interface WorldsData {
  /** Those on the map, the default world first. */
  readonly worlds: readonly string[];
}

export interface LiveData extends WorldsData {
  readonly players: readonly PlayerData[];
  /** Left out if the page said that it has this `markersVersion`. */
  readonly markers?: readonly MarkerData[];
  readonly markersVersion: string;
  /** The page sends this back as `since`. */
  readonly version: string;
  /** The tiles of zoom 0 that have changed since. */
  readonly changed: readonly Place[] | 'all';
  /** Where the map opens, unless the world has no chunks. Only a page that gives no `since` is told. */
  readonly home?: Place;
  readonly chunkCount: number;
  readonly stalled: boolean;
}

export interface ColumnData {
  readonly y?: number;
  readonly biome?: string;
}

export interface TickSample {
  readonly secondsAgo: number;
  readonly mean: number;
  readonly max: number;
}

export interface PluginData {
  readonly id: string;
  readonly version?: string;
  readonly builtIn: boolean;
  readonly state: string;
  readonly tickShare: number;
  readonly file?: string;
  readonly lastError?: { readonly time: number; readonly message?: string; readonly stack?: string };
}

export interface StatusData {
  readonly version: string;
  readonly uptimeSeconds: number;
  readonly maxPlayers: number;
  /** `world` is left out where that is not on the map. */
  readonly players: readonly { readonly name: string; readonly world?: string; readonly ping: number }[];
  readonly tick: { readonly ticksPerSecond: number; readonly mean: number; readonly p99: number };
  readonly history: readonly TickSample[];
  readonly memory: { readonly resident: number; readonly heapUsed: number; readonly heapLimit: number };
  readonly worlds: readonly WorldData[];
  readonly plugins: readonly PluginData[];
}

export interface WorldData {
  readonly name: string;
  readonly mapped: boolean;
  readonly players: number;
  readonly chunks: number;
  readonly entities: number;
}

export interface ShownStatus extends StatusData {
  /** Whether it has error details and file paths. */
  readonly detailed: boolean;
  readonly stalled: boolean;
}
