import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const RIVALS = { 'flying-squid': '1.12.0', 'prismarine-provider-anvil': '^2' };

/** A `require` for the packages that we measure against. They are installed on first use, outside the project. */
export function requireRival(): NodeJS.Require {
  const folder = join(tmpdir(), `froglight-bench-rivals-${process.getuid?.() ?? 'user'}`);
  if (!existsSync(join(folder, 'node_modules', '.package-lock.json'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: RIVALS }));
    execSync('npm install --ignore-scripts --no-audit --no-fund --loglevel=error', { cwd: folder, stdio: 'inherit' });
  }
  return createRequire(join(folder, 'package.json'));
}
