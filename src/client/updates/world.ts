import type { Difficulty, ParticleName, Rotation, SoundCategory, Vec3 } from '@froglight/api';
import type { BlockEntityData, ChunkData, LightData, Paletted, StateId } from '../../data/chunk-data.js';

export type WorldUpdate =
  /** `chunk` spans the dimension's whole height. Reuse this object until the chunk changes: that is the packet cache. */
  | { readonly type: 'chunk'; readonly chunk: ChunkData; readonly hasSkyLight: boolean }
  /** New biomes for a chunk that the client has: one entry for each section of the dimension, lowest first. */
  | { readonly type: 'biomes'; readonly x: number; readonly z: number; readonly sections: readonly Paletted<string>[] }
  | { readonly type: 'unloadChunk'; readonly x: number; readonly z: number }
  | { readonly type: 'viewCentre'; readonly x: number; readonly z: number }
  | { readonly type: 'chunkBatchStart' }
  | { readonly type: 'chunkBatchEnd'; readonly count: number }
  | { readonly type: 'block'; readonly position: Vec3; readonly state: StateId }
  /** Changes in one section. `cells` are indices in the order y, z, x. */
  | {
      readonly type: 'sectionBlocks';
      readonly section: Vec3;
      readonly cells: ArrayLike<number>;
      readonly states: ArrayLike<StateId>;
    }
  | { readonly type: 'blockEntity'; readonly state: StateId; readonly data: BlockEntityData }
  /** One entry for each section of the dimension, lowest first. `undefined` leaves that section as it is. */
  | {
      readonly type: 'light';
      readonly x: number;
      readonly z: number;
      readonly sky: readonly (LightData | undefined)[];
      readonly block: readonly (LightData | undefined)[];
    }
  /** The particles and sound of a block being broken. */
  | { readonly type: 'blockBreakEffect'; readonly position: Vec3; readonly state: StateId }
  | { readonly type: 'time'; readonly age: number; readonly time: number; readonly advancing: boolean }
  /** Levels from 0 to 1. */
  | { readonly type: 'weather'; readonly rain: number; readonly thunder: number }
  | { readonly type: 'difficulty'; readonly difficulty: Difficulty }
  | { readonly type: 'spawnPoint'; readonly world: string; readonly position: Vec3; readonly rotation: Rotation }
  | {
      readonly type: 'border';
      readonly x: number;
      readonly z: number;
      readonly size: number;
      readonly targetSize: number;
      readonly ticksToTarget: number;
      readonly warningBlocks: number;
    }
  | {
      readonly type: 'sound';
      readonly sound: string;
      readonly category: SoundCategory;
      readonly position: Vec3;
      readonly volume: number;
      readonly pitch: number;
    }
  | {
      readonly type: 'particles';
      readonly particle: ParticleName;
      readonly position: Vec3;
      readonly spread: Vec3;
      readonly speed: number;
      readonly count: number;
      /** For the particles that take one. The others ignore these, and a missing one gets a default. */
      readonly block?: StateId;
      readonly item?: string;
      readonly color?: number;
      readonly size?: number;
    };
