import type { Disposable } from '@froglight/api';
import type { Scope } from '../core/scope.js';

const NAME = /^[\w.:-]{1,64}$/;

/** The providers of one kind. Worlds look them up by name at each use, so that none outlives its plugin. */
export class NamedProviders<T> {
  readonly #entries = new Map<string, { readonly owner: string; readonly provider: T }>();

  constructor(
    private readonly kind: string,
    private readonly onAdded: (name: string) => void,
    private readonly reserved: readonly string[] = [],
  ) {}

  get names(): string[] {
    return [...this.reserved, ...this.#entries.keys()].sort();
  }

  register(scope: Scope, name: string, provider: T): Disposable {
    if (typeof name !== 'string' || !NAME.test(name)) {
      throw new RangeError(`A ${this.kind} needs a name of letters, digits and "_.:-", not ${JSON.stringify(name)}.`);
    }
    const owner = this.reserved.includes(name) ? 'froglight' : this.#entries.get(name)?.owner;
    if (owner) throw new Error(`There is a ${this.kind} called "${name}" already, from ${owner}.`);
    this.#entries.set(name, { owner: scope.id, provider });
    const registration = scope.own(this.#removal(name));
    this.onAdded(name);
    return registration;
  }

  get(name: string): T | undefined {
    return this.#entries.get(name)?.provider;
  }

  /** Throws, saying which there are, if it is missing. */
  require(name: string): T {
    const provider = this.get(name);
    if (provider !== undefined) return provider;
    const known = this.names.length > 0 ? `There are: ${this.names.join(', ')}.` : 'None is registered.';
    throw new MissingProviderError(`There is no ${this.kind} called "${name}". ${known}`);
  }

  /** Made apart from `register`, so that it does not hold the provider. */
  #removal(name: string): () => void {
    return () => void this.#entries.delete(name);
  }
}

export class MissingProviderError extends RangeError {}
