import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import type { ConvertOptions } from '../storage/worlds/convert-world.js';
import { ProgressBar } from './progress-bar.js';

function parseRadius(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It is a number of chunks: 0 or more.');
  return Number(text);
}

async function convert(input: string, output: string, options: ConvertOptions): Promise<void> {
  const { convertWorld } = await import('../storage/worlds/convert-world.js');
  const bar = new ProgressBar('chunks');
  const onProgress = (done: number, total: number): void => bar.update(done, total);
  const { chunks, damaged, warnings } = await convertWorld(input, output, { ...options, onProgress });
  for (const line of [...warnings, ...damaged]) console.error(line);
  console.log(`Wrote ${chunks} ${chunks === 1 ? 'chunk' : 'chunks'} to ${output}.`);
  if (damaged.length === 0) return;
  console.error('What cannot be read was left out.');
  process.exitCode = 1;
}

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description('copy a world into another format: a .frog file, a .polar file or an Anvil folder, by name')
    .argument('<in>', 'the world to read, which is not changed')
    .argument('<out>', 'the world to write')
    .option('--radius <chunks>', 'take only this many chunks in each direction from the spawn', parseRadius)
    .addOption(
      new Option('--dimension <name>', 'which dimension of an Anvil folder to take').choices([
        'overworld',
        'the_nether',
        'the_end',
      ]),
    )
    .option('--overwrite', 'replace a world that is there already')
    .action(convert);
}
