// `npm run bench -- [NAME...]` runs the named files of bench/cases, or all of them, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

const cases = readdirSync(new URL('cases/', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : cases;
const unknown = chosen.find((name) => !cases.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${cases.join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0].model}`);
for (const name of chosen) {
  console.log(`\n## ${name}`);
  const code = `await (await import('${new URL(`cases/${name}.ts`, import.meta.url)}')).default();`;
  const flags = [...process.execArgv, '--expose-gc', '--input-type=module', '--eval', code];
  if (spawnSync(process.execPath, flags, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
