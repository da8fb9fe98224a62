/** A type in protodef's language: a name, or a kind with its options. */
export type TypeDefinition = string | readonly [kind: string, options: unknown];

export type TypeDefinitions = Record<string, TypeDefinition>;

export interface Field {
  name: string;
  type: TypeDefinition;
}

export interface Mapper {
  type: TypeDefinition;
  mappings: Record<string, string>;
}

export interface Switch {
  fields: TypeDefinitions;
}

export type Direction = 'toClient' | 'toServer';

/** The part of minecraft-data's `protocol.json` that we use. */
export interface ProtocolDefinitions {
  types: TypeDefinitions;
  configuration: Record<Direction, { types: TypeDefinitions }>;
  play: Record<Direction, { types: TypeDefinitions }>;
}

export function optionsOf<T>(type: TypeDefinition): T {
  return type[1] as T;
}

export function fieldOf(container: TypeDefinition, name: string): Field {
  const field = optionsOf<Field[]>(container).find((candidate) => candidate.name === name);
  if (!field) throw new Error(`minecraft-data no longer has the field "${name}".`);
  return field;
}

/** The branches of the switch in a container's field. */
export function branchesOf(container: TypeDefinition, name: string): TypeDefinitions {
  return optionsOf<Switch>(fieldOf(container, name).type).fields;
}

/** A mapper's names, each at the position of its id. */
export function namesOf(mapper: TypeDefinition): string[] {
  const names: string[] = [];
  for (const [id, name] of Object.entries(optionsOf<Mapper>(mapper).mappings)) names[Number(id)] = name;
  return names;
}
