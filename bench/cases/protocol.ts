// What encoding costs the game thread: loading a version, a chunk, a batch of moves, and an update that is cached.
import { createRequire } from 'node:module';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { text } from '@froglight/api';
import type { Update } from '../../src/client/updates.js';
import { WorkerThread } from '../../src/core/worker-thread.js';
import { remote } from '../../src/core/workers.js';
import type { Workers } from '../../src/core/workers.js';
import { GameRegistries } from '../../src/data/registries.js';
import type { Codec } from '../../src/protocol/codec.js';
import { Protocols } from '../../src/protocol/protocols.js';
import { SUPPORTED_VERSIONS } from '../../src/protocol/versions.js';
import { figure, median, repeat, row, summary } from '../support/figures.js';

const UNFRAMED = { threshold: -1, frame: (body: Buffer): Buffer => body };
const NOWHERE = { write(): void {} };

/** Microseconds of CPU for one call, once the first two runs have warmed it up. */
async function cost(calls: number, call: () => unknown): Promise<number> {
  const runs = await repeat(7, () => {
    const before = process.cpuUsage();
    for (let left = calls; left > 0; left--) call();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / calls;
  });
  return median(runs.slice(2));
}

async function loadEveryVersion(): Promise<Codec[]> {
  const thread = new WorkerThread();
  const workers = { module: (_: string, url: URL) => remote(url, (call) => thread.call(call)) } as Workers;
  const protocols = new Protocols(workers, new GameRegistries());
  const [codecs, pauses, waits]: [Codec[], number[], number[]] = [[], [], []];
  for (const { protocol } of SUPPORTED_VERSIONS) {
    const delay = monitorEventLoopDelay({ resolution: 1 });
    delay.enable();
    await setTimeout(5);
    const began = performance.now();
    const codec = await protocols.load(protocol, UNFRAMED);
    codec.configure(false).updates.write({ type: 'awaitChunks' }, 'en_us', NOWHERE);
    waits.push(performance.now() - began);
    await setTimeout(5);
    delay.disable();
    pauses.push(delay.max / 1e6);
    codecs.push(codec);
  }
  await thread.stop();
  row('Loading a version: wait for its first player', summary(waits, 'ms'));
  row('Loading a version: longest pause', summary(pauses, 'ms'), { text: '100 ms', met: Math.max(...pauses) < 100 });
  return codecs;
}

/** Eight sections of mixed ground under a lit sky. */
function hillyChunk(): Update {
  const ground = {
    palette: Array.from({ length: 20 }, (_, state) => state),
    indices: Uint8Array.from({ length: 4096 }, (_, cell) => (cell * cell) % 20),
  };
  const sections = Array.from({ length: 24 }, (_, index) => ({
    blocks: index < 8 ? ground : { palette: [0], indices: undefined },
    biomes: { palette: ['minecraft:plains'], indices: undefined },
    skyLight: index < 8 ? 0 : 15,
    blockLight: 0,
  }));
  const chunk = { x: 0, z: 0, minSection: -4, sections, lit: true, blockEntities: [], attachments: new Map() };
  return { type: 'chunk', chunk, hasSkyLight: true };
}

export default async function protocolBenchmark(): Promise<void> {
  const codec = (await loadEveryVersion()).at(-1)!;
  const { updates } = codec.configure(true);
  const library = createRequire(import.meta.url)('minecraft-protocol');
  const serializer = library.createSerializer({ state: 'play', version: codec.version.data, isServer: true });
  const parser = library.createDeserializer({ state: 'play', version: codec.version.data });
  const compare = (label: string, ours: number, theirs: number): void =>
    row(label, `${figure(ours)} µs, ${figure(theirs / ours)} times as fast as minecraft-protocol`);

  // Two, taken in turns, since a chunk with the sections of the one before is not encoded again.
  const chunks = [hillyChunk(), hillyChunk()];
  const [chunk] = chunks;
  let turn = 0;
  let parsed: object;
  updates.write(chunk, 'en_us', { write: (bytes) => (parsed = parser.parsePacketBuffer(bytes).data) });
  compare(
    'A chunk (the library is given its blocks ready packed)',
    await cost(300, () => updates.write({ ...chunks[++turn % 2] }, 'en_us', NOWHERE)),
    await cost(20, () => serializer.createPacketBuffer(parsed)),
  );

  const step = { x: 0, y: 0, z: 0, dx: 800, dy: 0, dz: 9, yaw: 10, pitch: 0, headYaw: 10, onGround: true };
  const moves = Array.from({ length: 300 }, (_, entityId) => ({
    entityId,
    ...step,
    absolute: false,
    moved: true,
    turned: true,
  }));
  compare(
    '300 moves',
    await cost(500, () => updates.write({ type: 'moves', batch: { moves }, except: [] }, 'en_us', NOWHERE)),
    await cost(20, () => {
      for (const move of moves) {
        serializer.createPacketBuffer({
          name: 'entity_move_look',
          params: { entityId: move.entityId, dX: 800, dY: 0, dZ: 9, yaw: 7, pitch: 0, onGround: true },
        });
        serializer.createPacketBuffer({ name: 'entity_head_rotation', params: move });
      }
    }),
  );

  const message: Update = { type: 'message', text: text('Hello').color('red'), actionBar: false };
  const first = await cost(5000, () => updates.write({ ...message }, 'en_us', NOWHERE));
  const again = await cost(1e6, () => updates.write(message, 'en_us', NOWHERE));
  row('A chat line: first recipient, each further one', `${figure(first)} µs, ${figure(again * 1000)} ns`);
}
