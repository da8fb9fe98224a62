/** Raised whenever the compiler's output changes, so that cached bundles are compiled anew. */
export const COMPILED_FORMAT = 5;

/** The name under which compiled code finds its loop watch. */
export const LOOPS = '__froglightLoops';
/** The name under which compiled code finds its own timer functions. */
export const TIMERS = '__froglightTimers';
export const TIMER_NAMES = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
] as const;

/** Absolute paths, each with the stamp that it had just before it was read. */
export type Inputs = Record<string, string>;

export interface CompileRequest {
  readonly kind: 'file' | 'folder' | 'archive';
  readonly path: string;
  /** How messages name it, such as `plugins/shop.ts`. */
  readonly label: string;
  /** Where the versions of an archive are unpacked. */
  readonly unpackTo: string;
}

/** A name that a bundle imports from `@froglight/api` or from a `plugin:`, and uses when it runs. */
export interface NamedImport {
  readonly from: string;
  readonly name: string;
  /** The file and line of the import. */
  readonly place: string;
  /** Whether it is only the type of a constructor's parameter. */
  readonly onlyInjected: boolean;
}

/** A bundle as one CommonJS script. It is plain JSON. */
export interface Compiled {
  readonly inputs: Inputs;
  readonly entry: string;
  /** The folder with its `lang/` and `assets/`. */
  readonly folder: string | undefined;
  readonly code: string;
  readonly map: string;
  /** The ids in its `plugin:` imports. */
  readonly imports: readonly string[];
  readonly namedImports: readonly NamedImport[];
  /** Its manifest, unchecked, if that could be read without running the code. */
  readonly manifest: object | undefined;
}

export interface CompileFailure {
  readonly inputs: Inputs;
  /** Begins with the file, and the line if there is one. */
  readonly problem: string;
}

export type CompileResult = Compiled | CompileFailure;
