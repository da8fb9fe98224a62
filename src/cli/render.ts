import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import type { RenderOptions } from '../server/render-world.js';
import { ProgressBar } from './progress-bar.js';
import { dimensionOption, radiusOption } from './world-options.js';

function parseScale(text: string): number {
  const power = Math.log2(Number(text));
  if (Number.isInteger(power) && power >= -8 && power <= 4) return Number(text);
  throw new InvalidArgumentError('It is a power of two up to 16, such as 0.25, 1 or 4.');
}

async function render(world: string, output: string, options: RenderOptions): Promise<void> {
  const { renderWorld } = await import('../server/render-world.js');
  const bar = new ProgressBar('chunks');
  const onProgress = (done: number, total: number): void => bar.update(done, total);
  const { width, height, scale, corner, damaged, warnings } = await renderWorld(world, output, {
    ...options,
    onProgress,
  });
  for (const line of [...warnings, ...damaged]) console.error(line);
  console.log(`Wrote ${output}: ${width} by ${height} pixels at scale ${scale}, from x ${corner.x}, z ${corner.z}.`);
  if (damaged.length === 0) return;
  console.error('What cannot be read was left out.');
  process.exitCode = 1;
}

export function addRenderCommand(program: Command): void {
  program
    .command('render')
    .description('draw a world from above: a .frog file, a .polar file or an Anvil folder')
    .argument('<world>', 'the world to read, which is not changed')
    .argument('<out.png>', 'the picture to write')
    .option(
      '--scale <pixels>',
      'pixels a block, as a power of two; by default 1, or less for a large world',
      parseScale,
    )
    .addOption(radiusOption())
    .addOption(dimensionOption())
    .action(render);
}
