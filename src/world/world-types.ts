import type { World, WorldType } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { Scope } from '../core/scope.js';
import type { ChunkData } from '../data/chunk-data.js';
import { checkChunkPosition, checkFunction } from './checks.js';
import { finishDraft, startDraft } from './chunks/chunk-draft.js';
import { fillChunkBiome } from './chunks/chunk-fill.js';
import { forEachDifference } from './chunks/sections.js';
import type { GameWorld } from './game-world.js';
import { untilDisabled } from './plugin-calls.js';
import type { BoundWorldType } from './providers.js';
import type { WorldContext } from './world-context.js';

export function bindWorldType(context: WorldContext, scope: Scope, name: string, type: WorldType): BoundWorldType {
  checkFunction("A world type's getBlock", type?.getBlock);
  const work = `world type ${name}`;
  const build = untilDisabled(scope, work, (world: World, x: number, z: number) => ask(context, type, world, x, z));
  return {
    build: (world, x, z) => context.budget.run(() => build(world, x, z)),
    setBlock: type.setBlock && scope.guard({ kind: 'callback', name: work }, type.setBlock.bind(type)),
  };
}

function ask({ biomes }: WorldContext, type: WorldType, world: World, chunkX: number, chunkZ: number): ChunkData {
  const { minY, height } = world.dimension;
  const draft = startDraft(chunkX, chunkZ, world.dimension);
  const lowest = Math.max(minY, Math.floor(type.minY ?? minY));
  const highest = Math.min(minY + height - 1, type.maxY ?? Infinity);
  for (let x = chunkX * 16; x < chunkX * 16 + 16; x++) {
    for (let z = chunkZ * 16; z < chunkZ * 16 + 16; z++) {
      for (let y = lowest; y <= highest; y++) {
        const block = type.getBlock(world, x, y, z);
        if (block !== undefined) draft.setState(x, y, z, stateId(block));
      }
      if (!type.getBiome || (x & 3) !== 0 || (z & 3) !== 0) continue;
      const column = { min: { x, y: minY, z }, max: { x, y: minY + height - 1, z } };
      fillChunkBiome(draft, column, biomes.resolve(type.getBiome(world, x, z)));
    }
  }
  return finishDraft(draft);
}

export async function refreshChunk(world: GameWorld, chunkX: number, chunkZ: number): Promise<void> {
  checkChunkPosition(chunkX, chunkZ);
  const { store, editor } = world;
  if (store.type === undefined) throw new Error(`The world "${world.name}" has no world type to ask.`);
  // What is on its way may have been asked for before the answers changed.
  await store.chunks.find(chunkX, chunkZ)?.loading;
  if (!store.chunks.at(chunkX, chunkZ)) return;
  const fresh = await editor.context.providers.types.require(store.type).build(store.typedWorld!, chunkX, chunkZ);
  const slot = store.chunks.at(chunkX, chunkZ);
  if (!slot) return;
  const edit = (chunk: NonNullable<typeof slot.chunk>): number => {
    let changed = 0;
    fresh.sections.forEach(({ blocks }, index) => {
      const before = changed;
      forEachDifference(chunk.sections[index].blocks, blocks, () => changed++);
      if (changed > before) chunk.replaceBlocks(index, blocks);
    });
    return changed;
  };
  editor.changeBlocks(slot, edit, true);
}
