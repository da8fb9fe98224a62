import { Messages } from '@froglight/api';
import type { MessageValues, Text } from '@froglight/api';
import { Component } from '../core/component.js';
import { Services } from '../core/services.js';
import { Translations } from './translations.js';

/** The server's own messages, from `lang/`. */
@Component()
export class ServerMessages {
  /** The locale of the console, and of readers who have not said theirs. */
  readonly defaultLocale: string;

  constructor(
    private readonly services: Services,
    translations: Translations,
  ) {
    this.defaultLocale = translations.defaultLocale;
  }

  /** Text that each recipient sees in their own language. Values are never parsed. */
  t(key: string, values?: MessageValues): Text {
    return this.services.get(Messages).t(key, values);
  }

  has(key: string): boolean {
    return this.services.get(Messages).has(key);
  }
}
