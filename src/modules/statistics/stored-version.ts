export const VERSION = 1;

/** Trying again cannot help, so it is no reason for a save to fail. */
export class NewerFormatError extends Error {}

/** Lets a stored value through unless a newer Froglight wrote it. */
export function readable<T extends { readonly version: number }>(key: string, value: T | undefined): T | undefined {
  if (value === undefined || value.version <= VERSION) return value;
  throw new NewerFormatError(
    `The statistics under "${key}" were stored by a newer version of Froglight, and are left as they are.`,
  );
}
