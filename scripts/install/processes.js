// Runs programs as a user at a terminal would.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 10 * 60_000;
const isWindows = process.platform === 'win32';
/** `npm run` tells its children about this package, which a user's terminal would not. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/.test(name)),
);

/** Returns what the command printed, and throws that if it fails. */
export function run(cwd, command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
    timeout: PATIENCE_MS,
  });
  if (status !== 0) throw new Error(`"${command}" failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}

/**
 * Starts a server on a free loopback port, lets `use` work with its console, and stops it. `use` gets a function that
 * does something and waits for a pattern in what is printed next. Resolves to all the output.
 */
export async function withServer(cwd, command, use = async () => {}) {
  const child = spawn(`${command} --host 127.0.0.1 --port 0`, { cwd, env, shell: true, detached: !isWindows });
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const expect = async (action, pattern) => {
    const from = output.length;
    if (typeof action === 'string') child.stdin.write(`${action}\n`);
    else action();
    for (const deadline = Date.now() + PATIENCE_MS; !pattern.test(output.slice(from)); await sleep(50)) {
      if (child.exitCode !== null || Date.now() > deadline)
        throw new Error(`No ${pattern} from "${command}":\n${output}`);
    }
  };
  try {
    await expect(() => {}, /Listening on 127\.0\.0\.1:\d+/);
    await use(expect);
    await expect('stop', /Stopped/);
    const [code] = await closed;
    if (code !== 0) throw new Error(`"${command}" ended with ${code}:\n${output}`);
    return output;
  } finally {
    if (child.exitCode === null) process.kill(isWindows ? child.pid : -child.pid, 'SIGKILL');
  }
}
