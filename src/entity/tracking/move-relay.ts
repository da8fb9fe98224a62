import type { Update } from '../../client/updates.js';
import type { Move } from '../../client/updates/entities.js';
import type { GameEntity } from '../game-entity.js';
import type { Area, Viewer } from './area.js';

/** A congested viewer still gets the moves of the areas next to it while they are no more than this. */
const SMALL_BATCH = 16;
/** Ticks between chances to catch up with an area, close by and further off. */
const NEAR_PERIOD = 5;
const FAR_PERIOD = 20;

/** The viewers who missed steps of one area. Further steps mean nothing to them until they get whole positions. */
interface Backlog {
  readonly viewers: Set<Viewer>;
  /** None of them missed a step before this tick. */
  readonly since: number;
}

/** Hands each area's moves to its viewers as one shared batch a tick, and thins them out for congested clients. */
export class MoveRelay {
  #moving: Area[] = [];
  readonly #backlogs = new Map<Area, Backlog>();

  collect(entity: GameEntity, area: Area, move: Move, tick: number): void {
    if (area.moves.length === 0) this.#moving.push(area);
    entity.image.movedAt = tick;
    entity.image.moveIndex = area.moves.length;
    area.moves.push(move);
  }

  /** Whether some viewer has this area's entities in the wrong place. */
  hasBacklog(area: Area): boolean {
    return this.#backlogs.has(area);
  }

  flush(tick: number): void {
    if (this.#moving.length > 0) {
      const moving = this.#moving;
      this.#moving = [];
      for (const area of moving) this.#relay(area, tick);
    }
    if (tick % NEAR_PERIOD !== 0) return;
    for (const [area, backlog] of this.#backlogs) this.#catchUp(area, backlog, tick);
  }

  #relay(area: Area, tick: number): void {
    const batch = { moves: area.moves };
    const whole: Update = { type: 'moves', batch, except: [] };
    area.moves = [];
    let backlog = this.#backlogs.get(area);
    for (const home of area.neighbours) {
      const mayWait = batch.moves.length > SMALL_BATCH || home.distanceTo(area) > 1;
      for (const viewer of home.viewers) {
        const { client, image } = viewer;
        if (backlog?.viewers.has(viewer)) continue;
        if (mayWait && client.congested) {
          if (!backlog) this.#backlogs.set(area, (backlog = { viewers: new Set(), since: tick }));
          backlog.viewers.add(viewer);
        } else if (home !== area || image.movedAt !== tick) {
          client.send(whole);
        } else if (batch.moves.length > 1) {
          client.send({ type: 'moves', batch, except: [image.moveIndex] });
        }
      }
    }
  }

  #catchUp(area: Area, backlog: Backlog, tick: number): void {
    let positions: { moves: Move[]; indices: Map<GameEntity, number> } | undefined;
    for (const viewer of backlog.viewers) {
      const home = viewer.image.area;
      if (home?.neighbours.has(area)) {
        if (viewer.client.congested || (home.distanceTo(area) > 1 && tick % FAR_PERIOD !== 0)) continue;
        positions ??= positionsSince(area, backlog.since);
        const own = positions.indices.get(viewer);
        const except = own === undefined ? [] : [own];
        if (positions.moves.length > except.length) viewer.client.send({ type: 'moves', batch: positions, except });
      }
      backlog.viewers.delete(viewer);
    }
    if (backlog.viewers.size === 0) this.#backlogs.delete(area);
  }
}

function positionsSince(area: Area, tick: number): { moves: Move[]; indices: Map<GameEntity, number> } {
  const moved = [...area.entities].filter(({ image }) => image.movedAt >= tick && !image.audience);
  return {
    moves: moved.map((entity) => entity.image.absoluteMove()),
    indices: new Map(moved.map((entity, index) => [entity, index])),
  };
}
