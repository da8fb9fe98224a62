// Runs on the worker threads of plugins' generators and populators.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import * as api from '@froglight/api';
import type { ModuleScript } from '../core/module-compiler.js';
import type { ChunkData } from '../data/chunk-data.js';
import { BiomeNames } from '../world/biome-names.js';
import type { TerrainRequest } from '../world/providers.js';
import { DraftWriter } from './draft-writer.js';
import { RecordingWriter } from './recording-writer.js';
import type { WritesByChunk } from './recording-writer.js';

/** Which module a call is for, and how long it may take. */
export interface Allowance {
  readonly filename: string;
  readonly seconds: number;
}

type Exported = Partial<api.ChunkGenerator & api.Populator>;

const FUEL = 100_000;

/** Every loop in compiled code burns fuel, and calls `check` when there is none left. */
class Deadline {
  fuel = FUEL;
  #seconds = 0;
  #until = Infinity;

  start(seconds: number): void {
    this.#seconds = seconds;
    this.#until = performance.now() + seconds * 1000;
  }

  check(): void {
    // It stays out of fuel, so that a loop which catches this error does not go on.
    if (performance.now() > this.#until) {
      throw Object.assign(new Error(`It was still in a loop after ${this.#seconds} s.`), { stuck: true });
    }
    this.fuel = FUEL;
  }
}

/** A thread has one. The test kit runs them all on its own thread. */
const loaded = new Map<string, { readonly exported: Exported; readonly deadline: Deadline }>();

/** Lets the caller tell the time that a thread takes to start from the time that a plugin takes. */
export function ready(): void {}

export function load({ code, filename, entry }: ModuleScript, seconds: number): void {
  const nodeRequire = createRequire(entry);
  const require = (id: string): unknown => {
    if (id.startsWith('plugin:')) throw new Error(`A module on a worker thread cannot import "${id}".`);
    return id === '@froglight/api' ? { ...api, __esModule: true } : nodeRequire(id);
  };
  const module: { exports: Exported & { default?: Exported } } = { exports: {} };
  const deadline = new Deadline();
  deadline.start(seconds);
  const parameters = ['module', 'exports', 'require', '__filename', '__dirname', 'loops'];
  const run = compileFunction(code, parameters, { filename, lineOffset: -1 });
  run(module, module.exports, require, entry, dirname(entry), deadline);
  loaded.set(filename, { exported: module.exports.default ?? module.exports, deadline });
}

export function unload(filename: string): void {
  loaded.delete(filename);
}

function begin({ filename, seconds }: Allowance, method: keyof Exported): Required<Exported> {
  const { exported, deadline } = loaded.get(filename)!;
  if (typeof exported[method] !== 'function') {
    throw new TypeError(`The default export of its module must be an object with a ${method}(chunk) method.`);
  }
  deadline.start(seconds);
  return exported as Required<Exported>;
}

export async function generate(allowance: Allowance, request: TerrainRequest, custom: string[]): Promise<ChunkData> {
  const biomes = new BiomeNames();
  for (const name of custom) biomes.custom.set(name, '');
  const writer = new DraftWriter(request, (biome) => biomes.resolve(biome));
  await begin(allowance, 'generate').generate(writer);
  return writer.finish();
}

export async function populate(
  allowance: Allowance,
  request: TerrainRequest,
  generated: ChunkData,
  reach: number,
): Promise<WritesByChunk> {
  const writer = new RecordingWriter(request, generated, reach);
  await begin(allowance, 'populate').populate(writer);
  return writer.writes;
}
