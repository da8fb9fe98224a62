import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { OperatorError } from '../../core/operator-error.js';
import type { NamedImport } from '../compiler/compiled.js';
import { packageFolder } from '../editor/type-settings.js';

function isApiType(name: string): boolean {
  const folder = join(packageFolder('@froglight/api'), 'dist');
  const declares = (file: string): boolean =>
    [...readFileSync(join(folder, file), 'utf8').matchAll(/^export (?:interface|type) (\w+)/gm)].some(
      (match) => match[1] === name,
    );
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).some(
    (file) => file.endsWith('.d.ts') && declares(file),
  );
}

/** The export that is spelled most like `name`, if any is alike enough to have been meant. */
function nearest(name: string, exports: object): string | undefined {
  const [best] = Object.keys(exports)
    .filter((other) => other !== 'default' && other !== '__esModule')
    .map((other) => ({ other, edits: distance(name.toLowerCase(), other.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits || distance(name, a.other) - distance(name, b.other));
  return best && best.edits <= Math.max(2, name.length / 3) ? best.other : undefined;
}

function complaint({ from, name, place, onlyInjected }: NamedImport, exports: object): string | undefined {
  const isApi = from === '@froglight/api';
  if (isApi && isApiType(name)) {
    const hint = name === 'Player' ? ' To tell a player from others, call isPlayer.' : '';
    return onlyInjected
      ? undefined
      : `${place} imports "${name}", which is only a type, and uses it as a value.${hint}`;
  }
  const meant = nearest(name, exports);
  // It is probably an interface. If one cannot be injected, the container says so.
  if (!isApi && onlyInjected && !meant) return undefined;
  return `${place} imports "${name}", which "${from}" does not export.${meant ? ` Did you mean "${meant}"?` : ''}`;
}

function complaintsOf(imports: readonly NamedImport[], id: string, exports: object): string[] {
  const missing = imports.filter(({ from, name }) => from === id && !(name in exports));
  return missing.flatMap((entry) => complaint(entry, exports) ?? []);
}

/** Throws if a bundle needs names that the module `id` lacks, which would otherwise be `undefined` wherever they are used. */
export function checkImports(imports: readonly NamedImport[], id: string, exports: object): void {
  const complaints = complaintsOf(imports, id, exports);
  if (complaints.length > 0) throw new OperatorError(complaints.join(' '));
}

/** The same for another plugin, whose interfaces are not known. Gives the slips that may as well be interfaces. */
export function checkPluginImports(imports: readonly NamedImport[], id: string, exports: object): string[] {
  const asValues = imports.filter(({ onlyInjected }) => !onlyInjected);
  checkImports(asValues, id, exports);
  return complaintsOf(imports, id, exports);
}
