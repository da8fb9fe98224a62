import type { Text } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Client, Login } from './client.js';

/** A place held for a player while their client is configured. Exactly one of the methods must be called. */
export interface Admission {
  enter(client: Client): void;
  abandon(): void;
}

export type LoginVerdict = { readonly admission: Admission } | { readonly refusal: Text };

/** The door between the network and the game, which know nothing else of each other. */
@Component()
export class Gateway {
  #admit: ((login: Login) => Promise<LoginVerdict>) | undefined;

  /** Called by the game as it starts. */
  open(admit: (login: Login) => Promise<LoginVerdict>): void {
    this.#admit = admit;
  }

  /** Asks the game whether this player may join, and has it make their world and data ready. */
  admit(login: Login): Promise<LoginVerdict> {
    return this.#admit?.(login) ?? Promise.reject(new Error('The game has not started.'));
  }
}
