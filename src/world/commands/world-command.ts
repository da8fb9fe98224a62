import { arg, isPlayer } from '@froglight/api';
import type { CommandSender, Player, SpawnPoint, Vec3, World } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { BlockStores } from '../block-stores.js';
import { Providers } from '../providers.js';
import { Worlds } from '../worlds.js';
import { CommandSupport } from './command-support.js';

/** `/world` and its subcommands. */
@Component()
export class WorldCommand implements Feature {
  constructor(
    private readonly commands: CommandSupport,
    private readonly worlds: Worlds,
    private readonly stores: BlockStores,
    private readonly providers: Providers,
  ) {}

  prepare(): void {
    const { commands, worlds } = this;
    const [name, world] = [arg.word('name'), arg.world('world')];
    const generator = arg.word('generator').suggest(() => this.providers.generators.names);
    const dimension = arg.word('dimension').suggest(() => ['overworld', 'the_nether', 'the_end']);
    const position = arg.position('position', { center: true });

    commands.register('world list', 'world.about-list', [], (sender) => this.#list(sender));
    commands.register('world info', 'world.about-info', [world.optional()], (sender, named) =>
      this.#info(sender, commands.worldOf(sender, named)),
    );
    commands.register(
      'world create',
      'world.about-create',
      [name, generator, arg.string('seed').optional(), dimension.optional()],
      async (sender, worldName, generatorName, seed, dimensionName) => {
        await worlds.create(worldName, { generator: generatorName, seed, dimension: dimensionName });
        commands.tell(sender, 'world.created', { world: worldName });
      },
    );
    commands.register(
      'world tp',
      'world.about-tp',
      [world, arg.players('players').optional()],
      (sender, target, players) => this.#teleport(sender, target, players),
    );
    for (const kind of ['share', 'copy'] as const) {
      commands.register(
        `world ${kind}`,
        `world.about-${kind}`,
        [arg.world('source'), name],
        async (sender, source, worldName) => {
          await worlds.derive(kind, source, worldName);
          commands.tell(sender, kind === 'share' ? 'world.shared' : 'world.copied', {
            source: source.name,
            world: worldName,
          });
        },
      );
    }
    const stored = arg.rest('name').suggest(() => this.#notLoaded());
    commands.register('world load', 'world.about-load', [stored], async (sender, worldName) => {
      const before = worlds.get(worldName);
      const isNew = (await worlds.load(worldName)) !== before;
      commands.tell(sender, isNew ? 'world.loaded' : 'world.already-loaded', { world: worldName });
    });
    commands.register('world unload', 'world.about-unload', [world], async (sender, target) => {
      await worlds.unload(target.name);
      commands.tell(sender, 'world.unloaded', { world: target.name });
    });
    commands.register('world remove', 'world.about-remove', [world], async (sender, target) => {
      await worlds.remove(target.name);
      commands.tell(sender, 'world.removed', { world: target.name });
    });
    commands.register('world setspawn', 'world.about-setspawn', [position.optional()], (sender, at) =>
      this.#setSpawn(sender, commands.worldOf(sender, undefined), at),
    );
    commands.register('world setspawn', 'world.about-setspawn', [world, position.optional()], (sender, target, at) =>
      this.#setSpawn(sender, target, at),
    );
  }

  #notLoaded(): string[] {
    return this.stores
      .sources()
      .map(({ name }) => name)
      .filter((name) => !this.worlds.get(name));
  }

  #list(sender: CommandSender): void {
    const { commands, worlds } = this;
    commands.tell(sender, 'world.list', { number: String(worlds.all.length) });
    for (const { name, storage, players } of worlds.all) {
      commands.tell(sender, 'world.list-entry', { world: name, storage, count: players.length });
    }
    const others = this.#notLoaded();
    if (others.length > 0) commands.tell(sender, 'world.list-not-loaded', { worlds: others.join(', ') });
  }

  #info(sender: CommandSender, world: World): void {
    const { commands } = this;
    const { name, storage, generator, dimension, seed, spawn, players, gameplay } = world;
    commands.tell(sender, 'world.info', {
      world: name,
      dimension: dimension.name,
      storage,
      generator,
      seed: String(seed),
    });
    commands.tell(sender, 'world.info-state', {
      spawn: shownPosition(spawn),
      players: String(players.length),
      chunks: String(world.getLoadedChunks().length),
      time: String(world.time % 24_000),
    });
    const others = world.sharedNames.filter((other) => other !== name);
    if (others.length > 0) commands.tell(sender, 'world.info-shared', { worlds: others.join(', ') });
    if (gameplay.readOnly) commands.tell(sender, 'world.read-only', { world: name });
  }

  async #teleport(sender: CommandSender, world: World, named: readonly Player[] | undefined): Promise<void> {
    const players = named ?? (isPlayer(sender) ? [sender] : []);
    if (players.length === 0) throw this.commands.error('world.needs-player');
    const moves = players.map(async (player) => {
      const key = (await player.teleportToSpawn({ world })) ? 'world.teleported' : 'world.not-teleported';
      this.commands.tell(sender, key, { player: player.name, world: world.name });
    });
    await Promise.all(moves);
  }

  #setSpawn(sender: CommandSender, world: World, at: Vec3 | undefined): void {
    const spawn: SpawnPoint | undefined =
      at ?? (isPlayer(sender) ? { ...sender.position, ...sender.rotation } : undefined);
    if (!spawn) throw this.commands.error('world.needs-position');
    world.setSpawn(spawn);
    this.commands.tell(sender, 'world.spawn-set', { world: world.name, position: shownPosition(spawn) });
    if (world.gameplay.readOnly) this.commands.tell(sender, 'world.not-kept', { world: world.name });
  }
}

function shownPosition({ x, y, z }: Vec3): string {
  return [x, y, z].map((value) => Number(value.toFixed(2))).join(', ');
}
