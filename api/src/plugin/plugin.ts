import { setMark } from './marks.js';

/** What a plugin says about itself. */
export interface PluginManifest {
  /** Its name everywhere: lower-case letters, digits, `-` and `_`, beginning with a letter. */
  readonly id: string;
  /** Its semantic version, such as `1.0.0`. */
  readonly version: string;
  /** One sentence for `/plugin info`. */
  readonly description?: string;
  /** The versions of `@froglight/api` that it works with, as a semver range. */
  readonly api?: string;
  /** Plugins and modules that it cannot run without, as ids with semver ranges. They start first. */
  readonly depends?: Readonly<Record<string, string>>;
  /** Plugins and modules that it uses if they are there. One whose version is outside the range counts as absent. */
  readonly softDepends?: Readonly<Record<string, string>>;
  /** Ids of plugins that should start after it, where their dependencies allow. */
  readonly loadBefore?: readonly string[];
  /** `@Service` classes to make even if nothing injects them. Needed only in code: a bundle's are all found. */
  readonly services?: readonly (new (...args: never[]) => object)[];
  /** The folder with its `lang/` and `assets/`. Needed only in code: a bundle's own folder is used. */
  readonly folder?: string | URL;
}

/**
 * The methods that the server calls on a plugin, all optional. Each phase runs for every plugin, in dependency order,
 * before the next begins. `State` is what one version hands to the next.
 */
export interface PluginHooks<State = unknown> {
  /** Runs first, at start-up before any world exists. Register generators and storage here. */
  bootstrap?(): void | Promise<void>;
  /** Runs second. Decorated listeners and commands are registered right after it. */
  load?(): void | Promise<void>;
  /** Runs when the worlds are ready. After a reload, `state` is what the previous version's `handOver` returned. */
  enable?(state: State | undefined): void | Promise<void>;
  /**
   * Runs before `disable` when the plugin is being reloaded. The result is copied for the next version's `enable`.
   * Players, worlds and the server's other objects stay themselves, and those that the plugin owns, such as in-memory
   * worlds, pass to the next version instead of ending. Functions cannot be handed over.
   */
  handOver?(): State | Promise<State>;
  /**
   * Runs last, in reverse order, if `enable` has finished. What the plugin registered is disposed afterwards. So are a
   * bundle's plain timers, but not those of a class passed in code.
   */
  disable?(): void | Promise<void>;
}

/**
 * Marks a plugin's main class, which its bundle exports as the default. See {@link PluginHooks} for its methods.
 *
 * @example Without decorators
 * ```js
 * export default Plugin({ id: 'hello', version: '1.0.0' })(class { enable() {} });
 * ```
 */
export function Plugin(manifest: PluginManifest): <C extends new (...args: never[]) => object>(target: C) => C {
  return (target) => {
    setMark(target, 'plugin', manifest);
    return target;
  };
}
