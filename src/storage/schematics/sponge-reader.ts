// Sponge schematics, versions 2 and 3. This module runs on a worker thread.
import { readFileSync } from 'node:fs';
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue, Schematic, Vec3 } from '@froglight/api';
import { OperatorError } from '../../core/operator-error.js';
import type { StateId } from '../../data/chunk-data.js';
import { decodeGzippedNbt } from '../binary/gzipped-nbt.js';
import { ByteCursor } from '../binary/byte-cursor.js';
import { upgradeBlockNbt } from '../versions/block-nbt.js';
import { upgradeStateText } from '../versions/block-renames.js';
import { DATA_VERSION } from '../versions/data-versions.js';
import { compoundsIn } from '../versions/nbt-edits.js';
import { AIR } from '../worlds/sections.js';
import { causeOf } from '../worlds/world-driver.js';

export interface ReadSchematic extends Omit<Schematic, 'palette'> {
  readonly palette: readonly StateId[];
  readonly unknownBlocks: readonly string[];
}

function vectorOf(values: NbtValue | undefined): Vec3 | undefined {
  return values instanceof Int32Array && values.length === 3 ? { x: values[0], y: values[1], z: values[2] } : undefined;
}

/** In version 2, WorldEdit uses `Offset` for where the blocks came from, and keeps the real offset in the metadata. */
function offsetOf(root: NbtCompound, version: number): Vec3 {
  const { WEOffsetX: x, WEOffsetY: y, WEOffsetZ: z } = nbt.asCompound(root.Metadata) ?? {};
  if (version === 2 && typeof x === 'number' && typeof y === 'number' && typeof z === 'number') return { x, y, z };
  return (version === 3 && vectorOf(root.Offset)) || { x: 0, y: 0, z: 0 };
}

function readBlocks(
  data: NbtValue | undefined,
  volume: number,
  indexByNumber: ReadonlyMap<unknown, number>,
): Uint16Array {
  if (!(data instanceof Int8Array)) throw new Error('It holds no blocks');
  if (data.length < volume) throw new Error(`It declares ${volume} blocks, but has ${data.length} bytes of them`);
  const varints = new ByteCursor(new Uint8Array(data.buffer));
  return new Uint16Array(volume).map(() => {
    const number = varints.varint();
    const index = indexByNumber.get(number);
    if (index === undefined) throw new Error(`It uses block number ${number}, which its palette lacks`);
    return index;
  });
}

function parse(file: NbtCompound): ReadSchematic {
  const root = nbt.asCompound(file.Schematic) ?? file;
  if (root.Materials !== undefined)
    throw new Error('It is an MCEdit schematic from before 1.13. Load it in WorldEdit, and save it again as .schem');
  const version = nbt.asNumber(root.Version);
  if (version === undefined) throw new Error('It is not a Sponge schematic');
  if (version !== 2 && version !== 3) throw new Error(`It has version ${version}, and 2 and 3 can be read`);
  const dataVersion = nbt.asNumber(root.DataVersion) ?? DATA_VERSION.current;
  const [x, y, z] = [root.Width, root.Height, root.Length].map((side) => (nbt.asNumber(side) ?? 0) & 0xffff);
  const { Palette, Data, BlockEntities } =
    version === 3
      ? (nbt.asCompound(root.Blocks) ?? {})
      : { Palette: root.Palette, Data: root.BlockData, BlockEntities: root.BlockEntities };

  const entries = Object.entries(nbt.asCompound(Palette) ?? {});
  if (entries.length > 0x10000) throw new Error(`Its palette has ${entries.length} entries`);
  const states = entries.map(([text]) => upgradeStateText(text, dataVersion));
  const blockNbt = compoundsIn(BlockEntities).flatMap(({ Pos, Id, ...rest }) => {
    const at = vectorOf(Pos);
    if (!at || at.x >>> 0 >= x || at.y >>> 0 >= y || at.z >>> 0 >= z) return [];
    const { id: _id, x: _x, y: _y, z: _z, ...data } = version === 3 ? (nbt.asCompound(rest.Data) ?? {}) : rest;
    return { ...at, nbt: upgradeBlockNbt(nbt.asString(Id), data, dataVersion) };
  });
  return {
    size: { x, y, z },
    offset: offsetOf(root, version),
    palette: states.map((state) => state ?? AIR),
    blocks: readBlocks(Data, x * y * z, new Map(entries.map(([, number], index) => [nbt.asNumber(number), index]))),
    blockNbt,
    unknownBlocks: entries.filter((_, index) => states[index] === undefined).map(([text]) => text),
  };
}

export function readSchematic(source: string | Uint8Array): ReadSchematic {
  try {
    return parse(decodeGzippedNbt(typeof source === 'string' ? readFileSync(source) : source));
  } catch (error) {
    throw new OperatorError(
      `${typeof source === 'string' ? source : 'The schematic'} cannot be read. ${causeOf(error)}.`,
    );
  }
}
