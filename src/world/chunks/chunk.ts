import type { LightLayer } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import type { BlockEntityData, ChunkData, LightData, Paletted, SectionData, StateId } from '../../data/chunk-data.js';
import { editableCopy, paletteIndex } from './editable-blocks.js';
import type { EditableBlocks } from './editable-blocks.js';
import { cellIndex, levelAt } from './sections.js';

/** A chunk at one moment. It never changes, so it is at once the cached update, what is saved and what copies start from. */
export type ChunkVersion = UpdateOf<'chunk'>;

type EditableSection = { -readonly [K in keyof SectionData]: SectionData[K] };

const OWNS_SECTION = 1;
const OWNS_BLOCKS = 2;
const OWNS_SKY_LIGHT = 4;
const OWNS_BLOCK_LIGHT = 8;

/** A chunk that can be written. It shares everything with its last version, and copies each part on the first write. */
export class Chunk {
  readonly x: number;
  readonly z: number;
  readonly minSection: number;
  sections: readonly SectionData[];
  attachments: ReadonlyMap<string, Uint8Array>;
  #version: ChunkVersion;
  /** For each section, which parts are private. Absent while nothing differs from `#version`. */
  #owned: Uint8Array | undefined;
  #blockEntities: Map<number, BlockEntityData> | undefined;
  #blockEntitiesChanged = false;

  /** `onWrite` is called for the first write after each version. */
  constructor(
    version: ChunkVersion,
    private readonly onWrite?: (chunk: Chunk) => void,
  ) {
    this.x = version.chunk.x;
    this.z = version.chunk.z;
    this.minSection = version.chunk.minSection;
    this.sections = version.chunk.sections;
    this.attachments = version.chunk.attachments;
    this.#version = version;
  }

  get hasSkyLight(): boolean {
    return this.#version.hasSkyLight;
  }

  /** The same object until the next write. */
  version(): ChunkVersion {
    if (!this.#owned) return this.#version;
    const { x, z, minSection, sections, attachments } = this;
    const blockEntities = this.#blockEntitiesChanged ? [...this.blockEntities()] : this.#version.chunk.blockEntities;
    const chunk: ChunkData = { x, z, minSection, sections, lit: true, blockEntities, attachments };
    this.#owned = undefined;
    this.#blockEntitiesChanged = false;
    return (this.#version = { type: 'chunk', chunk, hasSkyLight: this.hasSkyLight });
  }

  /** `y` must lie within the chunk, here and below. */
  setState(x: number, y: number, z: number, state: StateId): void {
    const blocks = this.editBlocks((y >> 4) - this.minSection);
    const index = paletteIndex(blocks, state);
    blocks.indices[cellIndex(x, y, z)] = index;
  }

  editBlocks(index: number): EditableBlocks {
    const section = this.#editSection(index);
    if (this.#takeOwnership(index, OWNS_BLOCKS)) section.blocks = editableCopy(section.blocks);
    return section.blocks as EditableBlocks;
  }

  replaceBlocks(index: number, blocks: Paletted<StateId>): void {
    this.#editSection(index).blocks = blocks;
    this.#owned![index] &= ~OWNS_BLOCKS;
  }

  replaceBiomes(index: number, biomes: Paletted<string>): void {
    this.#editSection(index).biomes = biomes;
  }

  setLevel(index: number, cell: number, layer: LightLayer, level: number): void {
    const sky = layer === 'sky';
    let light = sky ? this.sections[index].skyLight : this.sections[index].blockLight;
    if (levelAt(light, cell) === level) return;
    const section = this.#editSection(index);
    if (this.#takeOwnership(index, sky ? OWNS_SKY_LIGHT : OWNS_BLOCK_LIGHT) || typeof light === 'number') {
      light = typeof light === 'number' ? new Uint8Array(2048).fill(light * 17) : new Uint8Array(light);
      section[sky ? 'skyLight' : 'blockLight'] = light;
    }
    const shift = (cell & 1) << 2;
    light[cell >> 1] = (light[cell >> 1] & (0xf0 >> shift)) | (level << shift);
  }

  replaceLight(index: number, skyLight: LightData, blockLight: LightData): void {
    if (this.sections[index].skyLight === skyLight && this.sections[index].blockLight === blockLight) return;
    const section = this.#editSection(index);
    section.skyLight = skyLight;
    section.blockLight = blockLight;
    this.#owned![index] &= ~(OWNS_SKY_LIGHT | OWNS_BLOCK_LIGHT);
  }

  blockEntities(): Iterable<BlockEntityData> {
    return this.#blockEntities?.values() ?? this.#version.chunk.blockEntities;
  }

  blockEntityAt(x: number, y: number, z: number): BlockEntityData | undefined {
    if (!this.#blockEntities && this.#version.chunk.blockEntities.length === 0) return undefined;
    return this.#indexedBlockEntities().get(columnIndex(x, y, z));
  }

  setBlockEntity(x: number, y: number, z: number, data: BlockEntityData | undefined): void {
    if (this.blockEntityAt(x, y, z) === data) return;
    this.#beginWrite();
    this.#blockEntitiesChanged = true;
    if (data) this.#indexedBlockEntities().set(columnIndex(x, y, z), data);
    else this.#indexedBlockEntities().delete(columnIndex(x, y, z));
  }

  setAttachment(key: string, data: Uint8Array | undefined): void {
    this.#beginWrite();
    const attachments = new Map(this.attachments);
    if (data) attachments.set(key, data);
    else attachments.delete(key);
    this.attachments = attachments;
  }

  #indexedBlockEntities(): Map<number, BlockEntityData> {
    const stored = this.#version.chunk.blockEntities;
    return (this.#blockEntities ??= new Map(stored.map((data) => [columnIndex(data.x, data.y, data.z), data])));
  }

  #beginWrite(): void {
    if (this.#owned) return;
    this.#owned = new Uint8Array(this.sections.length);
    this.sections = this.sections.slice();
    this.onWrite?.(this);
  }

  #editSection(index: number): EditableSection {
    this.#beginWrite();
    const sections = this.sections as EditableSection[];
    if (this.#takeOwnership(index, OWNS_SECTION)) {
      const { blocks, biomes, skyLight, blockLight } = sections[index];
      sections[index] = { blocks, biomes, skyLight, blockLight };
    }
    return sections[index];
  }

  /** True if the part was still shared, and so must be copied now. */
  #takeOwnership(index: number, part: number): boolean {
    const owned = this.#owned!;
    if (owned[index] & part) return false;
    owned[index] |= part;
    return true;
  }
}

function columnIndex(x: number, y: number, z: number): number {
  return (y << 8) | ((z & 15) << 4) | (x & 15);
}
