// What 100 walking players notice of a reload, and of the first player of another game version.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setPriority } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { SUPPORTED_VERSIONS } from '../../src/protocol/versions.js';
import { answering } from '../../test/plugins/folder-server.js';
import { writeFiles } from '../../test/support/temporary-folder.js';
import { atMost, repeat, report, row, summary } from '../support/figures.js';
import { startFroglight } from '../support/load/contenders.js';
import { Crowd } from '../support/load/crowd.js';

function edition(number: number): Record<string, string> {
  return { 'plugins/edited.ts': answering('edited', `'edition ${number}.'`) };
}

/** Moves arrive every 50 ms, so that much of a silence is no pause. */
function reportSilences(label: string, silences: number[]): void {
  row(label, summary(silences, 'ms'), { text: 'never over 100', met: Math.max(...silences) <= 100 });
}

async function reloads(crowd: Crowd, dir: string): Promise<void> {
  const author = crowd.walkers.at(-1)!;
  let heard = '';
  author.on({ system_chat: (packet) => (heard = JSON.stringify(packet)) });
  let number = 0;
  const save = async (): Promise<number> => {
    await sleep(500);
    const began = performance.now();
    writeFiles(dir, edition(++number));
    while (!heard.includes(`edition ${number}.`)) {
      if (performance.now() - began > 10_000) throw new Error('The new edition never answered.');
      author.send('chat_command', { command: 'edited' });
      await sleep(25);
    }
    return performance.now() - began;
  };
  const rounds = await repeat(7, () => Promise.all([save(), crowd.walk(2)]));
  const [times, silences] = [rounds.map(([time]) => time), rounds.map(([, walk]) => walk.longestSilence)];
  report('Saving a plugin to its command answering', times, 'ms', atMost(400));
  reportSilences('Longest silence during a reload', silences);
}

/** In a process of its own, which gets ready first: loading a version would hold up the crowd's. */
async function newcomer(version: string, port: number): Promise<() => Promise<void>> {
  const wireClient = new URL('../../test/support/wire-client.ts', import.meta.url);
  const code = `
    import { once } from 'node:events';
    import { WireClient, loadCodecs } from '${wireClient}';
    loadCodecs('${version}');
    process.send('ready');
    await once(process, 'message');
    await (await new WireClient(${port}, { version: '${version}' }).join('Newcomer')).next('chunk_batch_finished');
    process.exit();`;
  const hooks = new URL('../../test/support/register.js', import.meta.url).href;
  const child = spawn(process.execPath, ['--import', hooks, '--input-type=module', '--eval', code], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  await once(child, 'message');
  setPriority(child.pid!, 10);
  return async () => {
    await sleep(500);
    child.send('join');
    if ((await once(child, 'exit'))[0] !== 0) throw new Error(`A player of ${version} could not join.`);
  };
}

async function firstJoins(crowd: Crowd, port: number): Promise<void> {
  const silences: number[] = [];
  for (const { data } of SUPPORTED_VERSIONS.slice(1)) {
    const join = await newcomer(data, port);
    silences.push((await Promise.all([crowd.walk(3), join()]))[0].longestSilence);
  }
  reportSilences("Longest silence at a version's first join", silences);
}

export default async function pauses(): Promise<void> {
  const server = await startFroglight({ files: edition(0) });
  const crowd = await Crowd.join(server.port, { players: 100 });
  try {
    reportSilences('Longest silence otherwise', await repeat(3, async () => (await crowd.walk(2)).longestSilence));
    await reloads(crowd, server.dir);
    await firstJoins(crowd, server.port);
  } finally {
    crowd.leave();
    await server.stop();
  }
}
