// Code generators that replace protodef's and minecraft-protocol's. Theirs write nonsense for a wrong name, expect a
// zeroed buffer of the exact size, and believe any count that a client declares.
import { namesOf } from './definitions.js';
import type { Field, Mapper, TypeDefinition } from './definitions.js';

/** What protodef hands to a generator. */
export interface CodeCompiler {
  wrapCode(code: string): string;
  /** The writer's takes the value's code and then its type. The reader's takes the type and then the offset's code. */
  callType(first: TypeDefinition, second?: TypeDefinition): string;
}

export type TypeGenerator = (compiler: CodeCompiler, options: never) => string;

export const STRICT_WRITERS: Record<string, TypeGenerator> = {
  mapper(compiler, mapper: Mapper) {
    const cases = namesOf(['mapper', mapper]).map((name, id) => `case ${JSON.stringify(name)}: id = ${id}; break`);
    return compiler.wrapCode(`
      let id
      switch (value) {
        ${cases.join('\n')}
        default: throw new RangeError('"' + value + '" is not a name that this version knows')
      }
      return ${compiler.callType('id', mapper.type)}`);
  },

  bitflags(compiler, { type, flags }: { type: string; flags: string[] }) {
    return compiler.wrapCode(`
      let bits = 0
      for (const name of Object.keys(value)) {
        const bit = ${JSON.stringify(flags)}.indexOf(name)
        if (bit < 0) throw new RangeError('"' + name + '" is not a flag that this version knows')
        if (value[name]) bits |= 1 << bit
      }
      return ${compiler.callType('bits', type)}`);
  },

  entityMetadataLoop(compiler, { type, endVal }: { type: TypeDefinition; endVal: number }) {
    return compiler.wrapCode(`
      for (const entry of value) offset = ${compiler.callType('entry', type)}
      return ctx.u8(${endVal}, buffer, offset)`);
  },

  registryEntryHolder(compiler, { baseName, otherwise }: { baseName: string; otherwise: Field }) {
    return compiler.wrapCode(`
      if (value.${baseName} !== undefined) return ctx.varint(value.${baseName} + 1, buffer, offset)
      offset = ctx.varint(0, buffer, offset)
      return ${compiler.callType(`value.${otherwise.name}`, otherwise.type)}`);
  },
};

export const STRICT_READERS: Record<string, TypeGenerator> = {
  array(compiler, { countType, count, type }: { countType?: string; count?: string; type: TypeDefinition }) {
    const head = countType ? compiler.callType(countType) : `{ value: ${count}, size: 0 }`;
    return compiler.wrapCode(`
      let { value: length, size } = ${head}
      if (length < 0 || length > buffer.length - offset) throw new RangeError('a list is longer than the packet')
      const data = []
      while (data.length < length) {
        const element = ${compiler.callType(type, 'offset + size')}
        data.push(element.value)
        size += element.size
      }
      return { value: data, size }`);
  },
};
