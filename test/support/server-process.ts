import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { eventually } from './eventually.js';
import { temporaryFolder } from './temporary-folder.js';

export const BIN = fileURLToPath(new URL('../../bin/froglight.js', import.meta.url));

/** Stands for the authentication service unless a test brings a mock, so that no look-up leaves this machine. */
const NOWHERE = 'http://127.0.0.1:1';

const running = new Set();
process.once('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** The real `froglight start`, offline and flat unless told otherwise, on a free loopback port. */
export class ServerProcess {
  output = '';
  port = 0;

  constructor({ dir = temporaryFolder(), set = {}, auth = 'offline', env = {}, nodeArgs = [] } = {}) {
    const settings = { 'server.view-distance': 3, 'worlds.world.generator': 'flat', 'auth.url': NOWHERE, ...set };
    const flags = Object.entries(settings).flatMap(([key, value]) =>
      value === undefined ? [] : ['--set', `${key}=${value}`],
    );
    const args = [
      BIN,
      'start',
      '--dir',
      dir,
      '--host',
      '127.0.0.1',
      '--port',
      String(set['server.port'] ?? 0),
      '--auth',
      auth,
    ];
    this.dir = dir;
    this.child = spawn(process.execPath, [...nodeArgs, ...args, ...flags], { env: { ...process.env, ...env } });
    running.add(this.child);
    this.exited = once(this.child, 'close').then(([code, signal]) => (running.delete(this.child), code ?? signal));
    this.child.stdin.on('error', () => {});
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (this.output += text));
    }
  }

  static async start(options = {}) {
    const server = new ServerProcess(options);
    server.port = Number((await server.waitFor(/Listening on 127\.0\.0\.1:(\d+)\s/))[1]);
    return server;
  }

  /** Resolves to the match, looking only at output from the offset `from` on. */
  waitFor(pattern, from = 0) {
    return eventually(
      () => {
        const match = pattern.exec(this.output.slice(from));
        if (!match && !running.has(this.child)) throw new Error(`The server ended before ${pattern}:\n${this.output}`);
        return match;
      },
      () => `${pattern} in:\n${this.output.slice(-3000)}`,
    );
  }

  /** Types a line at the console and, given a pattern, waits for that answer. */
  async run(line, answer?) {
    const from = this.output.length;
    this.child.stdin.write(`${line}\n`);
    return answer && this.waitFor(answer, from);
  }

  /** Resolves to the exit code. */
  stop(signal = 'SIGTERM') {
    this.child.kill(signal);
    return this.exited;
  }
}
