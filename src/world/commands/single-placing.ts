import type { BlockState, BlockWithNbt, Box, Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { editOverTicks } from '../blocks/box-edits.js';
import type { BoxPart } from '../blocks/box-edits.js';
import { checkBlockNbt } from '../checks.js';
import type { GameWorld } from '../game-world.js';

/** What a command does at each position of a box. */
export interface Placing {
  /** The block that goes at a position, or nothing to leave it alone. */
  choose(position: Vec3, present: BlockState): BlockWithNbt | undefined;
  /** Takes away a block that is not air, before the new one is set. */
  readonly destroy?: (world: GameWorld, position: Vec3) => void;
}

/** From the top down, so that a plant is met before the ground that it would fall without. */
function* positionsIn({ min, max }: Box): Generator<Vec3> {
  for (let y = max.y; y >= min.y; y--)
    for (let x = min.x; x <= max.x; x++) for (let z = min.z; z <= max.z; z++) yield { x, y, z };
}

/** Sets blocks one by one, which unlike a fill can give them NBT and break the old ones. Counts those it changed. */
export function placeSingly(world: GameWorld, box: Box, { choose, destroy }: Placing): Promise<number> {
  const blockAt = ({ x, y, z }: Vec3): BlockState => world.getBlock(x, y, z);
  const changesIn = (part: BoxPart): (BlockWithNbt & { position: Vec3 })[] =>
    [...positionsIn(part.box)].flatMap((position) => {
      const present = blockAt(position);
      const chosen = choose(position, present);
      const changes = chosen && (chosen.state !== present || chosen.nbt || (destroy && !present.isAir));
      return changes ? [{ position, ...chosen }] : [];
    });

  // Nothing may be broken for a block that the world will then not take.
  function check(part: BoxPart): void {
    const changes = changesIn(part);
    for (const nbt of new Set(changes.map((change) => change.nbt))) if (nbt) checkBlockNbt(nbt);
    for (const { position, state, nbt } of changes)
      world.editor.checkAccepted({ ...position, state: stateId(state), nbt });
  }

  function edit(part: BoxPart): number {
    const changes = changesIn(part);
    for (const { position } of changes) if (!blockAt(position).isAir) destroy?.(world, position);
    for (const { position, state, nbt } of changes.toReversed())
      world.setBlock(position.x, position.y, position.z, state, { nbt });
    return changes.length;
  }

  return editOverTicks(world.editor, box, check, edit);
}
