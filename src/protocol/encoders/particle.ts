import { item } from '@froglight/api';
import type { Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { StateId } from '../../data/chunk-data.js';
import { bareName } from '../wire/identifier.js';
import type { PacketOutput } from './packet-output.js';
import { slotOf } from './slot.js';

export interface ParticleOptions {
  readonly particle: string;
  /** Where those that travel go. */
  readonly position?: Vec3;
  readonly block?: StateId;
  readonly item?: string;
  readonly color?: number;
  readonly size?: number;
}

const ORIGIN: Vec3 = { x: 0, y: 0, z: 0 };
const TRAVEL_TICKS = 20;

export function blockPosition({ x, y, z }: Vec3): Vec3 {
  return { x: Math.floor(x), y: Math.floor(y), z: Math.floor(z) };
}

function dataOf(name: string, options: ParticleOptions, out: PacketOutput): unknown {
  const { position = ORIGIN, color: rgb = name.startsWith('dust') ? 0xff0000 : 0xffffff, size = 1 } = options;
  const color = rgb | 0xff000000;
  const scale = Math.min(Math.max(size, 0.01), 4);
  switch (name) {
    case 'block':
    case 'block_marker':
    case 'block_crumble':
    case 'falling_dust':
    case 'dust_pillar':
      return out.state(options.block ?? stateId('stone'));
    case 'item':
      return slotOf(item(options.item ?? 'stone'), out);
    case 'dust':
    case 'dust_color_transition':
      return { color, fromColor: color, toColor: color, scale };
    case 'entity_effect':
    case 'tinted_leaves':
    case 'flash':
      return color;
    case 'effect':
    case 'instant_effect':
    case 'dragon_breath':
      return { color, power: 1 };
    case 'vibration':
      return { positionType: 'block', position: blockPosition(position), ticks: TRAVEL_TICKS };
    case 'trail':
      return { target: position, color, duration: TRAVEL_TICKS };
    case 'sculk_charge':
    case 'shriek':
      return 0;
    default:
      return undefined;
  }
}

/** The value for a `Particle` field. */
export function particleOf(options: ParticleOptions, out: PacketOutput): object {
  const type = out.tables.particles.get(bareName(options.particle));
  if (!type) throw new RangeError(`There is no particle called "${options.particle}".`);
  return { type, data: dataOf(type, options, out) };
}
