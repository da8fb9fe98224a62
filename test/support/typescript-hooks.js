// Lets tests and benchmarks be TypeScript. Their imports of src/ get the built files, which are what users run.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'rolldown/utils';

const root = new URL('../../', import.meta.url).href;
const BUILT = [
  [`${root}src/`, `${root}dist/`],
  [`${root}api/src/`, `${root}api/dist/`],
];

export function resolve(specifier, context, next) {
  if (specifier.startsWith('@oxc-project/runtime/')) return next(specifier, { ...context, parentURL: import.meta.url });
  if (!specifier.startsWith('.') || !context.parentURL?.endsWith('.ts')) return next(specifier, context);
  const url = new URL(specifier, context.parentURL).href;
  for (const [source, built] of BUILT)
    if (url.startsWith(source)) return next(built + url.slice(source.length), context);
  const typescript = url.replace(/\.js$/, '.ts');
  return next(existsSync(new URL(typescript)) ? typescript : url, context);
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const file = fileURLToPath(url);
  const { code, map, errors } = transformSync(file, readFileSync(file, 'utf8'), {
    tsconfig: false,
    sourcemap: true,
    target: 'es2023',
    decorator: { legacy: true, emitDecoratorMetadata: true },
  });
  if (errors.length > 0) throw new SyntaxError(errors.map(({ message }) => message).join('\n'));
  const inlineMap = Buffer.from(JSON.stringify(map)).toString('base64');
  const source = `${code}\n//# sourceMappingURL=data:application/json;base64,${inlineMap}`;
  return { format: 'module', source, shortCircuit: true };
}
