import type { PluginFault } from '@froglight/api';
import type { PluginInstance } from './plugin-instance.js';
import type { Program } from './program.js';

/** A plugin's code together with its settings, as of one load or reload. */
export interface Version {
  readonly program: Program;
  /** The settings file that it ran with, for a rollback. */
  config?: Buffer;
}

/** A bundle, a module or a class passed in code: what is known of it across its versions. */
export class PluginEntry {
  /** The newest version that could be read. */
  latest: Version | undefined;
  /** The version that last enabled, for as long as there is something to roll back to. */
  good: Version | undefined;
  /** Which of the two to run. Each failure to start moves it on. */
  attempt: 'latest' | 'good' | 'none' = 'none';
  running: { readonly version: Version; readonly instance: PluginInstance } | undefined;
  /** Why the latest version may not start, as last reported. */
  refusal: string | undefined;
  lastError: PluginFault | undefined;

  constructor(
    /** Stands in for its id until a manifest has been read. */
    readonly name: string,
    /** Such as `plugins/shop.ts`. */
    readonly file: string | undefined,
    readonly builtIn: boolean = false,
  ) {}

  /** The program that runs, or else the one that would. */
  get program(): Program | undefined {
    return (this.running?.version ?? this.latest)?.program;
  }

  get id(): string {
    return this.program?.manifest.id ?? this.name;
  }

  /** How a log line about it begins. */
  get label(): string {
    return this.file ?? `${this.builtIn ? 'Module' : 'Plugin'} "${this.id}"`;
  }

  get candidate(): Version | undefined {
    return this.attempt === 'none' ? undefined : this[this.attempt];
  }

  /** Asks for a fresh start, with new code or the same. */
  renew(program: Program | undefined = this.latest?.program): void {
    if (!program) return;
    this.latest = { program };
    this.attempt = 'latest';
    this.refusal = undefined;
    this.lastError = undefined;
  }

  recordError(message: string, stack?: string): void {
    this.lastError = { message, stack, time: Date.now() };
  }
}
