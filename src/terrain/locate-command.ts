import { arg, isPlayer, Structures, text } from '@froglight/api';
import type { CommandSender, Vec3, World } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Services } from '../core/services.js';
import { CommandSupport } from '../world/commands/command-support.js';
import { BIOME_IDS } from './overworld/biomes.js';
import { SEARCH_RADIUS, STRUCTURE_TYPES } from './overworld/searches.js';

const BIOMES = new Map(Object.values(BIOME_IDS).map((id) => [id.split(':')[1], id]));

/** `/locate biome` and `/locate structure`. */
@Component()
export class LocateCommand implements Feature {
  constructor(
    private readonly commands: CommandSupport,
    private readonly services: Services,
  ) {}

  prepare(): void {
    const { commands } = this;
    const structures = this.services.get(Structures);
    // The whole rest, because the client takes no colon in a word.
    const biome = arg.rest('biome').suggest(() => [...BIOMES.keys()]);
    commands.register('locate biome', 'locate.about-biome', [biome], (sender, name) => {
      const id = BIOMES.get(name.trim()) ?? (name.trim() as `${string}:${string}`);
      return this.#locate(sender, id, (world, from) => structures.locateBiome(world, id, from));
    });
    const structure = arg.choice('structure', STRUCTURE_TYPES);
    commands.register('locate structure', 'locate.about-structure', [structure], (sender, type) =>
      this.#locate(sender, type, async (world, from) => (await structures.locate(world, type, from))?.position),
    );
  }

  async #locate(
    sender: CommandSender,
    name: string,
    search: (world: World, from: Vec3) => Promise<Vec3 | undefined>,
  ): Promise<void> {
    const { commands } = this;
    const world = commands.worldOf(sender, undefined);
    if (world.generator !== 'overworld') throw commands.error('locate.other-generator', { world: world.name });
    const from = isPlayer(sender) ? sender.position : world.spawn;
    const found = await search(world, from);
    if (!found) throw commands.error('locate.not-found', { name, distance: String(SEARCH_RADIUS) });
    const block = [found.x, found.y, found.z].map(Math.floor);
    const position = text(block.join(', '))
      .color('green')
      .click('suggest_command', `/tp ${block.join(' ')}`);
    const distance = String(Math.round(Math.hypot(found.x - from.x, found.z - from.z)));
    commands.tell(sender, 'locate.found', { name, position, distance });
  }
}
