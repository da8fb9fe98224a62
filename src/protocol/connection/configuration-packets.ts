import type { Dialect } from '../dialect.js';
import type { SupportedVersion } from '../versions.js';
import { ByteWriter } from '../wire/byte-writer.js';
import { withNamespace } from '../wire/identifier.js';
import type { Wire } from '../wire/wire.js';

const BRAND = 'Froglight';

export function greetingPackets({ releases }: SupportedVersion, wire: Wire): Buffer[] {
  const brand = { channel: 'minecraft:brand', data: new ByteWriter().string(BRAND).finish() };
  const packs = releases.map((version) => ({ namespace: 'minecraft', id: 'core', version }));
  return [
    wire.packet('configuration', 'custom_payload', brand),
    wire.packet('configuration', 'feature_flags', { features: ['minecraft:vanilla'] }),
    wire.packet('configuration', 'select_known_packs', { packs }),
  ];
}

export function registryPackets(hasCorePack: boolean, { wire, tables, registries }: Dialect): Buffer[] {
  const tags = tables.tags.map(({ registry, tags: members }) => ({
    tagType: withNamespace(registry),
    tags: Object.entries(members).map(([name, entries]) => ({ tagName: withNamespace(name), entries })),
  }));
  return [
    ...registries.packets(hasCorePack).map((fields) => wire.packet('configuration', 'registry_data', fields)),
    wire.packet('configuration', 'tags', { tags }),
    wire.packet('configuration', 'finish_configuration', {}),
  ];
}
