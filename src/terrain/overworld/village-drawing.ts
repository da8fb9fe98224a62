import { Random } from '@froglight/api';
import { BuildingSite } from './building-site.js';
import { STYLES } from './building-styles.js';
import type { Style } from './building-styles.js';
import { drawBuilding } from './buildings.js';
import { PLOT_SIZES } from './plots.js';
import type { Survey } from './survey.js';

/** Draws the chunk's part of its village. The paths are soil, and are there already. */
export function drawVillage(survey: Survey): void {
  const { canvas, world } = survey;
  const village = world.villages.around(canvas.minX, canvas.minZ);
  if (!village) return;
  const { centre, plots, lamps } = village.layout;
  const styles = STYLES[village.biome];
  if (canvas.isNear(centre.x, centre.z, 3)) drawWell(new BuildingSite(canvas, { ...centre, turns: 0 }), styles[0]);
  for (const plot of plots) {
    if (!canvas.isNear(plot.x, plot.z, PLOT_SIZES[plot.type].depth + 1)) continue;
    const site = new BuildingSite(canvas, plot);
    const random = new Random(world.seed, 31, plot.x, plot.z);
    if (plot.type === 'field') drawField(site, styles[0], random);
    else drawBuilding(site, plot.type, plot.type === 'hall' ? styles[0] : random.pick(styles), random);
  }
  for (const { x, z } of lamps) {
    if (!canvas.isNear(x, z, 0)) continue;
    const site = new BuildingSite(canvas, { x, y: survey.groundY(x, z), z, turns: 0 });
    site.put(0, 1, 0, 'cobblestone_wall');
    site.fill(0, [2, 3], 0, `${styles[0].wood}_fence`);
    site.put(0, 4, 0, 'lantern');
  }
}

function drawWell(site: BuildingSite, style: Style): void {
  const cap = style.roof ?? 'sandstone';
  site.fill([-3, 3], 0, [-3, 3], style.base);
  site.fill([-2, 2], [-2, 1], [-2, 2], style.roof ? 'stone_bricks' : style.base);
  site.fill([-1, 1], [-1, 1], [-1, 1], 'water');
  for (let turn = 0, side = site; turn < 4; turn++, side = side.turnedAt(0, 0)) {
    side.fill(-2, [2, 3], -2, `${style.wood}_fence`);
    side.fill([-2, 1], 4, -2, `${cap}_slab`);
    side.fill([-1, 0], 4, -1, `${cap}_slab[type=top]`);
  }
  site.put(0, 4, 0, style.base);
  site.put(0, 5, 0, `${cap}_slab`);
  site.put(0, 3, 0, 'lantern[hanging=true]');
}

function drawField(site: BuildingSite, style: Style, random: Random): void {
  const { half, depth } = PLOT_SIZES.field;
  const rows = [1, depth - 2] as const;
  site.fill([-half, half], 0, [0, depth - 1], `stripped_${style.wood}_wood`);
  site.fill([1 - half, half - 1], 0, rows, 'farmland[moisture=7]');
  site.fill(0, 0, rows, 'water');
  for (const bed of [[1 - half, -1] as const, [1, half - 1] as const]) {
    const crop = random.pick(['wheat', 'wheat', 'carrots', 'potatoes']);
    site.fill(bed, 1, rows, `${crop}[age=7]`);
  }
  site.put(half, 1, 0, 'composter');
  site.put(-half, 1, depth - 1, 'hay_block');
}
