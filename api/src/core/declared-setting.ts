import type { ConfigSchema, NumberSettingOptions, Setting, StringSettingOptions } from './setting.js';

/** What a setting allows. */
export type SettingRule =
  | { readonly kind: 'boolean' }
  | ({ readonly kind: 'integer' | 'number' } & NumberSettingOptions)
  | ({ readonly kind: 'string' } & StringSettingOptions)
  | { readonly kind: 'choice'; readonly values: readonly string[] }
  | { readonly kind: 'list' | 'table' | 'optional'; readonly of: DeclaredSetting<unknown> }
  | { readonly kind: 'section'; readonly schema: ConfigSchema };

/** A {@link Setting} with what the server needs to check it and to write it. */
export class DeclaredSetting<T> implements Setting<T> {
  readonly isSetting = true;

  constructor(
    readonly rule: SettingRule,
    readonly defaultValue: T | undefined,
    /** The comment above its key. */
    readonly doc: string | undefined,
  ) {}
}

/** Throws for what `setting` did not make. */
export function declaredSetting(value: Setting<unknown>): DeclaredSetting<unknown> {
  if (value instanceof DeclaredSetting) return value;
  throw new TypeError(`Expected a setting, such as setting.string(''), not ${JSON.stringify(value)}.`);
}
