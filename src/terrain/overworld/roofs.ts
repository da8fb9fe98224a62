import type { BuildingSite } from './building-site.js';
import type { Style } from './building-styles.js';

/** A pitched roof whose ridge runs from front to back, over walls that end at `top`, with eaves all round. */
export function drawGables(site: BuildingSite, style: Style, half: number, depth: number, top: number): void {
  const length = [-1, depth] as const;
  for (let out = half + 1; out > 0; out--) {
    const up = top + half + 1 - out;
    site.fill(-out, up, length, `${style.roof}_stairs[facing=east]`);
    site.fill(out, up, length, `${style.roof}_stairs[facing=west]`);
    if (up === top) continue;
    for (const v of [0, depth - 1]) site.fill([1 - out, out - 1], up, v, style.wall);
    for (const v of length) {
      site.put(1 - out, up, v, `${style.roof}_stairs[facing=west,half=top]`);
      site.put(out - 1, up, v, `${style.roof}_stairs[facing=east,half=top]`);
    }
  }
  site.fill(0, top + half, length, `${style.beam}[axis=z]`);
  site.fill(0, top + half + 1, length, `${style.roof}_slab`);
  if (half < 3) return;
  for (const v of [0, depth - 1]) site.fill(0, [top + 1, top + half - 2], v, 'glass_pane[east=true,west=true]');
}

/** With battlements, and an awning over the door. */
export function drawFlatRoof(site: BuildingSite, style: Style, half: number, depth: number, top: number): void {
  site.fill([1 - half, half - 1], top, [1, depth - 2], 'smooth_sandstone');
  for (let v = 0; v < depth; v++) {
    for (let u = -half; u <= half; u++) {
      const rim = Math.abs(u) === half || v === 0 || v === depth - 1;
      if (rim) site.put(u, top + 1, v, (u + half + v) % 2 === 0 ? style.base : 'sandstone_slab');
    }
  }
  site.fill([-1, 1], 3, -1, `${style.wood}_slab`);
}

/** An open turret with a bell, around the middle line at `v`, from `bottom` up to a cap four blocks above `floor`. */
export function drawBelfry(site: BuildingSite, style: Style, v: number, bottom: number, floor: number): void {
  const cap = style.roof ?? 'sandstone';
  site.fill([-1, 1], [bottom, floor], [v - 1, v + 1], style.wall);
  let side = site.turnedAt(0, v);
  for (let turn = 0; turn < 4; turn++, side = side.turnedAt(0, 0)) {
    side.fill(-1, [floor + 1, floor + 2], -1, `${style.wood}_fence`);
    side.put(0, floor + 3, -1, `${cap}_stairs[facing=south]`);
    side.put(-1, floor + 3, -1, `${cap}_slab`);
  }
  site.fill(0, [floor + 3, floor + 4], v, style.base);
  site.put(0, floor + 2, v, 'bell[attachment=ceiling]', {});
}
