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
import { stateId } from '@froglight/api/host';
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

interface RivalChunk {
  getBlockStateId(position: { x: number; y: number; z: number }): number;
}

interface RivalProvider {
  load(x: number, z: number): Promise<RivalChunk>;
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

function together(first: Timing, second: Timing): Timing {
  return { wall: first.wall + second.wall, cpu: first.cpu + second.cpu };
}

/** Gives a number that depends on every state and its place. */
function readEveryBlock(world: World, positions: readonly ChunkPosition[]): number {
  let [blocks, fingerprint] = [0, 0];
  for (const { chunkX, chunkZ } of positions)
    for (let cell = -64 * 256; cell < 320 * 256; cell++) {
      const state = world.getBlock(chunkX * 16 + (cell & 15), cell >> 8, chunkZ * 16 + ((cell >> 4) & 15));
      if (state.isAir) continue;
      blocks++;
      fingerprint = (Math.imul(fingerprint, 31) + stateId(state) + cell) | 0;
    }
  if (blocks !== BLOCKS) throw new Error(`${world.name} has ${blocks} blocks instead of ${BLOCKS}.`);
  return fingerprint;
}

/** The time from a closed file to chunks that `getBlock` answers for, and that with the reading as well. */
async function loadWithFroglight(
  universe: Universe,
  name: string,
  read: (world: World) => unknown,
): Promise<[Timing, Timing]> {
  globalThis.gc?.();
  const timing = await timed(async () => {
    const loading = await universe.loadWorld(name);
    await Promise.all((await loading.listChunks()).map(({ chunkX, chunkZ }) => loading.loadChunk(chunkX, chunkZ)));
  });
  const reading = await timed(async () => read(universe.getWorld(name)!));
  await universe.unloadWorld(name);
  return [timing, together(timing, reading)];
}

function readEveryRivalBlock(chunks: readonly RivalChunk[]): void {
  const at = { x: 0, y: 0, z: 0 };
  let blocks = 0;
  for (const chunk of chunks)
    for (at.y = -64; at.y < 320; at.y++)
      for (at.z = 0; at.z < 16; at.z++)
        for (at.x = 0; at.x < 16; at.x++) blocks += Number(chunk.getBlockStateId(at) > 0);
  // Cave air is counted here too.
  if (blocks < BLOCKS) throw new Error(`prismarine-provider-anvil has only ${blocks} blocks.`);
}

async function loadWithRival(
  provider: RivalProvider,
  positions: readonly ChunkPosition[],
  read?: (chunks: readonly RivalChunk[]) => void,
): Promise<Timing> {
  globalThis.gc?.();
  const timing = await timed(async () => {
    // It cannot read from a region while that is still being opened.
    for (const { chunkX, chunkZ } of positions) await provider.getRegion(chunkX, chunkZ);
    const chunks = await Promise.all(positions.map(({ chunkX, chunkZ }) => provider.load(chunkX, chunkZ)));
    if (chunks.filter(Boolean).length !== CHUNKS) throw new Error('prismarine-provider-anvil missed chunks.');
    read?.(chunks);
  });
  await provider.close();
  return timing;
}

/** Once for each, since the 58 million calls take far longer than any load. */
async function reportEveryBlock(
  universe: Universe,
  provider: RivalProvider,
  positions: readonly ChunkPosition[],
): Promise<void> {
  const rival = await loadWithRival(provider, positions, readEveryRivalBlock);
  row('Loaded and every block read: prismarine-provider-anvil', `${figure(rival.wall)} ms`);
  const fingerprints = new Set<number>();
  for (const { label, name } of FORMATS) {
    const [, { wall, cpu }] = await loadWithFroglight(universe, name, (world) =>
      fingerprints.add(readEveryBlock(world, positions)),
    );
    row(
      `  ${label}`,
      `${figure(wall)} ms; ${figure(rival.wall / wall)} times as fast, ${figure(rival.cpu / cpu)} by CPU`,
    );
  }
  if (fingerprints.size !== 1) throw new Error('The formats do not hold the same blocks.');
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
        const [loaded, read] = await loadWithFroglight(universe, name, readEverySection);
        timings.get(name)!.push(loaded);
        timings.get(`${name}-read`)!.push(read);
      }
    }
    report(timings);
    await reportEveryBlock(universe, new Provider(regions), positions);
    row('Size of .frog', `${figure(share)} of the region files`, { text: '0.6', met: share <= 0.6 });
  } finally {
    await server.stop();
    rmSync(dir, { recursive: true, force: true });
  }
}
