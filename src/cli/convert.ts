import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { OperatorError } from '../core/operator-error.js';
import type { ConvertOptions } from '../storage/worlds/convert-world.js';
import { ProgressBar } from './progress-bar.js';
import { dimensionOption, radiusOption } from './world-options.js';

/** Whether a world lies in the `worlds/` of a server that is running. */
async function isServed(world: string): Promise<boolean> {
  if (!existsSync(world)) return false;
  const folders = [resolve(world), realpathSync(world)].map(dirname).filter((folder) => basename(folder) === 'worlds');
  if (folders.length === 0) return false;
  const { LOCK_FILES } = await import('../storage/lock/folder-lock.js');
  const { acquire, release } = await import('../storage/lock/lock-file.js');
  return folders.some((folder) => {
    const lock = join(dirname(folder), 'data', LOCK_FILES[0]);
    try {
      return existsSync(lock) && !acquire(lock);
    } catch {
      // A folder that we may only read, such as a backup.
      return false;
    } finally {
      release(lock);
    }
  });
}

async function convert(input: string, output: string, options: ConvertOptions): Promise<void> {
  const ending = /[^/\\](\.[a-z]+)$/i.exec(output)?.[1];
  if (ending && !/^\.(frog|polar)$/i.test(ending)) {
    throw new OperatorError(
      `Worlds are written as .frog, .polar or an Anvil folder, not as ${ending}. For a folder, write ${output}/`,
    );
  }
  if (options.overwrite && (await isServed(output)))
    throw new OperatorError(`${output} belongs to a server that is running. Stop it first, or choose another name.`);
  if (await isServed(input))
    console.error(`${input} belongs to a server that is running. What that has not saved yet is not converted.`);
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
    .addOption(radiusOption())
    .addOption(dimensionOption())
    .option('--overwrite', 'replace a world that is there already')
    .action(convert);
}
