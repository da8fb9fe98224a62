import { setTimeout as sleep } from 'node:timers/promises';
import { Events, On, Plugin } from '@froglight/api';
import { createTestServer } from '../../src/testing/index.js';
import { answering, FolderServer } from '../../test/plugins/folder-server.js';
import { writeFiles } from '../../test/support/temporary-folder.js';
import { figure, repeat, row, summary } from '../support/figures.js';

const MB = 1024 * 1024;

function heavy(edit: number): Record<string, string> {
  return { 'plugins/heavy.ts': answering('heavy', `'${edit}'`, 'data = new Array(131072).fill(0.5);') };
}

async function heapAfterCollection(): Promise<number> {
  const { setFlagsFromString } = await import('node:v8');
  const { runInNewContext } = await import('node:vm');
  setFlagsFromString('--expose-gc');
  await repeat(3, () => sleep(20).then(runInNewContext('gc')));
  return process.memoryUsage().heapUsed / MB;
}

async function reloads(): Promise<void> {
  const server = await FolderServer.start(heavy(0));
  try {
    let edit = 0;
    const times = await repeat(9, async () => {
      await sleep(150);
      const start = performance.now();
      writeFiles(server.dir, heavy(++edit));
      while ((await server.run('heavy')) !== String(edit)) await sleep(2);
      return performance.now() - start;
    });
    row('Saving a plugin to its command answering, nobody online', summary(times, 'ms'));

    const before = await heapAfterCollection();
    await repeat(200, () => server.plugins.reload('heavy'));
    const growth = (await heapAfterCollection()) - before;
    row('Heap after 200 reloads of a plugin that holds 1 MB', `${figure(growth)} MB more`, {
      text: 'within 10 MB',
      met: growth < 10,
    });
  } finally {
    await server.stop();
  }
}

async function supervision(): Promise<void> {
  class Watched {}
  class Bare {}
  @Plugin({ id: 'listening', version: '1.0.0' })
  class Listening {
    @On(Watched) hear(): void {}
  }
  const server = await createTestServer({ plugins: [Listening] });
  const events = server.get(Events);
  events.on(Bare, () => {});
  for (const [label, event] of [
    ["An event to a listener of the server's own", new Bare()],
    ["An event to a plugin's listener, timed and watched", new Watched()],
  ] as const) {
    const times = await repeat(5, () => {
      const start = process.cpuUsage();
      for (let done = 0; done < 500_000; done++) events.emit(event);
      return process.cpuUsage(start).user / 500;
    });
    row(label, summary(times, 'ns'));
  }
  await server.stop();
}

export default async function plugins(): Promise<void> {
  await reloads();
  await supervision();
}
