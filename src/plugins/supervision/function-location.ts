import type { Runtime } from 'node:inspector';
import { createRequire, findSourceMap } from 'node:module';

const HANDLE = 'froglight.located';

/** Where a function is written, as `file:line:column`. Only the inspector knows, and it answers its own thread at once. */
export function functionLocation(code: unknown): string | undefined {
  if (!process.features.inspector) return undefined;
  const { Session } = createRequire(import.meta.url)('node:inspector') as typeof import('node:inspector');
  const session = new Session();
  const scripts = new Map<string, string>();
  let location: string | undefined;

  const search = (objectId: string | undefined): void => {
    if (objectId === undefined) return;
    session.post('Runtime.getProperties', { objectId }, (_, answer?: Runtime.GetPropertiesReturnType) => {
      const slot = (name: string): Runtime.RemoteObject | undefined =>
        answer?.internalProperties?.find((property) => property.name === name)?.value;
      const place = slot('[[FunctionLocation]]')?.value;
      if (place) location = describe(scripts.get(place.scriptId) ?? '', place.lineNumber, place.columnNumber);
      else search(slot('[[TargetFunction]]')?.objectId);
    });
  };

  Reflect.set(globalThis, Symbol.for(HANDLE), code);
  session.connect();
  try {
    session.on('Debugger.scriptParsed', ({ params }) => scripts.set(params.scriptId, params.url));
    session.post('Debugger.enable');
    const expression = `globalThis[Symbol.for('${HANDLE}')]`;
    session.post('Runtime.evaluate', { expression }, (_, answer) => search(answer?.result.objectId));
  } finally {
    session.disconnect();
    Reflect.deleteProperty(globalThis, Symbol.for(HANDLE));
  }
  return location;
}

function describe(url: string, line: number, column: number): string {
  const entry = findSourceMap(url)?.findEntry(line, column);
  if (!entry || !('originalSource' in entry)) return `${url}:${line + 1}:${column + 1}`;
  return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}
