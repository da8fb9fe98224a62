import { Registries } from '@froglight/api';
import type { BiomeOptions } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Services } from '../core/services.js';

export const CUSTOM_BIOMES: Readonly<Record<string, BiomeOptions>> = {
  'froglight:haunted': {
    temperature: 0.5,
    downfall: 0.8,
    skyColor: 0x3d3550,
    fogColor: 0x4a4058,
    waterColor: 0x43305c,
    waterFogColor: 0x150d22,
    grassColor: 0x55506a,
    foliageColor: 0x5e4470,
    particles: { particle: 'ash', probability: 0.03 },
  },
  'froglight:celestial': {
    temperature: 0.7,
    downfall: 0.5,
    precipitation: false,
    skyColor: 0xb7a8ff,
    fogColor: 0xffe6fa,
    waterColor: 0x5fe3f0,
    waterFogColor: 0x3fb6d8,
    grassColor: 0x8ff0dc,
    foliageColor: 0xb8e4ff,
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
