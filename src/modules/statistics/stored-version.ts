export const VERSION = 1;

/** Lets a stored value through unless a newer Froglight wrote it. */
export function readable<T extends { readonly version: number }>(key: string, value: T | undefined): T | undefined {
  if (value === undefined || value.version <= VERSION) return value;
  throw new Error(
    `The statistics under "${key}" were stored by a newer version of Froglight, and are left as they are.`,
  );
}
