import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { OperatorError } from '../../core/operator-error.js';
import type { GameDimension, WorldFormat, WorldSource } from './world-file.js';

const CLASSIC_FOLDERS: Record<GameDimension, string> = { overworld: '', the_nether: 'DIM-1', the_end: 'DIM1' };
const SUFFIXES: Record<GameDimension, string> = { overworld: '', the_nether: '_nether', the_end: '_the_end' };
const PRECEDENCE: readonly WorldFormat[] = ['frog', 'polar', 'anvil'];
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

export const GAME_DIMENSIONS = Object.keys(SUFFIXES) as readonly GameDimension[];

/** Throws unless the name can be that of a new file in `worlds/` on every system. */
export function checkWorldName(name: string): void {
  const legal = typeof name === 'string' && /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,63}$/u.test(name);
  if (legal && !name.endsWith('.') && !RESERVED_ON_WINDOWS.test(name)) return;
  throw new OperatorError(
    `${JSON.stringify(name)} cannot be the name of a world. Use up to 64 letters, digits, "_", "-" and inner dots.`,
  );
}

export function formatOf(path: string): WorldFormat {
  const extension = extname(path).toLowerCase();
  if (extension === '.frog') return 'frog';
  return extension === '.polar' ? 'polar' : 'anvil';
}

/** The folder that holds a dimension's `region/`, or would. What exists decides, whatever the world's version. */
export function dimensionFolder(root: string, dimension: GameDimension): string {
  const classic = join(root, CLASSIC_FOLDERS[dimension]);
  const modern = join(root, 'dimensions', 'minecraft', dimension);
  if (existsSync(join(modern, 'region'))) return modern;
  return existsSync(join(classic, 'region')) || !existsSync(join(root, 'dimensions', 'minecraft')) ? classic : modern;
}

/** The worlds in one file or Anvil folder: none if it is neither. */
export function worldsAt(location: string): WorldSource[] {
  const path = resolve(location);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return anvilWorldsAt(path);
  const format = formatOf(path);
  return stats && format !== 'anvil' ? [{ name: basename(path, extname(path)), format, path }] : [];
}

function anvilWorldsAt(path: string): WorldSource[] {
  const name = basename(path);
  const dimensions = GAME_DIMENSIONS.filter((each) => existsSync(join(dimensionFolder(path, each), 'region')));
  if (dimensions.length === 0 && existsSync(join(path, 'level.dat'))) dimensions.push('overworld');
  return dimensions.map((dimension) => {
    // Bukkit keeps a dimension in a folder of its own, which has the suffix already.
    const named = dimensions.length === 1 && name.endsWith(SUFFIXES[dimension]);
    return { name: named ? name : name + SUFFIXES[dimension], format: 'anvil', path, dimension };
  });
}

/** The worlds in a folder, one for each name, with a warning for each that is passed over. */
export function findWorlds(folder: string): { worlds: WorldSource[]; warnings: string[] } {
  const warnings: string[] = [];
  const found: WorldSource[] = [];
  for (const entry of existsSync(folder) ? readdirSync(folder).sort() : []) {
    if (entry.startsWith('.')) continue;
    const sources = worldsAt(join(folder, entry));
    found.push(...sources);
    if (sources.length > 0) continue;
    if (entry.endsWith('.zip')) warnings.push(`worlds/${entry} is an archive. Unpack it to play in it.`);
    for (const inner of worldFoldersIn(join(folder, entry)))
      warnings.push(`worlds/${entry}/${inner} is one folder too deep to be loaded. Move it to worlds/${inner}.`);
  }
  const rank = ({ format, name, path }: WorldSource): number =>
    PRECEDENCE.indexOf(format) + Number(format === 'anvil' && basename(path) !== name);
  const byName = new Map<string, WorldSource>();
  for (const source of found.sort((a, b) => rank(a) - rank(b))) {
    const winner = byName.get(source.name);
    if (!winner) byName.set(source.name, source);
    else {
      const [used, ignored] = [winner, source].map(({ path }) => `worlds/${basename(path)}`);
      warnings.push(
        `${used} and ${ignored} both give the world "${source.name}". ${used} is used. To load ${ignored}, rename one of them.`,
      );
    }
  }
  return { worlds: [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1)), warnings };
}

/** The names of the Anvil worlds that lie directly in a folder. */
export function worldFoldersIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  try {
    return readdirSync(folder).filter(
      (entry) => formatOf(entry) === 'anvil' && worldsAt(join(folder, entry)).length > 0,
    );
  } catch {
    // This only feeds hints, so a folder that cannot be read, such as lost+found, is of no interest.
    return [];
  }
}
