// Whose head a skull is: `SkullOwner` until 1.20.4, and `profile` since.
import { nbt } from '@froglight/api';
import type { NbtValue } from '@froglight/api';
import { DATA_VERSION } from './data-versions.js';
import { compoundsIn, defined } from './nbt-edits.js';

/** The game drops a whole profile whose name is not one that a player could have. */
function legalName(name: NbtValue | undefined): string | undefined {
  return typeof name === 'string' && /^[!-~]{1,16}$/.test(name) ? name : undefined;
}

function uuidAsInts(id: NbtValue | undefined): Int32Array | undefined {
  if (id instanceof Int32Array) return id.length === 4 ? id : undefined;
  const hex = nbt.asString(id)?.replaceAll('-', '') ?? '';
  return /^[\da-f]{32}$/i.test(hex) ? Int32Array.from(hex.match(/.{8}/g)!, (part) => parseInt(part, 16)) : undefined;
}

function uuidAsText(id: Int32Array): string {
  const hex = Array.from(id, (part) => (part >>> 0).toString(16).padStart(8, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function profileFromOwner(owner: NbtValue): NbtValue {
  const { Name, Id, Properties } = nbt.asCompound(owner) ?? { Name: owner };
  const properties = Object.entries(nbt.asCompound(Properties) ?? {}).flatMap(([name, values]) =>
    compoundsIn(values).map(({ Value = '', Signature }) => defined({ name, value: Value, signature: Signature })),
  );
  return defined({ name: legalName(Name), id: uuidAsInts(Id), properties: properties.length ? properties : undefined });
}

export function profileToOwner(profile: NbtValue, dataVersion: number): NbtValue {
  const { name, id, properties } = nbt.asCompound(profile) ?? { name: profile };
  const grouped = new Map<string, NbtValue[]>();
  for (const { name: key, value, signature } of compoundsIn(properties))
    grouped.set(String(key), [...(grouped.get(String(key)) ?? []), defined({ Value: value, Signature: signature })]);
  const uuid = uuidAsInts(id);
  return defined({
    Name: name,
    Id: uuid && dataVersion < DATA_VERSION.v1_16 ? uuidAsText(uuid) : uuid,
    Properties: grouped.size > 0 ? Object.fromEntries(grouped) : undefined,
  });
}
