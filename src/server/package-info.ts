import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);

export const PACKAGE_DIR: string = dirname(require.resolve('../../package.json'));
export const VERSION: string = require('../../package.json').version;
export const API_VERSION: string = require('@froglight/api/package.json').version;
/** The versions of its dependencies, which a new plugin project takes over for its tools. */
export const TOOL_RANGES: Readonly<Record<string, string>> = require('../../package.json').dependencies;
