import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const DEBIAN = '/usr/lib/postgresql';

/** The folder of this machine's PostgreSQL programs: `POSTGRES_BIN`, one on the PATH, or Debian's newest. */
export function findPostgres() {
  const hasServer = (folder) => ['initdb', 'pg_ctl', 'postgres'].every((name) => existsSync(join(folder, name)));
  const chosen = process.env.POSTGRES_BIN;
  if (chosen === 'embedded') return undefined;
  if (chosen) {
    if (!hasServer(chosen)) throw new Error(`POSTGRES_BIN is ${chosen}, which lacks initdb, pg_ctl or postgres.`);
    return chosen;
  }
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).toSorted((a, b) => b - a) : [];
  const onPath = (process.env.PATH ?? '').split(delimiter);
  return [...onPath, ...versions.map((version) => join(DEBIAN, version, 'bin'))].find(hasServer);
}

/** A cluster of its own in `folder`, run with the programs in `bin`. */
export function installedPostgres(bin, { folder, port, password, settings }) {
  const [data, log, passwordFile] = ['data', 'log', 'password'].map((name) => join(folder, name));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;

  function run(program, ...args) {
    const { status, error, stderr } = spawnSync(join(bin, program), ['-D', data, ...args], { cwd: folder, ...user });
    if (status !== 0) throw new Error(`${error ?? stderr}\n${existsSync(log) ? readFileSync(log) : ''}`);
  }

  return {
    async initialise() {
      if (user) chownSync(folder, user.uid, user.gid);
      writeFileSync(passwordFile, password);
      const login = ['--username=postgres', '--auth=password', `--pwfile=${passwordFile}`];
      run('initdb', ...login, '--encoding=UTF8', '--no-locale', '--no-sync');
    },
    async start() {
      const flags = [`port=${port}`, ...settings].map((setting) => `-c ${setting}`);
      run('pg_ctl', 'start', '--wait', '--log', log, '-o', flags.join(' '));
    },
    async stop() {
      if (existsSync(join(data, 'postmaster.pid'))) run('pg_ctl', 'stop', '--wait', '--mode=fast');
    },
  };
}
