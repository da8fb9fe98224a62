import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packageFolder } from '../../src/plugins/editor/type-settings.js';

/** What TypeScript finds wrong with the project in a folder, as an editor would show it. */
export function typeErrorsIn(folder) {
  const tsc = join(packageFolder('typescript'), 'bin', 'tsc');
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, encoding: 'utf8' });
  return (stdout + stderr).split('\n').filter((line) => /^\S/.test(line));
}
