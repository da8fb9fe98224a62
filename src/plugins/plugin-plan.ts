import compareVersions from 'semver/functions/compare.js';
import { planLoadOrder } from './load-order.js';
import type { PluginEntry, Version } from './plugin-entry.js';

export interface Step {
  readonly id: string;
  readonly entry: PluginEntry;
  readonly version: Version;
  /** Ids of earlier steps. */
  readonly dependencies: readonly string[];
}

/** What should be running. */
export interface Plan {
  /** By id, in starting order. */
  readonly steps: ReadonlyMap<string, Step>;
  /** Why an entry's latest version may not run. Its previous one may still be among the steps. */
  readonly refusals: ReadonlyMap<PluginEntry, string>;
}

type Choice = Pick<Step, 'entry' | 'version'>;

/** Of two with one id, the one that already runs stays. Otherwise a module wins, then the higher version. */
function prefers(challenger: Choice, holder: Choice): boolean {
  const { id, version } = challenger.version.program.manifest;
  const rank = ({ entry }: Choice): number => (entry.builtIn ? 2 : entry.good?.program.manifest.id === id ? 1 : 0);
  return (rank(challenger) - rank(holder) || compareVersions(version, holder.version.program.manifest.version)) > 0;
}

function planOnce(choices: readonly Choice[], apiVersion: string, absence: (id: string) => string): Plan {
  const byId = new Map<string, Choice>();
  for (const choice of choices) {
    const { id } = choice.version.program.manifest;
    const holder = byId.get(id);
    if (!holder || prefers(choice, holder)) byId.set(id, choice);
  }
  const refusals = new Map<PluginEntry, string>();
  for (const { entry, version } of choices) {
    const { id } = version.program.manifest;
    const holder = byId.get(id)!.entry;
    if (holder === entry) continue;
    const other = holder.file ?? (holder.builtIn ? 'a built-in module' : 'another plugin passed in code');
    refusals.set(entry, `The id "${id}" is already taken by ${other}. Remove one of them, or change its id.`);
  }
  const programs = new Map([...byId].map(([id, { version }]) => [id, version.program]));
  const { order, dependencies, refused } = planLoadOrder(programs, { apiVersion, absence });
  for (const [id, reason] of refused) refusals.set(byId.get(id)!.entry, reason);
  const steps = new Map(order.map((id) => [id, { id, ...byId.get(id)!, dependencies: dependencies.get(id)! }]));
  return { steps, refusals };
}

export function makePlan(entries: readonly PluginEntry[], disabled: ReadonlySet<string>, apiVersion: string): Plan {
  const absence = (id: string): string => {
    if (disabled.has(id)) return 'is disabled';
    return entries.some((entry) => entry.id === id) ? 'has failed' : 'is not installed or is switched off';
  };
  const heldBack = new Map<PluginEntry, string>();
  for (;;) {
    const choices = entries.flatMap((entry) => {
      const version = heldBack.has(entry) ? entry.good : entry.candidate;
      return version && !disabled.has(version.program.manifest.id) ? [{ entry, version }] : [];
    });
    const { steps, refusals } = planOnce(choices, apiVersion, absence);
    // A new version that may not start gives way to the one that ran. That can clear other refusals, so one at a time.
    const next = [...refusals].find(([entry]) => entry.good && entry.good !== entry.candidate && !heldBack.has(entry));
    if (!next) return { steps, refusals: new Map([...refusals, ...heldBack]) };
    heldBack.set(...next);
  }
}
