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

/** Called by a method decorator. */
export function addMethodBinding(prototype: object, binding: MethodBinding): void {
  const value = [...methodBindingsOf(prototype), binding];
  Object.defineProperty(prototype, BINDINGS, { value, configurable: true });
}

/** The decorated methods of an instance, inherited ones first. */
export function methodBindingsOf(instance: object): readonly MethodBinding[] {
  return (instance as Bindable)[BINDINGS] ?? [];
}
