import type { PasteOptions, Schematic, Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { IS_AIR } from '../../data/block-facts.js';
import type { BlockEntityData } from '../../data/chunk-data.js';
import { checkBlockNbt } from '../checks.js';
import { chunkKey } from '../chunks/chunk-key.js';
import type { Chunk } from '../chunks/chunk.js';
import { stateIn } from '../chunks/sections.js';
import type { BlockEditor } from './block-editor.js';
import { editOverTicks } from './box-edits.js';
import type { BoxPart } from './box-edits.js';

/** Resolves to how many blocks changed. Neighbours do not react: a schematic's blocks have their shapes already. */
export function pasteSchematic(
  editor: BlockEditor,
  schematic: Schematic,
  at: Vec3,
  options: PasteOptions,
): Promise<number> {
  const { size, offset, blocks } = schematic;
  const corner = { x: Math.floor(at.x) + offset.x, y: Math.floor(at.y) + offset.y, z: Math.floor(at.z) + offset.z };
  const max = { x: corner.x + size.x - 1, y: corner.y + size.y - 1, z: corner.z + size.z - 1 };
  const states = schematic.palette.map(stateId);
  const carriers = carriersByChunk(schematic, corner);

  const check = ({ slot, box }: BoxPart): void => {
    for (const state of states) editor.checkAccepted({ ...box.min, state });
    editor.checkAccepted({ ...box.max, state: states[0] });
    for (const carrier of carriers.get(chunkKey(slot.x, slot.z)) ?? []) editor.checkAccepted(carrier);
  };

  const write = (chunk: Chunk, { box }: BoxPart): number => {
    let changed = 0;
    for (let y = box.min.y; y <= box.max.y; y++) {
      for (let z = box.min.z; z <= box.max.z; z++) {
        const row = ((y - corner.y) * size.z + z - corner.z) * size.x - corner.x;
        for (let x = box.min.x; x <= box.max.x; x++) {
          const state = states[blocks[row + x]];
          if ((options.skipAir && IS_AIR[state]) || stateIn(chunk, x, y, z) === state) continue;
          chunk.setState(x, y, z, state);
          chunk.setBlockEntity(x, y, z, undefined);
          changed++;
        }
      }
    }
    return changed;
  };

  return editOverTicks(editor, { min: corner, max }, check, (part) => {
    const changed = editor.changeBlocks(part.slot, (chunk) => write(chunk, part));
    for (const data of carriers.get(chunkKey(part.slot.x, part.slot.z)) ?? []) {
      editor.change(part.slot, (chunk) => chunk.setBlockEntity(data.x, data.y, data.z, data));
    }
    return changed;
  });
}

function carriersByChunk({ blockNbt }: Schematic, corner: Vec3): Map<number, BlockEntityData[]> {
  const byChunk = new Map<number, BlockEntityData[]>();
  for (const { x, y, z, nbt } of blockNbt) {
    const data = { x: corner.x + x, y: corner.y + y, z: corner.z + z, nbt: checkBlockNbt(nbt) };
    const key = chunkKey(data.x >> 4, data.z >> 4);
    if (!byChunk.get(key)?.push(data)) byChunk.set(key, [data]);
  }
  return byChunk;
}
