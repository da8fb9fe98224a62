import type { Random } from '@froglight/api';
import type { BuildingSite } from './building-site.js';
import type { Style } from './building-styles.js';
import { PLOT_SIZES } from './plots.js';
import type { PlotSize, PlotType } from './plots.js';
import { drawBelfry, drawFlatRoof, drawGables } from './roofs.js';

const STOREY = 4;

export function drawBuilding(site: BuildingSite, type: PlotType, style: Style, random: Random): void {
  const size = PLOT_SIZES[type];
  const { half, depth, walls } = size;
  site.fill([-half, half], 0, [0, depth - 1], style.base);
  site.fill([1 - half, half - 1], 0, [1, depth - 2], `${style.wood}_planks`);
  drawWalls(site, style, size, type === 'hall');
  const sideways = type === 'large' || (type === 'house' && random.chance(0.5));
  if (!style.roof) drawFlatRoof(site, style, half, depth, walls);
  else if (sideways) drawGables(site.turnedAt(half, (depth - 1) / 2), style, (depth - 1) / 2, 2 * half + 1, walls);
  else drawGables(site, style, half, depth, walls);
  drawDoorway(site, style);
  if (type === 'hall') {
    if (style.roof) drawBelfry(site, style, 3, walls + half, walls + half + 2);
    else drawBelfry(site, style, 3, walls + 1, walls + 4);
    furnishHall(site, style, size);
    return;
  }
  if (type === 'large') drawUpperFloor(site, style, size);
  furnishHome(site, size, random);
  if (type !== 'hut' && style.roof) site.fill(half - 1, [2, size.height - 1], depth - 2, 'bricks');
}

function drawWalls(site: BuildingSite, style: Style, { half, depth, walls }: PlotSize, lofty: boolean): void {
  const middle = (depth - 1) / 2;
  const across = site.turnedAt(0, middle);
  const faces = [
    { on: site, reach: half, rows: [0, depth - 1] },
    { on: across, reach: middle, rows: [-half, half] },
  ];
  const beam = style.beam ? `${style.beam}[axis=x]` : style.base;
  for (const { on, reach, rows } of faces) {
    for (const v of rows) {
      on.fill([-reach, reach], 1, v, style.base);
      on.fill([-reach, reach], [2, walls], v, style.wall);
      if (walls >= STOREY) on.fill([-reach, reach], walls, v, beam);
      if (walls >= 2 * STOREY) on.fill([-reach, reach], STOREY, v, beam);
      for (let u = -reach; u <= reach; u++) {
        const fromCorner = reach - Math.abs(u);
        if (fromCorner === 0 || (fromCorner === 4 && reach > 5)) {
          on.fill(u, [1, walls], v, style.post);
        } else if (fromCorner === 2 || (fromCorner > 2 && u === 0 && reach > 3)) {
          const pane = 'glass_pane[east=true,west=true]';
          on.fill(u, [2, lofty ? 4 : 2], v, pane);
          if (walls >= 2 * STOREY) on.put(u, STOREY + 2, v, pane);
        }
      }
    }
  }
}

function drawDoorway(site: BuildingSite, style: Style): void {
  site.fill([-1, 1], [1, 2], 0, style.post);
  site.put(0, 3, 0, style.wall);
  site.put(0, 1, 0, `${style.wood}_door[facing=south,half=lower]`);
  site.put(0, 2, 0, `${style.wood}_door[facing=south,half=upper]`);
  site.put(0, 0, -1, style.base);
  site.put(1, 2, -1, 'wall_torch[facing=north]');
}

function drawUpperFloor(site: BuildingSite, style: Style, { half, depth }: PlotSize): void {
  site.fill([1 - half, half - 1], STOREY, [1, depth - 2], `${style.wood}_planks`);
  site.fill(half - 1, [1, STOREY], 1, 'ladder[facing=west]');
  site.fill(1 - half, [STOREY + 1, STOREY + 2], [1, 2], 'bookshelf');
  site.put(1 - half, STOREY + 1, depth - 2, 'lantern');
  drawBed(site, 0, STOREY + 1, depth - 2, 'white');
}

/** Its head is at `v`, and its foot towards the door. */
function drawBed(site: BuildingSite, u: number, up: number, v: number, color: string): void {
  site.put(u, up, v, `${color}_bed[facing=south,part=head]`, {});
  site.put(u, up, v - 1, `${color}_bed[facing=south,part=foot]`, {});
}

function furnishHome(site: BuildingSite, { half, depth }: PlotSize, random: Random): void {
  const back = depth - 2;
  drawBed(site, 1 - half, 1, back, random.pick(['red', 'yellow', 'cyan', 'green']));
  site.put(2 - half, 1, back, 'crafting_table');
  site.put(2 - half, 2, back, 'lantern');
  site.put(half - 1, 1, back, half > 2 ? 'furnace[facing=north]' : 'barrel[facing=up]');
  if (half > 2) site.put(half - 1, 1, back - 2, 'chest[facing=west]', {});
}

function furnishHall(site: BuildingSite, style: Style, { half, depth }: PlotSize): void {
  site.fill(0, 1, [2, depth - 4], 'red_carpet');
  for (let v = 3; v < depth - 4; v += 2) {
    site.fill([2 - half, -2], 1, v, `${style.wood}_stairs[facing=north]`);
    site.fill([2, half - 2], 1, v, `${style.wood}_stairs[facing=north]`);
  }
  site.put(0, 1, depth - 3, 'lectern[facing=south]');
  for (const u of [1 - half, half - 1]) {
    for (const v of [1, depth - 2]) {
      site.put(u, 1, v, 'bookshelf');
      site.put(u, 2, v, 'lantern');
    }
  }
}
