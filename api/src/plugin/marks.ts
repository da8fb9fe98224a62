// Marks are kept on the class itself, so that they are collected with it. A subclass does not inherit them.
const MARKS = { plugin: Symbol.for('froglight.plugin'), service: Symbol.for('froglight.service') };

/** Called by a class decorator. */
export function setMark(target: object, kind: keyof typeof MARKS, value: unknown): void {
  if (typeof target !== 'function') throw new TypeError(`A ${kind} must be a class, not ${typeof target}.`);
  Object.defineProperty(target, MARKS[kind], { value, configurable: true });
}

/** What `@Plugin` or `@Service` was given, unchecked, or `undefined` for anything that is not marked. */
export function markOf(target: unknown, kind: keyof typeof MARKS): unknown {
  return typeof target === 'function' ? Object.getOwnPropertyDescriptor(target, MARKS[kind])?.value : undefined;
}
