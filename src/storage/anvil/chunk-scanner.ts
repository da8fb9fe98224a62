// Picks what we use out of a chunk's NBT, in any layout, and passes over the rest without building it.
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';
import { NBT_TAG, NbtReader } from '@froglight/api/host';
import { compoundsIn } from '../versions/nbt-edits.js';
import { LIGHT_BYTES } from '../worlds/packed-chunk.js';

/** Where we keep what the game has no place for. It passes over tags that it does not know. */
export const ATTACHMENTS_TAG = 'froglight:attachments';
export const LOOSE_NBT_TAG = 'froglight:block_nbt';

export interface ScannedCells<T> {
  palette: T[];
  /** Big-endian. */
  longs?: Uint8Array;
}

export interface ScannedSection {
  y?: number;
  readonly blocks: ScannedCells<NbtCompound>;
  readonly biomes: ScannedCells<string>;
  skyLight?: Uint8Array;
  blockLight?: Uint8Array;
}

export interface ScannedChunk {
  dataVersion: number;
  x?: number;
  z?: number;
  status?: string;
  lightOn: boolean;
  numericBiomes?: NbtValue;
  attachments?: NbtValue;
  readonly sections: ScannedSection[];
  readonly blockEntities: NbtCompound[];
}

const MOST_CACHED = 50_000;
/** By their bytes. A world has a few hundred distinct entries, repeated in every section. */
const paletteEntries = new Map<string, NbtCompound>();

class ChunkScanner extends NbtReader {
  readonly chunk: ScannedChunk = { dataVersion: 0, lightOn: false, sections: [], blockEntities: [] };

  constructor(private readonly buffer: Buffer) {
    super(buffer);
  }

  /** `visit` says whether it has read the entry's payload. */
  entries(visit: (key: string, type: number) => boolean): void {
    for (let type = this.type(); type !== NBT_TAG.end; type = this.type())
      if (!visit(this.string(), type)) this.skip(type);
  }

  chunkEntry(key: string, type: number, inLevel: boolean): boolean {
    const { chunk } = this;
    if (key === 'Level' && type === NBT_TAG.compound && !inLevel)
      this.entries((...entry) => this.chunkEntry(...entry, true));
    else if ((key === 'sections' || key === 'Sections') && type === NBT_TAG.list)
      this.elements(NBT_TAG.compound, () => chunk.sections.push(this.section()));
    else if (key === 'block_entities' || key === 'TileEntities' || key === LOOSE_NBT_TAG)
      for (const entry of compoundsIn(this.payload(type))) chunk.blockEntities.push(entry);
    else if (key === 'DataVersion') chunk.dataVersion = nbt.asNumber(this.payload(type)) ?? 0;
    else if (key === 'xPos') chunk.x = nbt.asNumber(this.payload(type));
    else if (key === 'zPos') chunk.z = nbt.asNumber(this.payload(type));
    else if (key === 'Status' || key === 'status') chunk.status = nbt.asString(this.payload(type));
    else if (key === 'isLightOn') chunk.lightOn = Boolean(nbt.asNumber(this.payload(type)));
    else if (key === 'Biomes') chunk.numericBiomes = this.payload(type);
    else if (key === ATTACHMENTS_TAG) chunk.attachments = this.payload(type);
    else return false;
    return true;
  }

  private elements(expectedType: number, readOne: () => void): void {
    const type = this.type();
    const length = this.listLength(type);
    if (length > 0xffff || (length > 0 && type !== expectedType))
      throw new Error('A list of sections or a palette is malformed');
    for (let i = 0; i < length; i++) readOne();
  }

  private section(): ScannedSection {
    const section: ScannedSection = { blocks: { palette: [] }, biomes: { palette: [] } };
    const block = (): NbtCompound => this.paletteEntry();
    this.entries((key, type) => {
      if (key === 'Y') section.y = nbt.asNumber(this.payload(type));
      else if (key === 'block_states' && type === NBT_TAG.compound)
        this.entries((...entry) => this.cellsEntry(...entry, section.blocks, NBT_TAG.compound, block));
      else if (key === 'biomes' && type === NBT_TAG.compound)
        this.entries((...entry) => this.cellsEntry(...entry, section.biomes, NBT_TAG.string, () => this.string()));
      else if (key === 'SkyLight' && type === NBT_TAG.byteArray) section.skyLight = this.light();
      else if (key === 'BlockLight' && type === NBT_TAG.byteArray) section.blockLight = this.light();
      else return this.cellsEntry(key, type, section.blocks, NBT_TAG.compound, block);
      return true;
    });
    return section;
  }

  private cellsEntry<T>(key: string, type: number, cells: ScannedCells<T>, entryType: number, entry: () => T): boolean {
    if ((key === 'palette' || key === 'Palette') && type === NBT_TAG.list)
      this.elements(entryType, () => cells.palette.push(entry()));
    else if ((key === 'data' || key === 'BlockStates') && type === NBT_TAG.longArray) cells.longs = this.arrayBytes(8);
    else return false;
    return true;
  }

  private paletteEntry(): NbtCompound {
    const start = this.offset;
    this.skip(NBT_TAG.compound);
    const key = this.buffer.toString('latin1', start, this.offset);
    let entry = paletteEntries.get(key);
    if (!entry) {
      this.offset = start;
      entry = this.payload(NBT_TAG.compound) as NbtCompound;
      if (paletteEntries.size < MOST_CACHED && key.length < 512) paletteEntries.set(key, entry);
    }
    return entry;
  }

  private light(): Uint8Array | undefined {
    const bytes = this.arrayBytes(1);
    return bytes.length === LIGHT_BYTES ? bytes : undefined;
  }
}

/** The result's arrays are views of `bytes`. */
export function scanChunk(bytes: Buffer): ScannedChunk {
  const scanner = new ChunkScanner(bytes);
  if (scanner.type() !== NBT_TAG.compound) throw new Error('Its NBT is not a compound');
  scanner.string();
  scanner.entries((key, type) => scanner.chunkEntry(key, type, false));
  return scanner.chunk;
}
