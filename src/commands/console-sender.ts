import type { CommandSender, TextLike } from '@froglight/api';
import { ansiText, plainText } from '@froglight/api/host';
import { Component } from '../core/component.js';
import { Logs } from '../core/logs.js';
import { ServerMessages } from '../i18n/server-messages.js';

/** The operator at the server's terminal. */
@Component()
export class ConsoleSender implements CommandSender {
  readonly name: string = 'Server';
  readonly #logs: Logs;
  readonly #messages: ServerMessages;

  constructor(logs: Logs, messages: ServerMessages) {
    this.#logs = logs;
    this.#messages = messages;
  }

  get locale(): string {
    return this.#messages.defaultLocale;
  }

  sendMessage(message: TextLike): void {
    this.#logs.print(plainText(message, this.locale), ansiText(message, this.locale));
  }

  hasPermission(): boolean {
    return true;
  }
}
