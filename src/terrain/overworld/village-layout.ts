import type { Box, Random, Vec3 } from '@froglight/api';
import { choose, clamp, distance } from './curves.js';
import type { Column } from './landscape.js';
import { boundsOf, forEachColumn, pointIn } from './plots.js';
import type { Frame, Plot, PlotType } from './plots.js';
import { VillageGrounds } from './village-grounds.js';

export type ColumnSource = (x: number, z: number) => Column;

/** A block in the middle of a road. Its frame looks along the road, away from the square. */
type RoadStep = Frame & { readonly along: number };

const SQUARE_RADIUS = 6;
/** The fewest blocks between the eaves of two buildings. */
const GAP = 3;
const SETBACK = 5;
/** Crowns reach this far from their trunks. */
const TREE_CLEARANCE = 6;
const FIRST_PLOTS: readonly PlotType[] = ['hall', 'large', 'house', 'hut', 'field'];
const FURTHER_PLOTS = [
  [0.36, 'house'],
  [0.3, 'hut'],
  [0.12, 'large'],
  [0.22, 'field'],
] as const;

/** Lays out a village: a square, winding roads from it, and plots that face them. */
export class VillageLayout {
  readonly plots: Plot[] = [];
  /** The ground under each lamp post. */
  readonly lamps: Vec3[] = [];
  readonly grounds: VillageGrounds;
  readonly #taken: Box[] = [];

  constructor(
    readonly centre: Vec3,
    private readonly natural: ColumnSource,
    private readonly random: Random,
  ) {
    this.grounds = new VillageGrounds(centre.x, centre.z);
    this.#laySquare();
    const steps = [0, 1, 2, 3].flatMap((turns) => this.#layRoad(turns)).sort((a, b) => a.along - b.along);
    const wanted = random.integer(12, 20);
    let type: PlotType = FIRST_PLOTS[0];
    for (const step of steps) {
      for (const side of [1, 3]) {
        if (this.plots.length >= wanted || !random.chance(0.45) || !this.#tryPlot(type, step, side)) continue;
        type = FIRST_PLOTS[this.plots.length] ?? choose<PlotType>(FURTHER_PLOTS, random.next()) ?? 'hut';
      }
    }
    for (const step of steps) if (step.along % 13 === 9) this.#tryLamp(step);
  }

  /** Whether there was room for every size of building, and some more. */
  get complete(): boolean {
    return this.plots.length >= FIRST_PLOTS.length + 3;
  }

  #groundAt(x: number, z: number): number {
    const column = this.natural(x, z);
    this.grounds.shape(x, z, column);
    return Math.floor(column.level);
  }

  #isFirm(x: number, z: number): boolean {
    const { level, waterY, shore } = this.natural(x, z);
    return level >= waterY + 1 && !shore;
  }

  #laySquare(): void {
    const { centre, grounds } = this;
    forEachColumn({ min: centre, max: centre }, SQUARE_RADIUS + TREE_CLEARANCE, (x, z) => {
      const outside = Math.round(distance(x - centre.x, z - centre.z)) - SQUARE_RADIUS;
      grounds.claim(x, z, outside <= 0 ? 'path' : 'cleared');
      this.#slopeTowards(x, z, centre.y, Math.max(0, outside));
    });
  }

  #slopeTowards(x: number, z: number, y: number, leeway: number): void {
    if (leeway > GAP || this.grounds.useAt(x, z) === 'built' || !this.#isFirm(x, z)) return;
    this.grounds.setLevel(x, z, clamp(this.#groundAt(x, z), y - leeway, y + leeway));
  }

  #layRoad(turns: number): RoadStep[] {
    const { random } = this;
    const steps: RoadStep[] = [];
    const length = random.integer(34, 54);
    for (let along = SQUARE_RADIUS, drift = 0, bend = 0; along <= length; along++) {
      if (along % 9 === 2) bend = random.integer(-1, 1) * 0.3;
      drift += bend;
      const { x, z } = pointIn({ ...this.centre, turns }, Math.round(drift), 0, -along);
      const step = { x, y: this.#groundAt(x, z), z, turns, along };
      const ahead = [-2, 2].map((u) => pointIn(step, u, 0, -2));
      if (!ahead.every((point) => this.#isFirm(point.x, point.z))) break;
      if (Math.abs(step.y - (steps.at(-1) ?? this.centre).y) > 1) break;
      steps.push(step);
      for (let u = -4; u <= 4; u++) {
        const point = pointIn(step, u, 0, 0);
        this.grounds.claim(point.x, point.z, Math.abs(u) <= 1 ? 'path' : 'cleared');
      }
    }
    return steps;
  }

  /** `side` is the turn from the road's direction to that of the door. */
  #tryPlot(type: PlotType, step: RoadStep, side: number): boolean {
    const turns = (step.turns + side) & 3;
    const setback = SETBACK + this.random.integer(0, 1);
    const plot: Plot = { ...pointIn({ ...step, turns }, 0, 0, setback), turns, type };
    const bounds = boundsOf(plot);
    if (this.#taken.some((other) => areNear(bounds, other)) || !this.#isBuildable(bounds)) return false;
    forEachColumn(bounds, TREE_CLEARANCE, (x, z, outside) => {
      this.#slopeTowards(x, z, plot.y, outside);
      this.grounds.claim(x, z, outside === 0 ? 'built' : 'cleared');
    });
    for (let v = -2; v >= -setback; v--) {
      const { x, z } = pointIn(plot, 0, 0, v);
      this.grounds.claim(x, z, 'path');
      this.grounds.setLevel(x, z, plot.y);
    }
    this.plots.push(plot);
    this.#taken.push(bounds);
    return true;
  }

  #isBuildable(bounds: Box): boolean {
    const { grounds } = this;
    let fits = true;
    forEachColumn(bounds, 1, (x, z) => (fits &&= grounds.covers(x, z) && grounds.useAt(x, z) !== 'path'));
    if (!fits) return false;
    forEachColumn(bounds, 0, (x, z) => {
      fits &&= this.#isFirm(x, z) && Math.abs(Math.floor(this.natural(x, z).level) - bounds.min.y) <= 2;
    });
    return fits;
  }

  #tryLamp(step: RoadStep): void {
    const { x, z } = pointIn(step, step.along % 2 === 0 ? 2 : -2, 0, 0);
    if (this.grounds.useAt(x, z) !== 'cleared' || !this.#isFirm(x, z)) return;
    this.lamps.push({ x, y: this.#groundAt(x, z), z });
  }
}

function areNear(a: Box, b: Box): boolean {
  return a.min.x <= b.max.x + GAP && b.min.x <= a.max.x + GAP && a.min.z <= b.max.z + GAP && b.min.z <= a.max.z + GAP;
}
