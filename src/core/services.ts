import { Logger } from '@froglight/api';
import type { Token } from '@froglight/api';
import { Component } from './component.js';
import { Scope } from './scope.js';

/** The API's services. Each plugin gets its own instance of one, which ties what it registers to that plugin's scope. */
@Component()
export class Services {
  /** Owns what the server itself registers. */
  readonly serverScope: Scope;
  /** What a running module or plugin offers just now. It must not be kept, since they come and go. */
  borrow: <T>(token: Token<T>) => T | undefined = () => undefined;
  readonly #factories = new Map<Token<unknown>, (scope: Scope) => unknown>();
  readonly #instances = new WeakMap<Scope, Map<Token<unknown>, unknown>>();

  constructor(log: Logger) {
    this.serverScope = new Scope('froglight', log);
    this.provide(Logger, (scope) => scope.log);
  }

  /** Called from a feature's constructor. */
  provide<T>(token: Token<T>, create: (scope: Scope) => T): void {
    this.#factories.set(token, create);
  }

  has(token: Token<unknown>): boolean {
    return this.#factories.has(token);
  }

  /** A scope's instance, by default the server's own. Not for constructors: a later feature may be the provider. */
  get<T>(token: Token<T>, scope: Scope = this.serverScope): T {
    let instances = this.#instances.get(scope);
    if (!instances) this.#instances.set(scope, (instances = new Map()));
    if (!instances.has(token)) {
      const create = this.#factories.get(token);
      if (!create) throw new Error(`Nothing provides the service ${token.name}.`);
      instances.set(token, create(scope));
    }
    return instances.get(token) as T;
  }
}
