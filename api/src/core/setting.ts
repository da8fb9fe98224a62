import { block } from '../blocks/block.js';
import type { BlockName } from '../generated/names.js';
import { itemNamed } from '../items/item-names.js';
import type { ItemType } from '../items/item-names.js';
import { DeclaredSetting, declaredSetting } from './declared-setting.js';

/** What every setting takes. */
export interface SettingOptions {
  /** Written above the key as a comment. */
  readonly doc?: string;
}

/** What a numeric setting takes. Both bounds are inclusive. */
export interface NumberSettingOptions extends SettingOptions {
  /** The lowest value allowed. */
  readonly min?: number;
  /** The highest value allowed. */
  readonly max?: number;
}

/** What a text setting takes. */
export interface StringSettingOptions extends SettingOptions {
  /** The whole value must match this. */
  readonly pattern?: RegExp;
  /** The value must pass this test. One that throws refuses it. */
  readonly accepts?: (value: string) => boolean;
  /** What `pattern` or `accepts` asks for, to complete the sentence "... must be". */
  readonly expected?: string;
  /** Keeps the value out of error messages. */
  readonly secret?: boolean;
}

/** One key of a configuration file: its default, what it allows and its comment. Made by {@link setting}. */
export interface Setting<T> {
  /** Tells it from a section of a schema. */
  readonly isSetting: true;
  /** Its value when the file gives none. A section has none of its own. */
  readonly defaultValue: T | undefined;
}

/** Keys with their defaults. A plain value allows others of its type, and a plain object is a section. */
export interface ConfigSchema {
  readonly [key: string]: Setting<unknown> | string | number | boolean | readonly (string | number)[] | ConfigSchema;
}

/** The values that a schema, or one entry of it, stands for. */
export type ConfigOf<S> =
  S extends Setting<infer T>
    ? T
    : S extends string
      ? string
      : S extends number
        ? number
        : S extends boolean
          ? boolean
          : S extends readonly (infer Item)[]
            ? readonly ([Item] extends [never] ? string : ConfigOf<Item>)[]
            : { readonly [K in keyof S]: ConfigOf<S[K]> };

/** Describes a key that needs more than a plain default: bounds, choices or a comment. */
export const setting = {
  /** True or false. */
  boolean(defaultValue: boolean, options: SettingOptions = {}): Setting<boolean> {
    return new DeclaredSetting({ kind: 'boolean' }, defaultValue, options.doc);
  },
  /** A whole number. */
  integer(defaultValue: number, options: NumberSettingOptions = {}): Setting<number> {
    return new DeclaredSetting({ ...options, kind: 'integer' }, defaultValue, options.doc);
  },
  /** A finite number. */
  number(defaultValue: number, options: NumberSettingOptions = {}): Setting<number> {
    return new DeclaredSetting({ ...options, kind: 'number' }, defaultValue, options.doc);
  },
  /** Text. */
  string(defaultValue: string, options: StringSettingOptions = {}): Setting<string> {
    return new DeclaredSetting({ ...options, kind: 'string' }, defaultValue, options.doc);
  },
  /** A block, such as `stone` or `oak_log[axis=x]`. */
  block(defaultValue: BlockName | (string & {}), options: SettingOptions = {}): Setting<string> {
    const accepts = (value: string): boolean => Boolean(block(value));
    return setting.string(defaultValue, { ...options, accepts, expected: 'a block, such as "oak_log[axis=x]"' });
  },
  /** The name of an item, such as `diamond_sword`. */
  item(defaultValue: ItemType, options: SettingOptions = {}): Setting<string> {
    const accepts = (value: string): boolean => itemNamed(value) !== undefined;
    return setting.string(defaultValue, { ...options, accepts, expected: 'an item, such as "diamond_sword"' });
  },
  /** One of a few words. */
  choice<const T extends string>(
    defaultValue: NoInfer<T>,
    values: readonly T[],
    options: SettingOptions = {},
  ): Setting<T> {
    return new DeclaredSetting<T>({ kind: 'choice', values }, defaultValue, options.doc);
  },
  /** A list whose items each follow `item`. */
  list<T>(defaultValue: readonly NoInfer<T>[], item: Setting<T>, options: SettingOptions = {}): Setting<readonly T[]> {
    return new DeclaredSetting<readonly T[]>({ kind: 'list', of: declaredSetting(item) }, defaultValue, options.doc);
  },
  /** A table whose keys the operator chooses, and whose values each follow `value`. It is empty by default. */
  table<T>(value: Setting<T>, options: SettingOptions = {}): Setting<Readonly<Record<string, T>>> {
    return new DeclaredSetting({ kind: 'table', of: declaredSetting(value) }, {}, options.doc);
  },
  /** A group of keys. */
  section<S extends ConfigSchema>(schema: S, options: SettingOptions = {}): Setting<ConfigOf<S>> {
    return new DeclaredSetting<ConfigOf<S>>({ kind: 'section', schema }, undefined, options.doc);
  },
  /** A key that may be left out. The default of `value` is written to the file as a commented example. */
  optional<T>(value: Setting<T>): Setting<T | undefined> {
    const of = declaredSetting(value);
    return new DeclaredSetting<T | undefined>({ kind: 'optional', of }, undefined, of.doc);
  },
};
Object.freeze(setting);
