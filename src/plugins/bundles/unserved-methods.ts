import { Command, Every, On } from '@froglight/api';
import type { Logger } from '@froglight/api';
import type { Evaluated } from '../program.js';

type Decorator = (prototype: object, key: string | symbol, method: never) => void;

/** Finds the classes of a bundle whose decorated methods nothing will register, for want of `@Service()`. */
export class UnservedMethods {
  /** The API's method decorators, made to note where they are used. */
  readonly decorators: object = { Command: this.#noting(Command), Every: this.#noting(Every), On: this.#noting(On) };
  readonly #keys = new Map<object, Set<string>>();
  #isReported = false;

  /** A class that is exported may be the base of another plugin's service. */
  report({ main, services, exports }: Evaluated, log: Logger): void {
    const classes = [main, ...services, ...Object.values(exports)].filter((value) => typeof value === 'function');
    for (const [decorated, keys] of this.#keys) {
      if (
        classes.some(
          ({ prototype }) => prototype === decorated || Object.prototype.isPrototypeOf.call(decorated, prototype),
        )
      )
        continue;
      const { name } = decorated.constructor;
      log.warn(`${name} is not marked with @Service(), so its decorated methods never run: ${[...keys].join(', ')}.`);
    }
    this.#keys.clear();
    this.#isReported = true;
  }

  #noting(make: (...args: never[]) => unknown): (...args: never[]) => Decorator {
    return (...args) => {
      const decorate = make(...args) as Decorator;
      return (prototype, key, method) => {
        decorate(prototype, key, method);
        if (!this.#isReported)
          this.#keys.set(prototype, (this.#keys.get(prototype) ?? new Set<string>()).add(String(key)));
      };
    };
  }
}
