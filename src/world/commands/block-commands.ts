import { arg, block as blockNamed } from '@froglight/api';
import type { BlockLike, BlockState, BlockWithNbt, Box, CommandSender, Vec3, World } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { filterFor } from '../blocks/box-edits.js';
import { checkBox } from '../checks.js';
import { Worlds } from '../worlds.js';
import { CommandSupport } from './command-support.js';
import { placeSingly } from './single-placing.js';
import type { Placing } from './single-placing.js';

/** A slip of the finger should not set the server to work for hours. */
const MOST_CHUNKS = 1024;
/** The game's own limit, for the forms that go block by block. */
const MOST_SINGLE_BLOCKS = 32_768;
const AXES = ['x', 'y', 'z'] as const;

type FillMode = 'replace' | 'keep' | 'destroy' | 'hollow' | 'outline';

/** `/setblock` and `/fill`. Both load the chunks that they need. */
@Component()
export class BlockCommands implements Feature {
  /** Set by `gameplay/`, which lies above and knows what blocks drop. */
  destroy: Placing['destroy'];

  constructor(
    private readonly commands: CommandSupport,
    private readonly worlds: Worlds,
  ) {}

  prepare(): void {
    const { commands } = this;
    const world = arg.world('world').optional();
    const [position, block] = [arg.blockPosition('position'), arg.blockWithNbt('block')];
    const setModes = arg.choice('mode', ['replace', 'keep', 'destroy']).default('replace');
    commands.register(
      'setblock',
      'setblock.about',
      [position, block, setModes, world],
      (sender, at, what, mode, named) => this.#setBlock(sender, commands.worldOf(sender, named), at, what, mode),
    );

    const [from, to] = [arg.blockPosition('from'), arg.blockPosition('to')];
    const modes = arg.choice('mode', ['replace', 'keep', 'destroy', 'hollow', 'outline']).default('replace');
    commands.register(
      'fill',
      'fill.about-replace',
      [from, to, block, arg.choice('replace', ['replace']), arg.block('filter'), world],
      (sender, min, max, what, _replace, filter, named) =>
        this.#fill(sender, commands.worldOf(sender, named), { min, max }, what, 'replace', filterOf(filter)),
    );
    commands.register('fill', 'fill.about', [from, to, block, modes, world], (sender, min, max, what, mode, named) =>
      this.#fill(
        sender,
        commands.worldOf(sender, named),
        { min, max },
        what,
        mode,
        mode === 'keep' ? 'air' : undefined,
      ),
    );
  }

  async #setBlock(sender: CommandSender, world: World, at: Vec3, block: BlockWithNbt, mode: FillMode): Promise<void> {
    const box = { min: at, max: at };
    this.#checkWritable(world, box);
    if ((await this.#placeSingly(world, box, block, mode, undefined)) === 0)
      throw this.commands.error('setblock.unchanged');
    this.commands.tell(sender, 'setblock.changed', { position: `${at.x}, ${at.y}, ${at.z}` });
  }

  async #fill(
    sender: CommandSender,
    world: World,
    corners: Box,
    block: BlockWithNbt,
    mode: FillMode,
    replace: BlockLike | undefined,
  ): Promise<void> {
    const box = checkBox(corners);
    this.#checkWritable(world, box);
    const chunks = ((box.max.x >> 4) - (box.min.x >> 4) + 1) * ((box.max.z >> 4) - (box.min.z >> 4) + 1);
    if (chunks > MOST_CHUNKS)
      throw this.commands.error('fill.too-large', { chunks: String(chunks), most: String(MOST_CHUNKS) });
    const count = await (block.nbt || mode === 'destroy'
      ? this.#placeSingly(world, box, block, mode, replace)
      : fillInBulk(world, box, block.state, mode, replace));
    if (count === 0) throw this.commands.error('fill.unchanged');
    this.commands.tell(sender, 'fill.filled', { count });
  }

  #placeSingly(
    world: World,
    box: Box,
    block: BlockWithNbt,
    mode: FillMode,
    replace: BlockLike | undefined,
  ): Promise<number> {
    const blocks = AXES.reduce((product, axis) => product * (box.max[axis] - box.min[axis] + 1), 1);
    if (blocks > MOST_SINGLE_BLOCKS)
      throw this.commands.error('fill.too-many', { blocks: String(blocks), most: String(MOST_SINGLE_BLOCKS) });
    const filter = filterFor(replace);
    const choose: Placing['choose'] = (at, present) => {
      if (mode === 'keep') return present.isAir ? block : undefined;
      if (filter && !filter(stateId(present))) return undefined;
      const atSide = AXES.some((axis) => at[axis] === box.min[axis] || at[axis] === box.max[axis]);
      if (atSide || (mode !== 'hollow' && mode !== 'outline')) return block;
      return mode === 'hollow' ? { state: blockNamed('air'), nbt: undefined } : undefined;
    };
    return placeSingly(this.worlds.of(world), box, { choose, destroy: mode === 'destroy' ? this.destroy : undefined });
  }

  #checkWritable(world: World, box: Box): void {
    if (world.gameplay.readOnly) throw this.commands.error('world.read-only', { world: world.name });
    this.worlds.of(world).editor.checkInside(box);
  }
}

async function fillInBulk(
  world: World,
  box: Box,
  state: BlockState,
  mode: FillMode,
  replace: BlockLike | undefined,
): Promise<number> {
  const inside = mode === 'hollow' || mode === 'outline' ? insideOf(box) : undefined;
  let count = 0;
  for (const part of inside ? shellOf(box) : [box]) count += await world.fillAsync(part, state, { replace });
  if (inside && mode === 'hollow') count += await world.fillAsync(inside, 'air');
  return count;
}

/** A block in its default state was most likely typed by its bare name, which matches every state. */
function filterOf(state: BlockState): BlockLike {
  return state === blockNamed(state.name) ? state.name : state;
}

function insideOf({ min, max }: Box): Box | undefined {
  if (max.x - min.x < 2 || max.y - min.y < 2 || max.z - min.z < 2) return undefined;
  return { min: { x: min.x + 1, y: min.y + 1, z: min.z + 1 }, max: { x: max.x - 1, y: max.y - 1, z: max.z - 1 } };
}

/** The six sides. Where they overlap, the second changes nothing and counts nothing. */
function shellOf({ min, max }: Box): Box[] {
  return AXES.flatMap((axis) => [
    { min, max: { ...max, [axis]: min[axis] } },
    { min: { ...min, [axis]: max[axis] }, max },
  ]);
}
