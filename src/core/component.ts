import 'reflect-metadata';
import { Lifecycle, scoped } from 'tsyringe';

/**
 * Marks a class of which each server has one, made on first use with its constructor's parameters injected.
 * Never for plugin classes: tsyringe remembers a decorated class for ever.
 */
export function Component(): (target: new (...args: never[]) => object) => void {
  return scoped(Lifecycle.ContainerScoped) as (target: unknown) => void;
}
