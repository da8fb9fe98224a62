import type { Vec3 } from '@froglight/api';
import { FLUID } from '../../data/block-facts.js';
import type { Blocks } from '../movement/block-probes.js';
import { footing } from './footing.js';
import type { Build } from './footing.js';

/** A place to stand: a column, and the height of the feet in it. */
interface Node extends Vec3 {
  readonly parent: Node | undefined;
  readonly cost: number;
  /** The straight way that is left. */
  readonly left: number;
  readonly rank: number;
}

/** A search looks at no more nodes than this many for each block of the straight way, and never more than the most. */
const NODES_PER_BLOCK = 40;
const MOST_NODES = 1500;
/** Above 1, the search prefers what leads on, and settles for a path that is nearly the shortest. */
const GREED = 1.3;
const SWIMMING_COST = 4;
const SIDES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
] as const;

/** An A* search for a walker's path, done a node at a time so that it can be spread over ticks. */
export class PathSearch {
  /** The points to walk through, the last first. It leads as near as could be found. Set when the search is over. */
  result: Vec3[] | undefined;
  /** A binary heap by rank. */
  readonly #open: Node[] = [];
  readonly #costs = new Map<number, number>();
  readonly #start: Node;
  #nearest: Node;
  #nodesLeft: number;

  constructor(
    private readonly blocks: Blocks,
    private readonly build: Build,
    from: Vec3,
    private readonly to: Vec3,
  ) {
    this.#nearest = this.#start = this.#node(Math.floor(from.x), from.y, Math.floor(from.z), undefined, 0);
    this.#nodesLeft = Math.min(MOST_NODES, Math.ceil((this.#start.left + 4) * NODES_PER_BLOCK));
    this.#offer(this.#start);
  }

  /** Looks at one more node. */
  step(): void {
    const node = this.#take();
    if (!node || this.#nodesLeft-- === 0) return this.#finish(false);
    if (node.left < this.#nearest.left) this.#nearest = node;
    if (node.x === Math.floor(this.to.x) && node.z === Math.floor(this.to.z) && Math.abs(node.y - this.to.y) < 2) {
      this.#nearest = node;
      return this.#finish(true);
    }
    if (this.#costs.get(this.#keyOf(node))! < node.cost) return;
    const levels = SIDES.map(([dx, dz]) => this.#reach(node, dx, dz, 1));
    SIDES.forEach(([dx, dz], side) => {
      const next = (side + 1) % SIDES.length;
      // Only level ground is crossed diagonally, so that no corner is cut.
      if (levels[side] === node.y && levels[next] === node.y)
        this.#reach(node, dx + SIDES[next][0], dz + SIDES[next][1], Math.SQRT2);
    });
  }

  #reach(from: Node, dx: number, dz: number, length: number): number | undefined {
    const [x, z] = [from.x + dx, from.z + dz];
    const y = footing(this.blocks, x, z, from.y, this.build);
    if (y === undefined) return undefined;
    const swimming = FLUID[this.blocks.stateAt(x, Math.floor(y), z)] ? SWIMMING_COST : 0;
    this.#offer(this.#node(x, y, z, from, from.cost + length + Math.abs(y - from.y) + swimming));
    return y;
  }

  #node(x: number, y: number, z: number, parent: Node | undefined, cost: number): Node {
    const left = Math.sqrt((x + 0.5 - this.to.x) ** 2 + (y - this.to.y) ** 2 + (z + 0.5 - this.to.z) ** 2);
    return { x, y, z, parent, cost, left, rank: cost + left * GREED };
  }

  /** Unique within 512 blocks, which is further than a search spreads in practice. */
  #keyOf({ x, y, z }: Node): number {
    return ((x & 1023) << 20) | ((z & 1023) << 10) | (Math.floor(y) & 1023);
  }

  #finish(arrived: boolean): void {
    const points: Vec3[] = [];
    for (let node = this.#nearest; node.parent; node = node.parent) {
      points.push({ x: node.x + 0.5, y: node.y, z: node.z + 0.5 });
    }
    if (arrived) points[0] = { ...this.to, y: this.#nearest.y };
    this.result = points;
  }

  #offer(node: Node): void {
    const key = this.#keyOf(node);
    if ((this.#costs.get(key) ?? Infinity) <= node.cost) return;
    this.#costs.set(key, node.cost);
    const open = this.#open;
    let at = open.length;
    for (; at > 0 && open[(at - 1) >> 1].rank > node.rank; at = (at - 1) >> 1) open[at] = open[(at - 1) >> 1];
    open[at] = node;
  }

  #take(): Node | undefined {
    const open = this.#open;
    const best = open[0];
    const last = open.pop();
    if (!last || open.length === 0) return best;
    let at = 0;
    for (let child = 1; child < open.length; child = at * 2 + 1) {
      if (child + 1 < open.length && open[child + 1].rank < open[child].rank) child++;
      if (open[child].rank >= last.rank) break;
      open[at] = open[child];
      at = child;
    }
    open[at] = last;
    return best;
  }
}
