import type { ParticleName, ParticleOptions, SoundCategory, SoundOptions, Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { UpdateOf } from '../client/updates.js';
import { PARTICLE_NAMES } from '../data/generated/name-lists.js';
import { checkChoice, checkColor, checkInteger, checkNumber, checkVector, shown } from './checks.js';

const CATEGORIES: readonly SoundCategory[] = [
  'master',
  'music',
  'record',
  'weather',
  'block',
  'hostile',
  'neutral',
  'player',
  'ambient',
  'voice',
];
const IDENTIFIER = /^([a-z0-9_.-]+:)?[a-z0-9_./-]+$/;
const PARTICLES: ReadonlySet<string> = new Set(PARTICLE_NAMES);

export function soundUpdate(sound: string, position: Vec3, options: SoundOptions = {}): UpdateOf<'sound'> {
  if (typeof sound !== 'string' || !IDENTIFIER.test(sound)) throw new RangeError(`${shown(sound)} cannot be a sound.`);
  return {
    type: 'sound',
    sound,
    position: checkVector("A sound's position", position),
    category: checkChoice("A sound's category", options.category ?? 'master', CATEGORIES),
    volume: checkNumber("A sound's volume", options.volume ?? 1, 0, 1e6),
    pitch: checkNumber("A sound's pitch", options.pitch ?? 1, 0, 2),
  };
}

export function particlesUpdate(
  name: ParticleName,
  position: Vec3,
  options: ParticleOptions = {},
): UpdateOf<'particles'> {
  const particle = String(name).replace(/^minecraft:/, '') as ParticleName;
  if (!PARTICLES.has(particle)) throw new RangeError(`There is no particle called ${shown(name)}.`);
  const { block, item, color, size } = options;
  return {
    type: 'particles',
    particle,
    position: checkVector("The particles' position", position),
    spread: checkVector("The particles' spread", options.spread ?? { x: 0, y: 0, z: 0 }),
    speed: checkNumber("The particles' speed", options.speed ?? 0, 0, 1e6),
    count: checkInteger("The particles' count", options.count ?? 1, 0, 100_000),
    block: block === undefined ? undefined : stateId(block),
    item,
    color: color === undefined ? undefined : checkColor("The particles' colour", color),
    size: size === undefined ? undefined : checkNumber("The particles' size", size, 0.01, 4),
  };
}
