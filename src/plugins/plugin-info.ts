import type { PluginInfo, PluginState } from '@froglight/api';
import type { PluginEntry } from './plugin-entry.js';

function stateOf(entry: PluginEntry, disabled: boolean): PluginState {
  const instance = entry.running?.instance;
  if (instance?.supervisor.halted) return 'failed';
  if (instance) return instance.nextPhase === undefined ? 'running' : 'starting';
  if (disabled) return 'disabled';
  if (entry.attempt === 'none') return 'failed';
  return entry.refusal === undefined ? 'starting' : 'blocked';
}

export function describePlugin(entry: PluginEntry, disabled: boolean, tick: number): PluginInfo {
  const manifest = entry.program?.manifest;
  const timings = entry.running?.instance.supervisor.timings.read(tick) ?? [];
  return {
    id: entry.id,
    version: manifest?.version,
    description: manifest?.description,
    builtIn: entry.builtIn,
    file: entry.file,
    state: stateOf(entry, disabled),
    depends: { ...manifest?.depends },
    softDepends: { ...manifest?.softDepends },
    lastError: entry.lastError && { ...entry.lastError },
    tickShare: timings.reduce((sum, { tickShare }) => sum + tickShare, 0),
    timings,
  };
}
