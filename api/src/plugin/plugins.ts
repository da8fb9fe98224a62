/**
 * Where a plugin stands. `disabled` is switched off by the operator, `blocked` lacks something, such as a dependency,
 * and starts when that is mended, and `failed` did not compile, threw while starting, or was stopped by the watchdog.
 */
export type PluginState = 'starting' | 'running' | 'disabled' | 'blocked' | 'failed';

/** Something that went wrong in a plugin. Its texts may hold file paths. */
export interface PluginFault {
  /** What happened and where, in English. */
  readonly message: string;
  /** The stack, pointing at the plugin's own sources, if something was thrown. */
  readonly stack: string | undefined;
  /** When it happened, in milliseconds since 1970. */
  readonly time: number;
}

/** What one piece of a plugin cost over the last minute or so. Code after an `await` is not counted. */
export interface PluginTiming {
  /** What kind of code it is. */
  readonly kind: 'listener' | 'command' | 'task' | 'timer' | 'hook' | 'callback';
  /** Its event, command or function. */
  readonly name: string;
  /** How often it ran. */
  readonly calls: number;
  /** How long those calls took together, in milliseconds, without the listeners and commands that they set off. */
  readonly totalMs: number;
  /** The longest of those calls, in milliseconds. */
  readonly maxMs: number;
  /** Its average part of a tick's 50 ms, where 1 is all of it. */
  readonly tickShare: number;
}

/** A snapshot of one plugin or built-in module. */
export interface PluginInfo {
  /** Its id, or its file name if its manifest could not be read. */
  readonly id: string;
  /** Its version, unless its manifest could not be read. */
  readonly version: string | undefined;
  /** The description in its manifest. */
  readonly description: string | undefined;
  /** Whether it is one of the server's modules. */
  readonly builtIn: boolean;
  /** Its bundle, such as `plugins/shop.ts`. Modules and plugins passed in code have none. */
  readonly file: string | undefined;
  /** Where it stands. */
  readonly state: PluginState;
  /** What it cannot run without, as ids with ranges. */
  readonly depends: Readonly<Record<string, string>>;
  /** What it uses if present, as ids with ranges. */
  readonly softDepends: Readonly<Record<string, string>>;
  /** The last thing that went wrong since it was last loaded anew. */
  readonly lastError: PluginFault | undefined;
  /** Its average part of a tick's 50 ms, where 1 is all of it. */
  readonly tickShare: number;
  /** What makes up that share, the dearest first. */
  readonly timings: readonly PluginTiming[];
}

/** Lists and switches plugins. Changes happen one at a time, so a hook must not await one. An unknown id rejects. */
export abstract class Plugins {
  /** Every module and plugin, whether it runs or not, sorted by id. */
  abstract list(): PluginInfo[];
  /** One of them, or `undefined` if there is none with this id. */
  abstract get(id: string): PluginInfo | undefined;
  /** Starts a plugin that is disabled or has failed, and those that waited for it. The result says how it went. */
  abstract enable(id: string): Promise<PluginInfo>;
  /** Stops a plugin and those that need it, until it is enabled or the server restarts. */
  abstract disable(id: string): Promise<PluginInfo>;
  /** Reads a plugin again and restarts it with its dependents. If that fails, the result has a `lastError`. */
  abstract reload(id: string): Promise<PluginInfo>;
}
