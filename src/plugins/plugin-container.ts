import 'reflect-metadata';
import * as api from '@froglight/api';
import type { ServiceOptions, Token } from '@froglight/api';
import { markOf, methodBindingsOf, withInjector } from '@froglight/api/host';
import type { BoundMethod } from '@froglight/api/host';
import { container, instanceCachingFactory } from 'tsyringe';
import type { InjectionToken } from 'tsyringe';
import type { PluginClass } from '../core/environment.js';
import { OperatorError } from '../core/operator-error.js';
import type { Scope } from '../core/scope.js';
import type { Services } from '../core/services.js';

export interface ContainerOptions {
  readonly scope: Scope;
  readonly services: Services;
  readonly dependencies: readonly PluginContainer[];
  readonly lacksSoftDependency: boolean;
  readonly isBundle: boolean;
}

const PARAMETER_TYPES = 'design:paramtypes';

/**
 * Makes and injects one plugin's classes. They are registered through factories, since tsyringe's own decorators
 * would remember them for ever.
 */
export class PluginContainer {
  readonly #container = container.createChildContainer();
  /** What dependents may inject, with the class behind each token. */
  readonly #offers = new Map<unknown, PluginClass>();
  readonly #making: PluginClass[] = [];
  readonly #made: object[] = [];
  readonly #lent = new Map<PluginClass, object>();

  constructor(private readonly options: ContainerOptions) {}

  /** Makes every service, and returns the instance of the main class. */
  build(main: PluginClass, services: readonly PluginClass[]): object {
    for (const service of services) {
      if (markOf(service, 'service')) continue;
      throw new OperatorError(`${service?.name} is among the manifest's services, but is not marked with @Service().`);
    }
    const classes = new Set([main, ...services]);
    for (const type of classes) this.#offer(type);
    for (const type of classes) if (!optionsOf(type).perPlugin) this.#container.resolve(type as InjectionToken);
    return this.#container.resolve(main as InjectionToken) as object;
  }

  /** Registers decorated methods: either those that wait for `enable`, or all the others. */
  bindMethods(afterEnable: boolean): void {
    const resolve = <T>(token: Token<T>): T => this.#resolve(token, 'A decorator', false) as T;
    for (const instance of this.#made) {
      for (const binding of methodBindingsOf(instance)) {
        if ((binding.afterEnable ?? false) !== afterEnable) continue;
        try {
          const method = (instance as Record<string | symbol, BoundMethod>)[binding.key];
          binding.register(method.bind(instance), resolve);
        } catch (error) {
          const name = `${instance.constructor.name}.${String(binding.key)}`;
          throw new OperatorError(`${name} cannot be registered. ${error instanceof Error ? error.message : error}`);
        }
      }
    }
  }

  /** What it offers under a token, for the program that embeds the server, whose scope is `user`. */
  lend(token: unknown, user: Scope): object | undefined {
    const type = this.#offers.get(token);
    if (!type) return undefined;
    if (!optionsOf(type).perPlugin) return this.#container.resolve(token as InjectionToken) as object;
    if (!this.#lent.has(type)) this.#lent.set(type, this.#construct(type, user));
    return this.#lent.get(type);
  }

  #offer(type: PluginClass): void {
    const { provides, perPlugin } = optionsOf(type);
    const useFactory = instanceCachingFactory(() => {
      const instance = this.#construct(type, this.options.scope);
      if (!perPlugin) this.#made.push(instance);
      return instance;
    });
    for (const token of new Set([type, provides ?? type])) {
      const rival = this.#offers.get(token);
      if (rival) throw new OperatorError(`Both ${rival.name} and ${type.name} provide ${token.name}.`);
      this.#offers.set(token, type);
      this.#container.register(token as InjectionToken, { useFactory });
    }
  }

  /** `owner` is the plugin that the instance is made for, which for a per-plugin service is not this one. */
  #construct(type: PluginClass, owner: Scope): object {
    if (this.#making.includes(type)) {
      const path = [...this.#making.slice(this.#making.indexOf(type)), type].map(({ name }) => name);
      throw new OperatorError(`These classes inject each other: ${path.join(' -> ')}.`);
    }
    const resolve = (token: unknown, asker: string, optional: boolean): unknown =>
      token === api.PluginScope
        ? this.options.services.get(api.PluginScope, owner)
        : this.#resolve(token, asker, optional);
    this.#making.push(type);
    try {
      const args = parametersOf(type).map(({ token, hasDefault }, index) => {
        const asker = `Parameter ${index + 1} of ${type.name}'s constructor`;
        if (token === Object && !hasDefault) throw erasedType(asker);
        return resolve(token, asker, hasDefault || this.#mayBeAbsent(token));
      });
      const inject = (token: unknown, optional: boolean): unknown =>
        resolve(token, `inject() in ${type.name}`, optional);
      return withInjector(inject, () => new type(...(args as never[])));
    } finally {
      this.#making.pop();
    }
  }

  /** Whether a parameter's class may be one that an absent soft dependency would have provided. */
  #mayBeAbsent(token: unknown): boolean {
    if (!this.options.lacksSoftDependency) return false;
    return !this.options.isBundle || token === undefined || (Object.values(api) as unknown[]).includes(token);
  }

  #resolve(token: unknown, asker: string, optional: boolean): unknown {
    if (typeof token !== 'function') {
      if (optional) return undefined;
      throw new OperatorError(
        `${asker} asks for ${String(token)}, not a class. Files that import each other can cause this. ` +
          "For a soft dependency's class, use inject(Token, { optional: true }).",
      );
    }
    const { scope, services, dependencies } = this.options;
    const key = token as InjectionToken;
    if (this.#container.isRegistered(key)) return this.#container.resolve(key);
    if (services.has(token as Token<unknown>)) return services.get(token as Token<unknown>, scope);
    for (const provider of dependencies) {
      const type = provider.#offers.get(token);
      if (!type) continue;
      if (!optionsOf(type).perPlugin) return provider.#container.resolve(key);
      this.#container.register(key, { useValue: provider.#construct(type, scope) });
      return this.#container.resolve(key);
    }
    if (markOf(token, 'service')) {
      this.#offer(token as PluginClass);
      return this.#container.resolve(key);
    }
    if (optional) return undefined;
    throw new OperatorError(
      `${asker} asks for ${token.name}, which nothing provides. If another plugin or a module does, add its id to ` +
        `depends. If it is your own, mark it with @Service(), or a subclass with @Service({ provides: ${token.name} }).`,
    );
  }
}

function optionsOf(type: PluginClass): ServiceOptions {
  return (markOf(type, 'service') as ServiceOptions | undefined) ?? {};
}

function erasedType(asker: string): Error {
  return new OperatorError(
    `${asker} has no class to inject: its type was erased. Import it with "import", not "import type". ` +
      'An interface or a union cannot be injected: for a service that may be absent, write "name?: Type". ' +
      'JavaScript has no types, so there use inject(Token) in a field.',
  );
}

function parametersOf(type: PluginClass): { token: unknown; hasDefault: boolean }[] {
  // A class without a constructor of its own uses that of its base.
  for (let declarer: unknown = type; typeof declarer === 'function'; declarer = Object.getPrototypeOf(declarer)) {
    const required = declarer.length;
    const tokens = Reflect.getOwnMetadata(PARAMETER_TYPES, declarer) as unknown[] | undefined;
    if (tokens) return tokens.map((token, index) => ({ token, hasDefault: index >= required }));
    if (declarer === type && required > 0) {
      throw new OperatorError(
        `The constructor of ${type.name} has parameters whose types are not known. Use inject(Token) in a field, ` +
          'or TypeScript decorators with emitDecoratorMetadata.',
      );
    }
  }
  return [];
}
