import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Block, Entity, Item, Particle } from 'minecraft-data';
import type { ProtocolDefinitions } from '../wire/definitions.js';

/** NBT as minecraft-data spells it in JSON. */
export interface TypedNbt {
  readonly type: string;
  readonly value: unknown;
}

interface Files {
  attributes: { resource: string }[];
  blocks: Block[];
  items: Item[];
  entities: Entity[];
  particles: Particle[];
  protocol: ProtocolDefinitions;
  loginPacket: { dimensionCodec: Record<string, { entries: { key: string; value: TypedNbt }[] }> };
}

/**
 * One file of minecraft-data, freshly parsed. Going through its `require` would keep every file for ever, and share
 * the objects with whoever else in the process uses them.
 */
export function readGameData<K extends keyof Files>(version: string, file: K): Files[K] {
  const folder = join(dirname(createRequire(import.meta.url).resolve('minecraft-data')), 'minecraft-data', 'data');
  const paths = JSON.parse(readFileSync(join(folder, 'dataPaths.json'), 'utf8')).pc[version];
  return JSON.parse(readFileSync(join(folder, paths[file], `${file}.json`), 'utf8'));
}
