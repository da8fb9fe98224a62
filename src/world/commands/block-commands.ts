import { arg, block as blockNamed } from '@froglight/api';
import type { BlockLike, BlockState, Box, CommandSender, Vec3, World } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { checkBox } from '../checks.js';
import { Worlds } from '../worlds.js';
import { CommandSupport } from './command-support.js';

/** A slip of the finger should not set the server to work for hours. */
const MOST_CHUNKS = 1024;

type FillMode = 'replace' | 'keep' | 'hollow' | 'outline';

/** `/setblock` and `/fill`. Both load the chunks that they need. */
@Component()
export class BlockCommands implements Feature {
  constructor(
    private readonly commands: CommandSupport,
    private readonly worlds: Worlds,
  ) {}

  prepare(): void {
    const { commands } = this;
    const world = arg.world('world').optional();
    const [position, block] = [arg.blockPosition('position'), arg.block('block')];
    const keeping = arg.choice('mode', ['replace', 'keep']).default('replace');
    commands.register(
      'setblock',
      'setblock.about',
      [position, block, keeping, world],
      (sender, at, state, mode, named) =>
        this.#setBlock(sender, commands.worldOf(sender, named), at, state, mode === 'keep'),
    );

    const [from, to] = [arg.blockPosition('from'), arg.blockPosition('to')];
    const modes = arg.choice('mode', ['replace', 'keep', 'hollow', 'outline']).default('replace');
    commands.register(
      'fill',
      'fill.about-replace',
      [from, to, block, arg.choice('replace', ['replace']), arg.block('filter'), world],
      (sender, min, max, state, _replace, filter, named) =>
        this.#fill(sender, commands.worldOf(sender, named), { min, max }, state, 'replace', filterOf(filter)),
    );
    commands.register('fill', 'fill.about', [from, to, block, modes, world], (sender, min, max, state, mode, named) =>
      this.#fill(
        sender,
        commands.worldOf(sender, named),
        { min, max },
        state,
        mode,
        mode === 'keep' ? 'air' : undefined,
      ),
    );
  }

  async #setBlock(sender: CommandSender, world: World, at: Vec3, state: BlockState, keep: boolean): Promise<void> {
    const { x, y, z } = at;
    this.#checkWritable(world, { min: at, max: at });
    await world.loadChunk(x >> 4, z >> 4);
    const present = world.getBlock(x, y, z);
    if (present === state || (keep && !present.isAir)) throw this.commands.error('setblock.unchanged');
    world.setBlock(x, y, z, state);
    this.commands.tell(sender, 'setblock.changed', { position: `${x}, ${y}, ${z}` });
  }

  async #fill(
    sender: CommandSender,
    world: World,
    corners: Box,
    state: BlockState,
    mode: FillMode,
    replace: BlockLike | undefined,
  ): Promise<void> {
    const box = checkBox(corners);
    this.#checkWritable(world, box);
    const chunks = ((box.max.x >> 4) - (box.min.x >> 4) + 1) * ((box.max.z >> 4) - (box.min.z >> 4) + 1);
    if (chunks > MOST_CHUNKS)
      throw this.commands.error('fill.too-large', { chunks: String(chunks), most: String(MOST_CHUNKS) });
    const inside = mode === 'hollow' || mode === 'outline' ? insideOf(box) : undefined;
    let count = 0;
    for (const part of inside ? shellOf(box) : [box]) count += await world.fillAsync(part, state, { replace });
    if (inside && mode === 'hollow') count += await world.fillAsync(inside, 'air');
    if (count === 0) throw this.commands.error('fill.unchanged');
    this.commands.tell(sender, 'fill.filled', { count });
  }

  #checkWritable(world: World, box: Box): void {
    if (world.gameplay.readOnly) throw this.commands.error('world.read-only', { world: world.name });
    this.worlds.of(world).editor.checkInside(box);
  }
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
  return (['x', 'y', 'z'] as const).flatMap((axis) => [
    { min, max: { ...max, [axis]: min[axis] } },
    { min: { ...min, [axis]: max[axis] }, max },
  ]);
}
