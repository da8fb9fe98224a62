import { Registries } from '@froglight/api';
import type { BiomeOptions } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Services } from '../core/services.js';

export const CUSTOM_BIOMES: Readonly<Record<string, BiomeOptions>> = {
  'froglight:haunted': {
    temperature: 0.5,
    downfall: 0.8,
    skyColor: '#3d3550',
    fogColor: '#4a4058',
    waterColor: '#43305c',
    waterFogColor: '#150d22',
    grassColor: '#55506a',
    foliageColor: '#5e4470',
    particles: { particle: 'ash', probability: 0.03 },
  },
  'froglight:celestial': {
    temperature: 0.7,
    downfall: 0.5,
    precipitation: false,
    skyColor: '#b7a8ff',
    fogColor: '#ffe6fa',
    waterColor: '#5fe3f0',
    waterFogColor: '#3fb6d8',
    grassColor: '#8ff0dc',
    foliageColor: '#b8e4ff',
    particles: { particle: 'end_rod', probability: 0.0006 },
  },
};

/** Registers the overworld's own biomes at start, so that no client has to be configured again for them. */
@Component()
export class CustomBiomes implements Feature {
  constructor(private readonly services: Services) {}

  prepare(): void {
    const registries = this.services.get(Registries);
    for (const [name, options] of Object.entries(CUSTOM_BIOMES)) registries.registerBiome(name, options);
  }
}
