import { Messages } from '@froglight/api';
import type { MessageValues, Text } from '@froglight/api';
import { Component } from '../core/component.js';
import { Services } from '../core/services.js';

/** The server's own messages, from `lang/`. */
@Component()
export class ServerMessages {
  constructor(private readonly services: Services) {}

  /** Text that each recipient sees in their own language. Values are never parsed. */
  t(key: string, values?: MessageValues): Text {
    return this.services.get(Messages).t(key, values);
  }

  has(key: string): boolean {
    return this.services.get(Messages).has(key);
  }
}
