import { Logger } from '@froglight/api';
import { Component } from '../core/component.js';
import { mainRoute } from './declaration.js';
import type { Declaration, Route } from './declaration.js';

/** The declarations whose path or alias begins with one word, by their owner. */
type Claims = Map<string, Set<Declaration>>;

function labelsOf({ path, aliases }: Declaration): Set<string> {
  return new Set([path, ...aliases].map(([label]) => label));
}

function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((word, index) => path[index] === word);
}

/** Holds the declarations, and decides who gets a name that several claim. */
@Component()
export class CommandRegistry {
  readonly declarations: Set<Declaration> = new Set();
  readonly #claims = new Map<string, Claims>();
  readonly #routes = new Map<string, readonly Route[]>();
  /** For each first word, the keys of `#routes` that were worked out from its declarations. */
  readonly #dependents = new Map<string, Set<string>>();
  /** Outlives a reload, so that reloading a plugin never hands its names to another. */
  readonly #seniority = new Map<string, number>();
  readonly #listeners: (() => void)[] = [];

  constructor(private readonly log: Logger) {}

  /** Called at once, for every declaration that comes or goes. */
  onChanged(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Returns what removes it. */
  add(declaration: Declaration): () => void {
    const { owner } = declaration;
    if (!this.#seniority.has(owner)) this.#seniority.set(owner, this.#seniority.size);
    this.declarations.add(declaration);
    for (const label of labelsOf(declaration)) {
      const claims: Claims = this.#claims.get(label) ?? new Map();
      const isNewcomer = !claims.has(owner);
      claims.set(owner, (claims.get(owner) ?? new Set<Declaration>()).add(declaration));
      this.#claims.set(label, claims);
      if (isNewcomer && claims.size > 1) this.#warnOfConflict(label, claims);
    }
    this.#changed(declaration);
    return () => this.#remove(declaration);
  }

  /** Every first word. `ID:name` always works, but is listed only for a name that several claim. */
  *labels(): Iterable<string> {
    for (const [label, claims] of this.#claims) {
      yield label;
      if (claims.size > 1) for (const owner of claims.keys()) yield `${owner}:${label}`;
    }
  }

  /** What a first word in lower case leads to, in the order of declaration. The same array until that changes. */
  routes(label: string): readonly Route[] {
    const known = this.#routes.get(label);
    if (known) return known;
    const colon = label.lastIndexOf(':');
    const name = label.slice(colon + 1);
    const claims = this.#claims.get(name);
    if (!claims) return [];
    const claimed = claims.get(colon < 0 ? this.#winner(name, claims) : label.slice(0, colon));
    if (!claimed) return [];
    const routes = this.#expand(name, claimed).map((route) => ({ ...route, label }));
    this.#routes.set(label, routes);
    for (const source of new Set([name, ...routes.map(({ declaration }) => declaration.path[0])])) {
      this.#dependents.set(source, (this.#dependents.get(source) ?? new Set<string>()).add(label));
    }
    return routes;
  }

  #expand(label: string, claimed: ReadonlySet<Declaration>): Route[] {
    const routes = [...claimed].filter(({ path }) => path[0] === label).map(mainRoute);
    const expanded = new Set<string>();
    for (const { owner, path, aliases } of claimed) {
      for (const alias of aliases) {
        const pair = `${alias.join(' ')}\n${path.join(' ')}`;
        if (alias[0] !== label || expanded.has(pair)) continue;
        expanded.add(pair);
        for (const declaration of this.#claims.get(path[0])?.get(owner) ?? []) {
          if (!startsWith(declaration.path, path)) continue;
          routes.push({ label, words: [...alias.slice(1), ...declaration.path.slice(path.length)], declaration });
        }
      }
    }
    return routes;
  }

  /** A name beats an alias, a plugin beats the server, and then the first to have come wins. */
  #winner(label: string, claims: Claims): string {
    const ranked = [...claims].map(([owner, [...claimed]]) => ({
      owner,
      alias: Number(claimed.every(({ path }) => path[0] !== label)),
      builtIn: Number(claimed[0].builtIn),
      seniority: this.#seniority.get(owner) ?? 0,
    }));
    return ranked.sort((a, b) => a.alias - b.alias || a.builtIn - b.builtIn || a.seniority - b.seniority)[0].owner;
  }

  #warnOfConflict(label: string, claims: Claims): void {
    const owners = [...claims.keys()];
    this.log.warn(
      `${owners.map((owner) => `"${owner}"`).join(' and ')} claim the command /${label}. It runs the one of ` +
        `"${this.#winner(label, claims)}"; use ${owners.map((owner) => `/${owner}:${label}`).join(' or ')} to choose.`,
    );
  }

  #remove(declaration: Declaration): void {
    this.declarations.delete(declaration);
    for (const label of labelsOf(declaration)) {
      const claims = this.#claims.get(label);
      const claimed = claims?.get(declaration.owner);
      claimed?.delete(declaration);
      if (claimed?.size === 0) claims?.delete(declaration.owner);
      if (claims?.size === 0) this.#claims.delete(label);
    }
    this.#changed(declaration);
  }

  #changed(declaration: Declaration): void {
    for (const source of labelsOf(declaration)) {
      for (const label of this.#dependents.get(source) ?? []) this.#routes.delete(label);
      this.#dependents.delete(source);
    }
    for (const listener of this.#listeners) listener();
  }
}
