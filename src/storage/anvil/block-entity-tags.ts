import { isDeepStrictEqual } from 'node:util';
import type { NbtCompound, NbtValue } from '@froglight/api';
import type { ChunkData } from '../../data/chunk-data.js';
import { blockEntityIdOf } from '../versions/block-entity-ids.js';
import { downgradeBlockNbt } from '../versions/block-nbt.js';
import { blockEntityToNbt } from '../worlds/chunk-nbt.js';
import { changedBlocks, stateAt } from '../worlds/sections.js';
import { upgradedBlockEntity } from './anvil-reader.js';

export interface BlockEntityTags {
  readonly forGame: NbtCompound[];
  /** The NBT of blocks that have no block entity in the game, which would log an error for each. */
  readonly loose: NbtCompound[];
}

function keyOf({ x, y, z }: Partial<Record<'x' | 'y' | 'z', NbtValue>>): string {
  return [x, y, z].join();
}

/** A chunk's block NBT in a version's form. What is unchanged keeps the very tags that it was stored with. */
export function blockEntityTags(
  chunk: ChunkData,
  before: ChunkData | undefined,
  storedTags: readonly NbtCompound[],
  { dataVersion, addsBlockEntities }: { readonly dataVersion: number; readonly addsBlockEntities: boolean },
): BlockEntityTags {
  const stored = new Map(storedTags.map((tag) => [keyOf(tag), tag]));
  const tags: BlockEntityTags = { forGame: [], loose: [] };
  for (const entity of chunk.blockEntities) {
    const old = stored.get(keyOf(entity));
    const upgraded = old && upgradedBlockEntity(old, dataVersion);
    const state = stateAt(chunk, entity);
    const sameBlock = before !== undefined && stateAt(before, entity) === state;
    const id = blockEntityIdOf(state) ?? entity.id ?? (sameBlock ? upgraded?.id : undefined);
    const unchanged = old && upgraded?.id === id && isDeepStrictEqual(upgraded?.nbt, entity.nbt);
    const tag = unchanged
      ? old
      : blockEntityToNbt({ ...entity, id, nbt: downgradeBlockNbt(id ?? '', entity.nbt, dataVersion, old) });
    (id === undefined ? tags.loose : tags.forGame).push(tag);
  }
  if (!addsBlockEntities) return tags;
  // The game shows no chest or bed that lacks its block entity.
  const present = new Set(chunk.blockEntities.map(keyOf));
  for (const { state, ...position } of changedBlocks(chunk, before, (each) => blockEntityIdOf(each) !== undefined))
    if (!present.has(keyOf(position))) tags.forGame.push({ id: blockEntityIdOf(state), ...position });
  return tags;
}
