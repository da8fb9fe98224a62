import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import * as api from '@froglight/api';
import { markOf } from '@froglight/api/host';
import type { PluginClass } from '../../core/environment.js';
import { OperatorError } from '../../core/operator-error.js';
import type { Origin } from '../../core/scope.js';
import { LOOPS, TIMER_NAMES, TIMERS } from '../compiler/compiled.js';
import type { Compiled } from '../compiler/compiled.js';
import { checkManifest } from '../manifest.js';
import type { Evaluated, Program, ProgramHost } from '../program.js';
import type { BundleMap } from '../supervision/bundle-map.js';
import type { Supervision } from '../supervision/supervision.js';
import { checkImports, checkPluginImports } from './missing-exports.js';
import { ownedTimers } from './owned-timers.js';
import { UnservedMethods } from './unserved-methods.js';

/** A repeated group, or a pattern made at run time. The bundler puts a space between `)` and an operator or a block. */
const MAY_BACKTRACK = /\)[*+{]|\bRegExp\(/;

/** A bundle's code that defines no plugin. It may be a library that another bundle imports. */
export class NoPluginError extends OperatorError {
  constructor() {
    super('It has no plugin: its default export must be a class marked with @Plugin({ id, version }).');
  }
}

/** A CommonJS entry may export its class as the whole of its exports, and the bundler may wrap those in a default. */
function asModule(exports: Record<string, unknown>): Record<string, unknown> {
  if (typeof exports === 'function') return { ...(exports as object), default: exports, __esModule: true };
  const inner = exports?.default as Record<string, unknown> | undefined;
  return typeof inner === 'object' && inner?.default ? { ...inner, __esModule: true } : (exports ?? {});
}

function evaluate({ code, entry }: Compiled, map: BundleMap, host: ProgramHost, decorators: object = {}): Evaluated {
  const services: PluginClass[] = [];
  const Service: typeof api.Service = (options) => {
    const mark = api.Service(options);
    return (target) => {
      services.push(target);
      return mark(target);
    };
  };
  const timers = ownedTimers(host.scope);
  const supplied = new Map<string, object>([
    ['@froglight/api', { ...api, ...decorators, Service, __esModule: true }],
    ['reflect-metadata', {}],
    ['timers', timers.callbacks],
    ['timers/promises', timers.promises],
  ]);
  const nodeRequire = createRequire(entry);
  const require = (id: string): unknown => {
    if (id.startsWith('plugin:')) return host.importPlugin(id.slice('plugin:'.length));
    if (id.startsWith('@froglight/api/'))
      throw new OperatorError(`It imports "${id}". Plugins import "@froglight/api".`);
    return supplied.get(id.replace(/^node:/, '')) ?? nodeRequire(id);
  };
  const module: { exports: Record<string, unknown> } = { exports: {} };
  const surroundings = {
    module,
    exports: module.exports,
    require: Object.assign(require, { resolve: nodeRequire.resolve }),
    __filename: entry,
    __dirname: dirname(entry),
    [LOOPS]: host.loops,
    [TIMERS]: timers.callbacks,
    ...Object.fromEntries(TIMER_NAMES.map((name) => [name, timers.callbacks[name]])),
  };
  // The inner function lets the code declare these names itself. Nothing is cached, so all of it can be collected.
  const source = `(function () {\n${code}\n})();`;
  const options = { filename: map.filename, lineOffset: -1 };
  compileFunction(source, Object.keys(surroundings), options)(...Object.values(surroundings));

  const exports = asModule(module.exports);
  const main = exports.default;
  const manifest = markOf(main, 'plugin') as api.PluginManifest | undefined;
  if (manifest === undefined) throw new NoPluginError();
  return { main: main as PluginClass, exports, services: [...services, ...(manifest.services ?? [])] };
}

/** Runs after the manifest's ranges were checked, so that a version which is too old is named as that. */
function evaluateChecked(compiled: Compiled, map: BundleMap, host: ProgramHost): Evaluated {
  checkImports(compiled.namedImports, '@froglight/api', api);
  const suspicions = new Set<string>();
  const importPlugin = (id: string): object => {
    const exports = host.importPlugin(id);
    // Only an absent soft dependency has no default export.
    if (!('default' in exports)) return exports;
    for (const slip of checkPluginImports(compiled.namedImports, `plugin:${id}`, exports)) suspicions.add(slip);
    return exports;
  };
  const unserved = new UnservedMethods();
  const evaluated = evaluate(compiled, map, { ...host, importPlugin }, unserved.decorators);
  unserved.report(evaluated, host.scope.log);
  return { ...evaluated, suspicions: [...suspicions] };
}

/** Passes for any export of another plugin: a base class, a decorator, a function or a value. */
function placeholder(): object {
  const anything: object = new Proxy(class {}, {
    get(target, key) {
      if (key === Symbol.toPrimitive) return () => '';
      return key === 'prototype' ? target.prototype : typeof key === 'symbol' ? undefined : anything;
    },
    apply: () => anything,
  });
  const module = { __esModule: true };
  return new Proxy(module, { get: (_, key) => key === '__esModule' || anything });
}

/** Runs the code once just to see a manifest that is computed, before it is known what the plugin may import. */
function probeManifest(
  compiled: Compiled,
  map: BundleMap,
  origin: Origin,
  label: string,
  supervision: Supervision,
): unknown {
  if (!compiled.code.includes('Plugin')) {
    checkImports(compiled.namedImports, '@froglight/api', api);
    throw new NoPluginError();
  }
  const { scope, loops } = supervision.supervise(
    label,
    { origin, map, mayHangUnseen: false },
    { label, recordError: () => {} },
  );
  try {
    const run = (): Evaluated => evaluate(compiled, map, { scope, loops, importPlugin: placeholder });
    return markOf(scope.supervise({ kind: 'hook', name: 'start' }, run)().main, 'plugin');
  } catch (error) {
    checkImports(compiled.namedImports, '@froglight/api', api);
    throw supervision.sourceMaps.mend(error);
  } finally {
    scope.dispose();
  }
}

/** Throws if there is no plugin in it, or its manifest is wrong. */
export function bundleProgram(compiled: Compiled, label: string, supervision: Supervision): Program {
  const map = supervision.sourceMaps.add(compiled.map);
  const origin: Origin = { builtIn: false, folder: compiled.folder };
  return {
    manifest: checkManifest(compiled.manifest ?? probeManifest(compiled, map, origin, label, supervision)),
    origin,
    imports: compiled.imports,
    code: compiled.code,
    map,
    mayHangUnseen: MAY_BACKTRACK.test(compiled.code),
    evaluate: (host) => evaluateChecked(compiled, map, host),
  };
}
