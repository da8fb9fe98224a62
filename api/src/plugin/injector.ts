/** Answers `inject` while one of a plugin's classes is being constructed. */
export type Injector = (token: unknown, optional: boolean) => unknown;

// Set only for the length of a synchronous constructor, so servers that share a process never see each other's.
let current: Injector | undefined;

/** Runs a constructor with `inject` answered by `injector`. */
export function withInjector<T>(injector: Injector | undefined, construct: () => T): T {
  const outer = current;
  current = injector;
  try {
    return construct();
  } finally {
    current = outer;
  }
}

/** The injector of the constructor that is running, if any. */
export function currentInjector(): Injector | undefined {
  return current;
}
