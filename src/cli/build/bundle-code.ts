import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rolldown } from 'rolldown';
import { esmExternalRequirePlugin } from 'rolldown/plugins';

const SUPPLIED_BY_SERVER = /^(@froglight\/api(\/|$)|plugin:|reflect-metadata$)/;

/** Writes an entry and all that it imports as the one file `name` in `target`, with a map back to the sources. */
export async function bundleCode(project: string, entry: string, target: string, name: string): Promise<void> {
  const build = await rolldown({
    input: entry,
    cwd: project,
    platform: 'node',
    tsconfig: false,
    treeshake: false,
    transform: { target: 'node20.19', decorator: { legacy: true, emitDecoratorMetadata: true } },
    // A require() of these must become an import too, or the server could not answer it.
    plugins: [esmExternalRequirePlugin({ external: [SUPPLIED_BY_SERVER] })],
    // The server's compiler has been over the same code, and has reported what matters.
    logLevel: 'silent',
  });
  try {
    const { output } = await build.generate({
      file: join(project, name),
      format: 'esm',
      minify: false,
      codeSplitting: false,
      sourcemap: 'hidden',
      sourcemapExcludeSources: true,
    });
    mkdirSync(dirname(join(target, name)), { recursive: true });
    writeFileSync(join(target, name), output[0].code);
    writeFileSync(join(target, `${name}.map`), String(output[0].map));
  } finally {
    await build.close();
  }
}
