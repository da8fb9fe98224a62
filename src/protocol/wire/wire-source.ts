// Never on the game thread: protodef takes a third of a second to load and to generate a version's code.
import { createRequire } from 'node:module';
import type { VersionedState } from '../messages.js';
import { correctDefinitions } from './corrections.js';
import { branchesOf, fieldOf, namesOf } from './definitions.js';
import type { ProtocolDefinitions, TypeDefinitions } from './definitions.js';
import { NATIVE_READERS } from './native-readers.js';
import { NATIVE_WRITERS } from './native-writers.js';
import { STRICT_READERS, STRICT_WRITERS } from './strict-types.js';
import type { TypeGenerator } from './strict-types.js';

export interface StateSource {
  /** Code that gives a writer for each type. */
  readonly writers: string;
  readonly clientbound: ReadonlyMap<string, { readonly id: number; readonly type: string }>;
  /** Names by id. */
  readonly serverbound: readonly string[];
}

/** One version's packets as JavaScript source, which crosses threads and is quick to compile. */
export interface WireSource extends Record<VersionedState, StateSource> {
  /** Code that gives a reader for each type that is not a packet. We read items with it. */
  readonly readers: string;
}

interface Compiler {
  addTypes(types: object): void;
  addNativeType(name: string, implementation: unknown): void;
  addParametrizableType(name: string, generator: TypeGenerator): void;
  addTypesToCompile(types: TypeDefinitions): void;
  generate(): string;
}

function generate(kind: 'Read' | 'Write', types: TypeDefinitions): string {
  const require = createRequire(import.meta.url);
  const compiler: Compiler = new (require('protodef').Compiler[`${kind}Compiler`])();
  const [natives, generators] = kind === 'Read' ? [NATIVE_READERS, STRICT_READERS] : [NATIVE_WRITERS, STRICT_WRITERS];
  compiler.addTypes(require('minecraft-protocol/src/datatypes/compiler-minecraft.js')[kind]);
  for (const [name, generator] of Object.entries(generators)) compiler.addParametrizableType(name, generator);
  compiler.addTypesToCompile(types);
  for (const [name, implementation] of Object.entries(natives)) compiler.addNativeType(name, implementation);
  return compiler.generate().replaceAll(/^ +/gm, '');
}

function stateSource(definitions: ProtocolDefinitions, state: VersionedState): StateSource {
  const { packet, ...packets } = definitions[state].toClient.types;
  const typeOf = branchesOf(packet, 'params');
  const names = namesOf(fieldOf(packet, 'name').type);
  return {
    writers: generate('Write', { ...packets, ...definitions.types }),
    clientbound: new Map(names.map((name, id) => [name, { id, type: typeOf[name] as string }])),
    serverbound: namesOf(fieldOf(definitions[state].toServer.types.packet, 'name').type),
  };
}

/** Changes `definitions`, which must be our own copy. */
export function buildWireSource(definitions: ProtocolDefinitions, protocol: number): WireSource {
  correctDefinitions(definitions, protocol);
  return {
    configuration: stateSource(definitions, 'configuration'),
    play: stateSource(definitions, 'play'),
    readers: generate('Read', definitions.types),
  };
}
