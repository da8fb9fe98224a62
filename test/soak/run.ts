// `npm run test:soak -- [MINUTES]`: joins, quits, world copies, reloads and new terrain, for 30 minutes by default.
import { setTimeout as sleep } from 'node:timers/promises';
import { figure, median } from '../../bench/support/figures.js';
import { ServerProcess } from '../support/server-process.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';
import { WireClient } from '../support/wire-client.js';
import { churnPlugin, GAUGE_PLUGIN } from './churn-plugin.js';

const VISITORS = 3;
const SAMPLES = 30;
/** How far the last third of the samples may lie above the middle third. The first third warms up. */
const ALLOWED = {
  heap: (before) => before * 1.1 + 2,
  resident: (before) => before * 1.15,
  handles: (before) => before + 4,
  tick: (before) => before * 1.5 + 0.5,
};

const minutes = Math.min(Number(process.argv[2] ?? 30), 600);
const dir = temporaryFolder({ 'plugins/churn.ts': churnPlugin(0), 'plugins/gauge.ts': GAUGE_PLUGIN });
const set = { 'worlds.world.generator': 'overworld', 'worlds.world.seed': 1, 'server.save-interval': 20 };
const server = await ServerProcess.start({ dir, set, nodeArgs: ['--expose-gc'] });
let visits = 0;
let reloads = 0;

/** Every other name is new, so that both returning players and strangers come. */
async function visit(index) {
  const version = ['1.21.4', '1.21.8', '26.1'][index % 3];
  const client = await new WireClient(server.port, { version }).join(`Guest${++visits % 2 ? visits : `_${index}`}`);
  client.chat('hello');
  client.send('chat_command', { command: 'tour' });
  await client.next('system_chat', (packet) => JSON.stringify(packet).includes('toured'));
  client.socket.destroy();
}

async function reload() {
  const from = server.output.length;
  writeFiles(dir, { 'plugins/churn.ts': churnPlugin(++reloads) });
  await server.waitFor(new RegExp(`churn 1\\.0\\.${reloads}\\b`), from);
}

const samples = [];
const began = performance.now();
try {
  while (samples.length < SAMPLES) {
    const due = began + ((samples.length + 1) * minutes * 60_000) / SAMPLES;
    do {
      await Promise.all(Array.from({ length: VISITORS }, (_, index) => visit(index)));
      await reload();
      await sleep(1000);
    } while (performance.now() < due);
    const [json] = await server.run(`gauge ${Math.min(300, Math.ceil((minutes * 60) / SAMPLES))}`, /\{"heap.*\}/);
    samples.push(JSON.parse(json));
    const figures = Object.entries(samples.at(-1)).map(([name, value]) => `${name} ${figure(value)}`);
    console.log(`${samples.length}/${SAMPLES}: ${visits} visits, ${reloads} reloads; ${figures.join(', ')}`);
  }
} finally {
  const code = await server.stop();
  const errors = server.output.match(/^.*ERROR].*(\n {4}.*)*/gm) ?? [];
  console.log(
    [`The server exited with ${code}, and logged ${errors.length} errors.`, ...errors.slice(0, 10)].join('\n'),
  );
  if (code !== 0 || errors.length > 0) process.exitCode = 1;
}

for (const [name, allowed] of Object.entries(ALLOWED)) {
  const [before, after] = [1, 2].map((third) =>
    median(samples.slice((third * SAMPLES) / 3, ((third + 1) * SAMPLES) / 3).map((sample) => sample[name])),
  );
  console.log(`${name}: ${figure(before)} then ${figure(after)}: ${after <= allowed(before) ? 'flat' : 'GROWS'}`);
  if (after > allowed(before)) process.exitCode = 1;
}
