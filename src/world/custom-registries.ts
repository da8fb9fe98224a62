import { Registries } from '@froglight/api';
import type { BiomeOptions, DimensionType, DimensionTypeOptions, Disposable } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { PARTICLE_NAMES } from '../data/generated/name-lists.js';
import { BIOME_COLORS, GameRegistries, OVERWORLD } from '../data/registries.js';
import { BiomeNames } from './biome-names.js';
import { checkChoice, checkColor, checkInteger, checkNumber, checkOptions, shown } from './checks.js';

const NAME = /^(?!minecraft:)[a-z0-9_.-]+:[a-z0-9_./-]+$/;
/** A client refuses a biome whose particle lacks the options that it needs. */
const PARTICLES_WITH_OPTIONS = new Set(
  `block block_marker block_crumble dust dust_color_transition dust_pillar falling_dust item vibration trail shriek
  sculk_charge effect entity_effect instant_effect tinted_leaves dragon_breath flash`.split(/\s+/),
);

/** Plugins' biomes and dimension types. Clients go on knowing one after its plugin has gone, so a reload disturbs nobody. */
@Component()
export class CustomRegistries {
  /** Each custom dimension type, with the id of the plugin that has it registered. */
  readonly #dimensionOwners = new Map<string, string>();

  constructor(
    services: Services,
    private readonly registries: GameRegistries,
    private readonly biomes: BiomeNames,
  ) {
    services.provide(Registries, (scope) => ({
      registerBiome: (name, options = {}) => this.#registerBiome(scope, name, options),
      registerDimensionType: (name, options = {}) => this.#registerDimensionType(scope, name, options),
    }));
  }

  /** One that a new world may have. */
  dimensionType(name: string): DimensionType {
    const offered = this.registries.dimensionTypes.filter(
      (type) => type.name.startsWith('minecraft:') || this.#dimensionOwners.has(type.name),
    );
    const found = offered.find((type) => type.name === name);
    if (found) return found;
    throw new RangeError(
      `There is no dimension type called ${shown(name)}. There are: ${offered.map((type) => type.name).join(', ')}.`,
    );
  }

  #registerBiome(scope: Scope, name: string, options: BiomeOptions): Disposable {
    checkOptions("A biome's options", options, [
      ...BIOME_COLORS,
      'temperature',
      'downfall',
      'precipitation',
      'particles',
    ]);
    const colors = BIOME_COLORS.filter((key) => options[key] !== undefined);
    const biome = {
      name,
      temperature: checkNumber("A biome's temperature", options.temperature ?? 0.8, -2, 2),
      downfall: checkNumber("A biome's downfall", options.downfall ?? 0.4, 0, 1),
      precipitation: checkChoice("A biome's precipitation", options.precipitation ?? true, [true, false]),
      ...Object.fromEntries(colors.map((key) => [key, checkColor(`A biome's ${key}`, options[key]!)])),
      particles: options.particles && checkParticles(options.particles),
    };
    const registration = claim(this.biomes.custom, scope, 'biome', name);
    this.registries.setBiome(biome);
    return registration;
  }

  #registerDimensionType(scope: Scope, name: string, options: DimensionTypeOptions): Disposable {
    checkOptions("A dimension type's options", options, ['minY', 'height', 'hasSkyLight', 'ambientLight', 'sky']);
    const minY = checkInteger("A dimension type's minY", options.minY ?? OVERWORLD.minY, -2032, 2016);
    const height = checkInteger("A dimension type's height", options.height ?? OVERWORLD.height, 16, 2032 - minY);
    if (minY % 16 !== 0 || height % 16 !== 0) {
      throw new RangeError(`A dimension type's minY and height must be multiples of 16, not ${minY} and ${height}.`);
    }
    const type: DimensionType = {
      name,
      minY,
      height,
      hasSkyLight: checkChoice("A dimension type's hasSkyLight", options.hasSkyLight ?? true, [true, false]),
      ambientLight: checkNumber("A dimension type's ambientLight", options.ambientLight ?? 0, 0, 1),
      sky: checkChoice("A dimension type's sky", options.sky ?? 'overworld', ['overworld', 'nether', 'end']),
    };
    const known = this.registries.dimensionType(name) ?? type;
    const registration = claim(this.#dimensionOwners, scope, 'dimension type', name);
    if (known.minY !== minY || known.height !== height || known.hasSkyLight !== type.hasSkyLight) {
      registration.dispose();
      throw new Error(`The height and sky light of "${name}" cannot change while the server runs. Use another name.`);
    }
    this.registries.setDimensionType(type);
    return registration;
  }
}

function claim(owners: Map<string, string>, scope: Scope, kind: string, name: string): Disposable {
  if (typeof name !== 'string' || !NAME.test(name)) {
    throw new RangeError(
      `A ${kind} needs a lower-case name in a namespace of your own, such as "${scope.id}:moon", not ${shown(name)}.`,
    );
  }
  if (owners.has(name)) throw new Error(`There is a ${kind} called "${name}" already, from ${owners.get(name)}.`);
  owners.set(name, scope.id);
  return scope.own(() => owners.delete(name));
}

function checkParticles({ particle, probability }: NonNullable<BiomeOptions['particles']>): BiomeOptions['particles'] {
  if (!PARTICLE_NAMES.includes(particle) || PARTICLES_WITH_OPTIONS.has(particle)) {
    throw new RangeError(`A biome needs a particle that takes no options, such as "ash", not ${shown(particle)}.`);
  }
  return { particle, probability: checkNumber("The probability of a biome's particles", probability, 0, 1) };
}
