import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Universe } from '@froglight/api';
import type { ChunkPosition, World } from '@froglight/api';
import { convertWorld, createServer } from '../../src/index.js';
import { figure, median, row, summary } from '../support/figures.js';
import { requireRival } from '../support/rivals.js';

const SAMPLE = fileURLToPath(new URL('../../../shared/samples/anvil/natural-1.18.1', import.meta.url));
const CHUNKS = 593;
const BLOCKS = 18_184_920;
/** The first rounds load and compile code, on both sides, and are reported apart. */
const WARM_UP = 3;
const ROUNDS = 7;
const FORMATS = [
  { label: 'Anvil', name: 'as-anvil', target: 3 },
  { label: 'Polar', name: 'as-polar', target: 16 },
  { label: '.frog', name: 'as-frog', target: 16 },
];

interface Timing {
  readonly wall: number;
  readonly cpu: number;
}

interface RivalProvider {
  load(x: number, z: number): Promise<unknown>;
  getRegion(x: number, z: number): Promise<unknown>;
  close(): Promise<void>;
}

async function timed(work: () => Promise<unknown>): Promise<Timing> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(usage);
  return { wall: performance.now() - start, cpu: (user + system) / 1000 };
}

/** The first read from a section unpacks all of it. */
function readEverySection(world: World): void {
  let solid = 0;
  for (const { chunkX, chunkZ } of world.getLoadedChunks())
    for (let y = -64; y < 320; y += 16) solid += Number(!world.getBlock(chunkX * 16, y, chunkZ * 16).isAir);
  if (solid < CHUNKS) throw new Error(`${world.name} lacks its ground.`);
}

/** The time from a closed file to chunks that `getBlock` answers for, and that with every section read as well. */
async function loadWithFroglight(universe: Universe, name: string, countBlocks: boolean): Promise<[Timing, Timing]> {
  globalThis.gc?.();
  const timing = await timed(async () => {
    const loading = await universe.loadWorld(name);
    await Promise.all((await loading.listChunks()).map(({ chunkX, chunkZ }) => loading.loadChunk(chunkX, chunkZ)));
  });
  const world = universe.getWorld(name)!;
  const reading = await timed(async () => readEverySection(world));
  if (countBlocks) {
    let blocks = 0;
    for (const { chunkX, chunkZ } of world.getLoadedChunks())
      for (let cell = -64 * 256; cell < 320 * 256; cell++)
        blocks += Number(!world.getBlock(chunkX * 16 + (cell & 15), cell >> 8, chunkZ * 16 + ((cell >> 4) & 15)).isAir);
    if (blocks !== BLOCKS) throw new Error(`${name} has ${blocks} blocks instead of ${BLOCKS}.`);
  }
  await universe.unloadWorld(name);
  return [timing, { wall: timing.wall + reading.wall, cpu: timing.cpu + reading.cpu }];
}

async function loadWithRival(provider: RivalProvider, positions: readonly ChunkPosition[]): Promise<Timing> {
  globalThis.gc?.();
  const timing = await timed(async () => {
    // It cannot read from a region while that is still being opened.
    for (const { chunkX, chunkZ } of positions) await provider.getRegion(chunkX, chunkZ);
    const chunks = await Promise.all(positions.map(({ chunkX, chunkZ }) => provider.load(chunkX, chunkZ)));
    if (chunks.filter(Boolean).length !== CHUNKS) throw new Error('prismarine-provider-anvil missed chunks.');
  });
  await provider.close();
  return timing;
}

function report(timings: ReadonlyMap<string, Timing[]>): void {
  const warm = (name: string, clock: keyof Timing): number[] =>
    timings
      .get(name)!
      .slice(WARM_UP)
      .map((each) => each[clock]);
  const lead = (name: string, clock: keyof Timing): number => median(warm('rival', clock)) / median(warm(name, clock));
  const cold = (name: string): string => `first ${figure(timings.get(name)![0].wall)} ms`;
  const ratios = (name: string): string =>
    `${figure(lead(name, 'wall'))} times as fast, ${figure(lead(name, 'cpu'))} by CPU`;
  console.log('Timed: opening the world and loading every chunk. Both sides leave blocks packed until they are read.');
  console.log(`All ${BLOCKS} blocks are then read and counted, untimed, in the first and the last round.`);
  row(`prismarine-provider-anvil, ${CHUNKS} chunks`, `${summary(warm('rival', 'wall'), 'ms')}, ${cold('rival')}`);
  for (const { label, name, target } of FORMATS) {
    const met = lead(name, 'wall') >= target;
    row(label, `${summary(warm(name, 'wall'), 'ms')}, ${cold(name)}; ${ratios(name)}`, {
      text: `${target} times`,
      met,
    });
    row(
      '  and a block read from every section',
      `${summary(warm(`${name}-read`, 'wall'), 'ms')}; ${ratios(`${name}-read`)}`,
    );
  }
}

export default async function worldLoading(): Promise<void> {
  if (!existsSync(SAMPLE)) return console.log('Skipped: ../shared, with the sample worlds, is absent.');
  const Provider: new (folder: string) => RivalProvider = requireRival()('prismarine-provider-anvil').Anvil('1.18.1');
  const dir = mkdtempSync(join(tmpdir(), 'froglight-bench-'));
  const config = {
    'server.host': '127.0.0.1',
    'server.port': 0,
    'auth.mode': 'offline',
    'worlds.world.generator': 'void',
  };
  const server = await createServer({ dir, plugins: [], config, onLog: () => {} });
  try {
    await server.start();
    const [anvil, regions] = [join(dir, 'worlds', 'as-anvil'), join(dir, 'rival')];
    // Files are copied one by one, since the folders of the sample are read-only.
    for (const folder of [join(anvil, 'region'), regions]) {
      mkdirSync(folder, { recursive: true });
      for (const file of readdirSync(`${SAMPLE}/region`))
        writeFileSync(join(folder, file), readFileSync(`${SAMPLE}/region/${file}`));
    }
    cpSync(join(SAMPLE, 'level.dat'), join(anvil, 'level.dat'));
    const frog = join(dir, 'worlds', 'as-frog.frog');
    await convertWorld(anvil, frog);
    await convertWorld(anvil, join(dir, 'worlds', 'as-polar.polar'));
    const regionBytes = readdirSync(regions).reduce((sum, file) => sum + statSync(join(regions, file)).size, 0);
    const share = statSync(frog).size / regionBytes;

    const universe = server.get(Universe);
    const positions = await (await universe.loadWorld('as-anvil')).listChunks();
    await universe.unloadWorld('as-anvil');
    const timings = new Map(
      ['rival', ...FORMATS.flatMap(({ name }) => [name, `${name}-read`])].map((name) => [name, [] as Timing[]]),
    );
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      timings.get('rival')!.push(await loadWithRival(new Provider(regions), positions));
      for (const { name } of FORMATS) {
        const [loaded, read] = await loadWithFroglight(universe, name, round === 0 || round === WARM_UP + ROUNDS - 1);
        timings.get(name)!.push(loaded);
        timings.get(`${name}-read`)!.push(read);
      }
    }
    report(timings);
    row('Size of .frog', `${figure(share)} of the region files`, { text: '0.6', met: share <= 0.6 });
  } finally {
    await server.stop();
    rmSync(dir, { recursive: true, force: true });
  }
}
