// What 500 connections that idle, dribble bytes or send junk do to a player, and to memory once they are gone.
import { randomBytes } from 'node:crypto';
import { connect } from 'node:net';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { joinBot } from '../../test/support/bots.js';
import { eventually } from '../../test/support/eventually.js';
import { ServerProcess } from '../../test/support/server-process.js';
import { temporaryFolder } from '../../test/support/temporary-folder.js';
import { figure, median, percentile, repeat, row } from '../support/figures.js';

const CONNECTIONS = 500;
const COMMANDS = 100;
const PULSE_MILLISECONDS = 100;
const PROBE = `
import { Command, Plugin } from '@froglight/api';

@Plugin({ id: 'probe', version: '1.0.0' })
export default class Probe {
  @Command('echo')
  echo(sender) {
    sender.sendMessage('echoed');
  }

  @Command('memory')
  memory(sender) {
    gc();
    gc();
    const { heapUsed, external, rss } = process.memoryUsage();
    sender.sendMessage('memory ' + (heapUsed + external) + ' ' + rss + ' bytes');
  }
}`;

/** Keeps the connections up, replacing each that the server closes. The result ends them, and counts those it opened. */
async function startJunk(port: number): Promise<() => number> {
  const sockets: (Socket | undefined)[] = Array.from({ length: CONNECTIONS });
  let opened = 0;
  const pulse = (index: number): void => {
    const kind = ['idle', 'dribble', 'junk'][index % 3];
    const socket = sockets[index];
    if (!socket || socket.destroyed) {
      const fresh = connect({ host: '127.0.0.1', port, noDelay: true }).on('error', () => undefined);
      sockets[index] = fresh.resume();
      opened++;
      // The start of a frame of 8,000 bytes, which is within the limit.
      if (kind === 'dribble') fresh.write(Buffer.from([0xc0, 0x3e]));
    } else if (kind !== 'idle') {
      socket.write(randomBytes(kind === 'junk' ? 512 : 1));
    }
  };
  // In ten groups, so that this process does not hold up its own bot.
  let step = 0;
  const timer = setInterval(() => {
    for (let index = step++ % 10; index < CONNECTIONS; index += 10) pulse(index);
  }, PULSE_MILLISECONDS / 10);
  await eventually(() => opened >= CONNECTIONS);
  return () => {
    clearInterval(timer);
    for (const socket of sockets) socket?.destroy();
    return opened;
  };
}

export default async function junkConnections(): Promise<void> {
  const dir = temporaryFolder({ 'plugins/probe.ts': PROBE });
  const server = await ServerProcess.start({ dir, nodeArgs: ['--expose-gc'] });
  const bot = await joinBot(server.port, 'Player');

  const roundTrips = (): Promise<number[]> => {
    let sent = 0;
    return repeat(COMMANDS, async () => {
      // Answers leave at the end of a tick, so commands go out at all points of one.
      await sleep((sent++ * 7) % 50);
      const began = performance.now();
      bot.chat('/echo');
      await bot.awaitMessage('echoed');
      return performance.now() - began;
    });
  };
  const memory = async (): Promise<number[]> =>
    (await server.run('memory', /memory (\d+) (\d+) bytes/)).slice(1).map((bytes: string) => Number(bytes) / 1e6);

  try {
    const quiet = await roundTrips();
    const before = await memory();
    const stopJunk = await startJunk(server.port);
    let opened = 0;
    const loaded = await roundTrips().finally(() => (opened = stopJunk()));
    await sleep(2000);
    const after = await memory();

    for (const [name, measure] of [
      ['median', median],
      ['p95', (times: number[]) => percentile(times, 0.95)],
    ] as const) {
      const ratio = measure(loaded) / measure(quiet);
      const result = `${figure(measure(quiet))} ms quiet, ${figure(measure(loaded))} ms loaded: ${figure(ratio)} times`;
      row(`Command round trip, ${name}`, result, { text: 'at most 2 times', met: ratio <= 2 });
    }
    row('Connections', `${CONNECTIONS} at a time, ${opened} in all`);
    row('Heap and buffers, before and after', `${figure(before[0])} MB, ${figure(after[0])} MB`, {
      text: 'within 5 MB',
      met: after[0] - before[0] <= 5,
    });
    row('Resident memory, before and after', `${figure(before[1])} MB, ${figure(after[1])} MB`);
  } finally {
    await bot.leave();
    await server.stop();
  }
}
