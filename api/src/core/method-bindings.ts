import type { Token } from './token.js';

/** A decorated method, bound to its instance. */
export type BoundMethod = (...args: unknown[]) => unknown;

/** What a method decorator leaves behind: the plain call that registers the method once there is an instance. */
export interface MethodBinding {
  readonly key: string | symbol;
  /** Waits until the plugin's `enable` has finished. The others are registered before it begins. */
  readonly afterEnable?: boolean;
  register(method: BoundMethod, resolve: <T>(token: Token<T>) => T): void;
}

// Kept on the prototype, so that it is collected with the class.
const BINDINGS = Symbol.for('froglight.bindings');

interface Bindable {
  [BINDINGS]?: readonly MethodBinding[];
}

/** Throws if what makes a method decorator was itself given a method: a prototype and a key. */
export function checkCalled(decorator: string, first: unknown, second: unknown): void {
  if (typeof first !== 'object' || typeof second !== 'string') return;
  throw new TypeError(`@${decorator} on ${second} needs its arguments, as in @${decorator}(...).`);
}

/** Called by a method decorator. */
export function addMethodBinding(prototype: object, binding: MethodBinding): void {
  // A standard decorator is given the method and a context in place of the prototype and the key.
  if (typeof binding.key === 'object') {
    throw new TypeError('These decorators need "experimentalDecorators": true in tsconfig.json.');
  }
  if (typeof prototype === 'function') {
    throw new TypeError(`${prototype.name}.${String(binding.key)} is static, so its decorator would do nothing.`);
  }
  const value = [...methodBindingsOf(prototype), binding];
  Object.defineProperty(prototype, BINDINGS, { value, configurable: true });
}

/** The decorated methods of an instance, inherited ones first. */
export function methodBindingsOf(instance: object): readonly MethodBinding[] {
  return (instance as Bindable)[BINDINGS] ?? [];
}
