import { unpackSnapshot } from '@froglight/api';
import type { ChunkPosition } from '@froglight/api';
import { BiomeNumbers } from '../drawing/tile-survey.js';
import type { TileSurvey } from '../drawing/tile-survey.js';
import type { GameCalls, MappedWorld } from '../thread-calls.js';
import type { Remote } from '../thread-link.js';

/** Few enough that handing them over never holds up a tick, or a player's own chunks. */
const CHUNKS_A_CALL = 8;

/** Gets chunks from the game for every world, one small batch at a time however many people are looking. */
export class Surveyor {
  readonly biomes: BiomeNumbers = new BiomeNumbers();
  chunksSurveyed: number = 0;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly game: Remote<GameCalls>) {}

  /** A chunk that cannot be read stays as it is in the survey. */
  async add(survey: TileSurvey, world: MappedWorld, positions: readonly ChunkPosition[]): Promise<void> {
    for (let done = 0; done < positions.length; done += CHUNKS_A_CALL) {
      const reading = this.#turn.then(() =>
        this.game.readChunks(world.id, positions.slice(done, done + CHUNKS_A_CALL)),
      );
      this.#turn = reading.catch(() => undefined);
      for (const { snapshot, colors } of await reading) {
        if (colors) survey.addColors(unpackSnapshot(snapshot), this.biomes, colors);
        else survey.addTerrain(unpackSnapshot(snapshot), this.biomes, world.roofed);
        this.chunksSurveyed++;
      }
    }
  }
}
