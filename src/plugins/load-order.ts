import satisfies from 'semver/functions/satisfies.js';
import type { Program } from './program.js';

/** What ordering needs to know of a plugin. */
export type Orderable = Pick<Program, 'manifest' | 'imports'>;

export interface LoadOrder {
  /** The ids that can run, each after its dependencies. */
  readonly order: readonly string[];
  /** For each of those, the declared dependencies that it gets. */
  readonly dependencies: ReadonlyMap<string, readonly string[]>;
  /** The others, with a sentence that says why. Causes come before their consequences. */
  readonly refused: ReadonlyMap<string, string>;
}

export interface Surroundings {
  readonly apiVersion: string;
  /** Completes "..., but it" for an id that is not among the plugins. */
  absence(id: string): string;
}

type Graph = Map<string, string[]>;

function meets(version: string, range: string): boolean {
  return satisfies(version, range, { includePrerelease: true });
}

/** The ids along a way from one to another, with both ends. */
function findPath(graph: Graph, from: string, to: string, seen: Set<string> = new Set()): string[] | undefined {
  for (const next of graph.get(from) ?? []) {
    if (next === to) return [from, to];
    if (seen.has(next)) continue;
    const rest = findPath(graph, next, to, seen.add(next));
    if (rest) return [from, ...rest];
  }
  return undefined;
}

function findRefusals(plugins: ReadonlyMap<string, Orderable>, surroundings: Surroundings): Map<string, string> {
  const refused = new Map<string, string>();
  const hard: Graph = new Map([...plugins].map(([id, { manifest }]) => [id, Object.keys(manifest.depends)]));
  for (const [id, { manifest }] of plugins) {
    const cycle = findPath(hard, id, id);
    if (manifest.api !== undefined && !meets(surroundings.apiVersion, manifest.api)) {
      refused.set(id, `"${id}" needs API ${manifest.api}, but this server has API ${surroundings.apiVersion}.`);
    } else if (cycle) {
      refused.set(id, `"${id}" is in a dependency cycle: ${cycle.join(' -> ')}.`);
    }
  }
  const lack = (other: string, range: string): string | undefined => {
    const version = plugins.get(other)?.manifest.version;
    if (version === undefined) return `it ${surroundings.absence(other)}`;
    if (!meets(version, range)) return `${version} is installed`;
    return refused.has(other) ? 'it cannot start' : undefined;
  };
  for (let known = -1; known < refused.size;) {
    known = refused.size;
    for (const [id, { manifest }] of plugins) {
      for (const [other, range] of Object.entries(manifest.depends)) {
        const reason = refused.has(id) ? undefined : lack(other, range);
        if (reason) refused.set(id, `"${id}" needs "${other}" ${range}, but ${reason}.`);
      }
    }
  }
  return refused;
}

/** Orders plugins, given by id, keeping their given order where nothing says otherwise. */
export function planLoadOrder(plugins: ReadonlyMap<string, Orderable>, surroundings: Surroundings): LoadOrder {
  const refused = findRefusals(plugins, surroundings);
  const able = new Map([...plugins].filter(([id]) => !refused.has(id)));
  const after: Graph = new Map([...able].map(([id, { manifest }]) => [id, Object.keys(manifest.depends)]));
  const dependencies: Graph = structuredClone(after);

  /** A wish that would close a cycle is dropped. */
  const wish = (id: string, earlier: string): boolean => {
    if (id === earlier || findPath(after, earlier, id)) return false;
    after.get(id)?.push(earlier);
    return true;
  };
  // Where soft dependencies form a cycle, the one whose exports are imported matters more.
  for (const imported of [true, false]) {
    for (const [id, { manifest, imports }] of able) {
      for (const [other, range] of Object.entries(manifest.softDepends)) {
        const version = able.get(other)?.manifest.version;
        if (imports.includes(other) !== imported || version === undefined || !meets(version, range)) continue;
        if (!Object.hasOwn(manifest.depends, other) && wish(id, other)) dependencies.get(id)?.push(other);
      }
    }
  }
  for (const [id, { manifest }] of able) {
    for (const later of manifest.loadBefore) wish(later, id);
  }

  const order = new Set<string>();
  const place = (id: string): void => {
    if (order.has(id)) return;
    after.get(id)?.forEach(place);
    order.add(id);
  };
  for (const id of able.keys()) place(id);
  return { order: [...order], dependencies, refused };
}
