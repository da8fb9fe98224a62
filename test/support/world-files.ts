import { createHash } from 'node:crypto';
import { chmodSync, cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { stateById, stateId } from '@froglight/api/host';
import { JOB_HERE, sourceAt } from '../../src/storage/worlds/open-world.js';
import { RemoteWorldFile } from '../../src/storage/worlds/remote-world-file.js';
import { cellAt, EMPTY_SECTION, paletteOf, stateAt } from '../../src/storage/worlds/sections.js';
import { formatOf } from '../../src/storage/worlds/world-catalog.js';
import { sharedPath } from './shared-material.js';
import { temporaryFolder } from './temporary-folder.js';

/** A writable copy of a sample world, such as `anvil/village-1.20.4`. */
export function copyOfSample(sample, folder = temporaryFolder(), name = basename(sample)) {
  const path = join(folder, name);
  cpSync(sharedPath(`samples/${sample}`), path, { recursive: true });
  const inside = statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : [];
  for (const file of ['', ...inside]) chmodSync(join(path, file), 0o755);
  return path;
}

/** A hash for each file below a folder. */
export function hashesIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).isFile());
  const hash = (file) =>
    createHash('sha1')
      .update(readFileSync(join(folder, file)))
      .digest('hex');
  return Object.fromEntries(files.map((file) => [file.replaceAll('\\', '/'), hash(file)]));
}

export function openWorld(path, { mode = 'write', warnings = [], dimension } = {}) {
  return RemoteWorldFile.open(JOB_HERE, sourceAt(path, dimension), { mode }, (warning) => warnings.push(warning));
}

export function createWorld(path, metadata = {}) {
  const source = { name: basename(path), format: formatOf(path), path };
  return RemoteWorldFile.open(JOB_HERE, source, { mode: 'create', metadata }, () => {});
}

/** Opens a world, does something with it, and closes it. */
export async function withWorld(path, use, options) {
  const file = await openWorld(path, options);
  try {
    return await use(file);
  } finally {
    await file.close();
  }
}

export function emptyChunk(x, z) {
  const sections = Array.from({ length: 24 }, () => EMPTY_SECTION);
  return { x, z, minSection: -4, sections, lit: true, blockEntities: [], attachments: new Map() };
}

/** x and z count within the chunk, here and below. */
export function withBlock(chunk, x, y, z, block, nbt) {
  const index = (y >> 4) - chunk.minSection;
  const changed = ((y & 15) << 8) | (z << 4) | x;
  const section = chunk.sections[index];
  const blocks = paletteOf(4096, (cell) => (cell === changed ? stateId(block) : cellAt(section.blocks, cell)));
  const added = nbt ? [{ x: chunk.x * 16 + x, y, z: chunk.z * 16 + z, nbt }] : [];
  const sections = chunk.sections.with(index, { ...section, blocks });
  return { ...chunk, sections, blockEntities: [...chunk.blockEntities, ...added] };
}

export function blockIn(chunk, x, y, z) {
  return String(stateById(stateAt(chunk, { x, y, z })));
}
