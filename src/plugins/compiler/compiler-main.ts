// The program that `CompilerProcess` starts.
import { compileBundle } from './compile-bundle.js';
import type { CompileRequest } from './compiled.js';

process.on('message', async ({ id, request }: { id: number; request: CompileRequest }) => {
  const result = await compileBundle(request);
  if (process.connected) process.send?.({ id, result });
});
process.on('disconnect', () => process.exit());
