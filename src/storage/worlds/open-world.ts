// Worlds without a server, for the command line and for other programs.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { OperatorError } from '../../core/operator-error.js';
import { performHere, remote } from '../../core/workers.js';
import { RemoteWorldFile, WORLD_JOB } from './remote-world-file.js';
import type { WorldJob } from './remote-world-file.js';
import { worldsAt } from './world-catalog.js';
import type { Warn } from './world-driver.js';
import type { GameDimension, WorldFile, WorldSource } from './world-file.js';

/** Does the work on the calling thread. */
export const JOB_HERE: WorldJob = remote(WORLD_JOB, performHere);

/** The world in a file, or one dimension of an Anvil folder: by default its first. */
export function sourceAt(path: string, dimension?: GameDimension): WorldSource {
  const sources = worldsAt(path);
  if (sources.length === 0) {
    if (!existsSync(path)) throw new OperatorError(`${path} does not exist.`);
    throw new OperatorError(`${path} is not a world: a .frog or .polar file, or a folder with region/ or level.dat.`);
  }
  const source = sources.find((each) => !dimension || !each.dimension || each.dimension === dimension);
  if (source) return source;
  const present = sources.map((each) => each.dimension).join(', ');
  throw new OperatorError(`${basename(path)} has no dimension ${dimension}. It has ${present}.`);
}

/** Opens any world for reading, on this thread. Close it afterwards. */
export function readWorld(source: WorldSource, warn: Warn): Promise<WorldFile> {
  return RemoteWorldFile.open(JOB_HERE, source, { mode: 'read' }, warn);
}
