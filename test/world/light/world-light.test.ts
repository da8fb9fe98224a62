import assert from 'node:assert/strict';
import { stateId } from '@froglight/api/host';
import fc from 'fast-check';
import { Chunk } from '../../../src/world/chunks/chunk.js';
import { fillChunk } from '../../../src/world/chunks/chunk-fill.js';
import { cellIndex, emptyChunk, levelAt, stateIn } from '../../../src/world/chunks/sections.js';
import { applyLight, lightOf } from '../../../src/world/light/chunk-light.js';
import {
  DOWN,
  emissionOf,
  levelAfterStep,
  OPTICS,
  STEP_X,
  STEP_Y,
  STEP_Z,
} from '../../../src/world/light/light-rules.js';
import { WorldLight } from '../../../src/world/light/world-light.js';

const SIZE = 32;
const DIMENSION = { minY: -16, height: SIZE, hasSkyLight: true };
const STATES = [
  'air',
  'air',
  'stone',
  'stone',
  'glowstone',
  'torch',
  'water',
  'glass',
  'oak_leaves',
  'oak_slab',
  'oak_slab[type=top]',
  'oak_stairs[facing=east]',
  'magma_block',
].map(stateId);

/** Four chunks around the origin, which can leave and come back. */
class Scene {
  loaded = new Map();
  away = new Map();
  light = new WorldLight((x, z) => this.loaded.get(`${x},${z}`));

  constructor() {
    for (const x of [-1, 0]) for (const z of [-1, 0]) this.#arrive(emptyChunk(x, z, DIMENSION));
  }

  set({ x, y, z }, state) {
    const chunk = this.loaded.get(`${x >> 4},${z >> 4}`);
    if (!chunk) return;
    const previous = stateIn(chunk, x, y, z);
    chunk.setState(x, y, z, state);
    this.light.blockChanged(chunk, x, y, z, previous, state);
  }

  fill(min, size, state) {
    const max = { x: min.x + size.x, y: min.y + size.y, z: min.z + size.z };
    for (const chunk of this.loaded.values())
      if (fillChunk(chunk, { min, max }, state) > 0) this.light.chunkChanged(chunk);
  }

  postponedFill(min, size, state) {
    this.fill(min, size, state);
    for (const chunk of this.loaded.values()) this.light.postpone(chunk);
  }

  catchUp({ x, z }) {
    const chunk = this.loaded.get(`${x >> 4},${z >> 4}`);
    if (chunk) this.light.catchUp(chunk);
  }

  toggle({ x, z }, losesLight) {
    const key = `${x >> 4},${z >> 4}`;
    const [chunk, data] = [this.loaded.get(key), this.away.get(key)];
    if (!chunk)
      return this.#arrive(
        losesLight
          ? applyLight(
              data,
              lightOf(
                data.sections.map(({ blocks }) => blocks),
                true,
              ),
            )
          : data,
      );
    this.light.catchUp(chunk);
    this.light.left(chunk);
    this.loaded.delete(key);
    this.away.set(key, chunk.version().chunk);
  }

  settle() {
    this.light.settleChanges();
    this.light.settleArrivals(Infinity);
  }

  bringAllBack() {
    for (const data of this.away.values()) this.#arrive(data);
    for (const chunk of this.loaded.values()) this.light.catchUp(chunk);
  }

  /** One entry for each block of the scene. */
  map(read) {
    const values = new Uint16Array(SIZE ** 3);
    for (const chunk of this.loaded.values()) {
      for (let at = 0; at < 256 * SIZE; at++) {
        const [x, y, z] = [chunk.x * 16 + (at & 15), (at >> 8) - 16, chunk.z * 16 + ((at >> 4) & 15)];
        values[((y + 16) << 10) | ((z + 16) << 5) | (x + 16)] = read(chunk, x, y, z);
      }
    }
    return values;
  }

  #arrive(data) {
    const chunk = new Chunk({ type: 'chunk', chunk: data, hasSkyLight: true });
    this.away.delete(`${data.x},${data.z}`);
    this.loaded.set(`${data.x},${data.z}`, chunk);
    this.light.arrived(chunk);
  }
}

/** The definition: flood from every source, with no shortcut and no notion of chunks. */
function recompute(optics, sky) {
  const levels = new Uint16Array(optics.length);
  const queue = [];
  for (let at = 0; at < optics.length; at++) {
    if (!sky) levels[at] = emissionOf(optics[at]);
    else if (at >> 10 === SIZE - 1) levels[at] = Math.max(0, levelAfterStep(15, 0, optics[at], DOWN, true));
    if (levels[at] > 0) queue.push(at);
  }
  for (const at of queue) {
    for (let direction = 0; direction < 6; direction++) {
      const x = (at & 31) + STEP_X[direction];
      const y = (at >> 10) + STEP_Y[direction];
      const z = ((at >> 5) & 31) + STEP_Z[direction];
      if ((x | y | z) & ~31) continue;
      const next = (y << 10) | (z << 5) | x;
      const level = levelAfterStep(levels[at], optics[at], optics[next], direction, sky);
      if (level <= levels[next]) continue;
      levels[next] = level;
      queue.push(next);
    }
  }
  return levels;
}

// Half of all positions lie where the chunks and sections meet.
const coordinate = fc.oneof(fc.integer({ min: -16, max: 15 }), fc.integer({ min: -2, max: 1 }));
const position = fc.record({ x: coordinate, y: coordinate, z: coordinate });
const size = fc.record({ x: fc.nat(31), y: fc.nat(3), z: fc.nat(31) });
const state = fc.constantFrom(...STATES);
const step = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constant('set'), position, state) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('fill'), position, size, state) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('postponedFill'), position, size, state) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('catchUp'), position) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('toggle'), position, fc.boolean()) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('settle')) },
);

describe('the light of a world', () => {
  it('equals a full recomputation after any changes, also beside chunks that were not loaded', () => {
    const property = fc.property(fc.array(step, { minLength: 5, maxLength: 40, size: 'max' }), (steps) => {
      const scene = new Scene();
      for (const [action, ...values] of steps) scene[action](...values);
      scene.bringAllBack();
      scene.settle();
      const optics = scene.map((chunk, x, y, z) => OPTICS[stateIn(chunk, x, y, z)]);
      for (const layer of ['skyLight', 'blockLight']) {
        const actual = scene.map((chunk, x, y, z) => levelAt(chunk.sections[(y >> 4) + 1][layer], cellIndex(x, y, z)));
        const expected = recompute(optics, layer === 'skyLight');
        const at = actual.findIndex((level, index) => level !== expected[index]);
        const where = [(at & 31) - 16, (at >> 10) - 16, ((at >> 5) & 31) - 16];
        assert.equal(at, -1, `${layer} at ${where} is ${actual[at]}, not ${expected[at]}`);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });
});
