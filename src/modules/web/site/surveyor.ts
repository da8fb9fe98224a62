import { unpackSnapshot } from '@froglight/api';
import type { ChunkPosition } from '@froglight/api';
import { BiomeNumbers } from '../drawing/tile-survey.js';
import type { TileSurvey } from '../drawing/tile-survey.js';
import type { GameCalls, MappedWorld } from '../thread-calls.js';
import type { Remote } from '../thread-link.js';
import type { Heartbeat } from './heartbeat.js';

/** Few enough that handing them over never holds up a tick, or a player's own chunks. */
export const CHUNKS_A_CALL = 8;
/** With two, storage reads one batch while the other is on its way. */
const CALLS_AT_ONCE = 2;

/** Gets chunks from the game for every world, at the same gentle pace however many people are looking. */
export class Surveyor {
  readonly biomes: BiomeNumbers = new BiomeNumbers();
  chunksSurveyed: number = 0;
  readonly #lastCalls: Promise<unknown>[] = Array.from({ length: CALLS_AT_ONCE }, () => Promise.resolve());

  constructor(
    private readonly game: Remote<GameCalls>,
    private readonly heartbeat: Heartbeat,
  ) {}

  /** Takes up to `CHUNKS_A_CALL` chunks. One that cannot be read stays as it is in the survey. */
  async add(survey: TileSurvey, world: MappedWorld, positions: readonly ChunkPosition[]): Promise<void> {
    const reading = this.#lastCalls
      .shift()!
      .then(() => this.heartbeat.giveWay())
      .then(() => this.game.readChunks(world.id, positions));
    this.#lastCalls.push(reading.catch(() => undefined));
    for (const { snapshot, colors } of await reading) {
      if (colors) survey.addColors(unpackSnapshot(snapshot), this.biomes, colors);
      else survey.addTerrain(unpackSnapshot(snapshot), this.biomes, world.roofed);
      this.chunksSurveyed++;
    }
  }
}
