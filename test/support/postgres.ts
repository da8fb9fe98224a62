import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import pg from 'pg';

export const PASSWORD = 'swordfish/tr0ut';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as { port: number };
  await once(probe.close(), 'close');
  return port;
}

/** Runs one statement on a connection of its own, and resolves to the rows. */
export async function sql(url, text, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A real PostgreSQL on loopback. */
class TestPostgres {
  #databases = 0;

  constructor(port) {
    this.port = port;
    const options = { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] };
    this.child = fork(new URL('./postgres-main.js', import.meta.url), [String(port), PASSWORD], options);
    this.child.unref();
    this.ended = once(this.child, 'exit').then(([code]) => [{ error: `Its runner ended with ${code}.` }]);
  }

  /** The URL of a new, empty database. */
  async createDatabase(options = '') {
    const server = `postgres://postgres:${encodeURIComponent(PASSWORD)}@127.0.0.1:${this.port}`;
    const name = `test${++this.#databases}`;
    await sql(`${server}/postgres`, `CREATE DATABASE ${name} ${options}`);
    return `${server}/${name}`;
  }

  /** Runs `during` while PostgreSQL is shut down. */
  async whileStopped(during) {
    await this.call('stop');
    try {
      return await during();
    } finally {
      await this.call('start');
    }
  }

  async call(method) {
    this.child.ref();
    this.child.channel?.ref();
    this.child.send(method);
    const [{ error }] = await Promise.race([once(this.child, 'message'), this.ended]);
    this.child.unref();
    this.child.channel?.unref();
    if (error) throw new Error(`PostgreSQL could not ${method}: ${error}`);
  }
}

let shared;

/** The one PostgreSQL of this test run, which is started on first use and ends with the process. */
export function testPostgres() {
  return (shared ??= freePort().then(async (port) => {
    const postgres = new TestPostgres(port);
    await postgres.call('initialise');
    await postgres.call('start');
    return postgres;
  }));
}

/** The settings of a server in a network. A machine that is busy with tests is not to pass for an outage. */
export function networkSettings(url, name) {
  return { 'database.url': url, 'database.timeout-seconds': 30, 'network.name': name };
}

export async function createDatabase(options = '') {
  return (await testPostgres()).createDatabase(options);
}
