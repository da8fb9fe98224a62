import type { Brush, Feature } from './brush.js';
import { state } from './canvas.js';
import { leavesOf } from './trees.js';

export function bush(kind: string): Feature {
  return (brush) => {
    brush.setIfAir(0, 1, 0, state('oak_log'));
    brush.crown(0, 0, 0, [1.5, brush.random.pick([1.5, 1.9]), 1], leavesOf(kind));
  };
}

export function stump(kind: string): Feature {
  return (brush) => {
    const height = brush.random.integer(1, 2);
    brush.trunk(height, state(`${kind}_log`));
    brush.setIfAir(0, height + 1, 0, state('moss_carpet'));
  };
}

/** As long as the ground under it is level. */
export function fallenLog(kind: string): Feature {
  return (brush) => {
    const { random } = brush;
    const [stepX, stepZ] = random.chance(0.5) ? [1, 0] : [0, 1];
    const wanted = random.integer(4, 6);
    let length = 0;
    while (length < wanted && brush.isLevel((length - 2) * stepX, (length - 2) * stepZ)) length++;
    if (length < 3) return;
    for (let along = -2; along < length - 2; along++) {
      brush.set(along * stepX, 1, along * stepZ, state(`${kind}_log[axis=${stepX ? 'x' : 'z'}]`));
      if (random.chance(0.4)) brush.setIfAir(along * stepX, 2, along * stepZ, state('moss_carpet'));
    }
  };
}

/** Half sunk into the ground. */
export function boulder(...rocks: string[]): Feature {
  return (brush) => {
    const { random } = brush;
    const [wide, deep] = [1.4 + random.next() * 1.3, 1.4 + random.next() * 1.3];
    const tall = Math.min(wide, deep) + 0.3;
    for (let at = 0; at < 125; at++) {
      const [dx, dz, dy] = [(at % 5) - 2, (Math.floor(at / 5) % 5) - 2, Math.floor(at / 25) - 1];
      const [u, v, w] = [dx / wide, (dy - 0.6) / tall, dz / deep];
      if (u * u + v * v + w * w <= 1) brush.set(dx, dy, dz, state(random.pick(rocks)));
    }
  };
}

export function cactus(brush: Brush): void {
  // One that touches a block at its side would break.
  if (![-1, 1].every((side) => brush.isLevel(side, 0) && brush.isLevel(0, side))) return;
  for (let dy = brush.random.integer(2, 4); dy > 0; dy--) brush.setIfAir(0, dy, 0, state('cactus'));
}

export function giantMushroom(brush: Brush): void {
  const { random } = brush;
  const height = random.integer(3, 5);
  brush.trunk(height, state('mushroom_stem'));
  if (random.chance(0.5)) brush.crown(0, height, 0, [2.6, 1.9], state('red_mushroom_block'));
  else brush.disc(0, height + 1, 0, 2.9, state('brown_mushroom_block'));
}

/** A cluster of spikes around a tall one. `tip` crowns each. */
export function spire(body: string, core: string, tip: string): Feature {
  return (brush) => {
    const { random } = brush;
    const tallest = random.integer(4, 9);
    for (let at = 0; at < 9; at++) {
      const [dx, dz] = [(at % 3) - 1, Math.floor(at / 3) - 1];
      const away = Math.abs(dx) + Math.abs(dz);
      const height = away === 0 ? tallest : Math.floor((tallest * random.next()) / (away + 0.4));
      for (let dy = -2; dy <= height; dy++) brush.set(dx, dy, dz, state(random.chance(0.22) ? core : body));
      if (away === 0 || random.chance(0.4)) brush.setIfAir(dx, height + 1, dz, state(tip));
    }
  };
}
