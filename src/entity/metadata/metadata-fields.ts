import { checkOptions } from '../../world/checks.js';
import type { EntityType } from '../entity-types.js';
import { bits, plain, together } from './field.js';
import type { Fields, Values } from './field.js';
import { MOB_FIELDS } from './mob-fields.js';
import { OBJECT_FIELDS } from './object-fields.js';
import { BOOLEAN, TEXT } from './value-kinds.js';

const COMMON: Fields = {
  // Without a name of its own, a client would label it with its type.
  ...together({ customName: TEXT, customNameVisible: BOOLEAN }, ({ customName, customNameVisible }) => ({
    custom_name: customName,
    custom_name_visible: Boolean(customName && customNameVisible),
  })),
  ...bits('shared_flags', { onFire: 0x01, invisible: 0x20, glowing: 0x40 }),
  silent: plain('silent', BOOLEAN, false),
};

const fieldsByType = new Map<EntityType, Fields>();

export function fieldsOf(type: EntityType): Fields {
  let fields = fieldsByType.get(type);
  if (fields) return fields;
  fields = COMMON;
  for (const [types, more] of [...MOB_FIELDS, ...OBJECT_FIELDS]) {
    if (typeof types === 'string' ? types.split(' ').includes(type.name) : types(type)) fields = { ...fields, ...more };
  }
  fieldsByType.set(type, fields);
  return fields;
}

/** The values with changes from a plugin. Throws for a field that the type lacks, or a value that does not fit. */
export function withChanges(type: EntityType, values: Values, changes: Values): Values {
  const fields = fieldsOf(type);
  checkOptions(`The metadata fields of ${type.name}`, changes, Object.keys(fields));
  const changed = { ...values };
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) delete changed[name];
    else changed[name] = fields[name].kind.check(`The ${name} of ${type.name}`, value as never);
  }
  return Object.freeze(changed);
}

/** Converts values to or from JSON. A field that the type lacks is left for `withChanges` to refuse. */
export function convertValues(type: EntityType, values: Values, direction: 'store' | 'restore'): Values {
  const fields = fieldsOf(type);
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, fields[name]?.kind?.[direction]?.(value as never) ?? value]),
  );
}
