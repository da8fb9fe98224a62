import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** TypeScript's settings for code that the server's compiler will read. */
export const PLUGIN_COMPILER_OPTIONS = {
  target: 'es2023',
  lib: ['es2023'],
  module: 'preserve',
  moduleResolution: 'bundler',
  types: ['node'],
  strict: true,
  allowJs: true,
  isolatedModules: true,
  allowImportingTsExtensions: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
  noEmit: true,
} as const;

/** Where a package is installed, as seen from a folder. The default is the server's own. */
export function packageFolder(name: string, from?: string): string {
  const require = createRequire(from === undefined ? import.meta.url : join(from, 'package.json'));
  return dirname(require.resolve(`${name}/package.json`));
}
