import { arg, CommandError, Commands, EntityKillEvent, nbt, Universe } from '@froglight/api';
import type { CommandSender, Entity, NbtCompound, Vec3 } from '@froglight/api';
import { placeOf } from '../../commands/arguments/sender-place.js';
import { nameOf } from '../../commands/entity-name.js';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { EventBus } from '../../events/event-bus.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import type { GameWorld } from '../../world/game-world.js';
import { isInBounds } from '../coordinates.js';
import { entityTypeNamed, entityTypeNames } from '../entity-types.js';
import type { GamePlayer } from '../game-player.js';
import { Spawned } from '../spawned/spawned.js';
import { Spawner } from '../spawned/spawner.js';
import { readSummonTags } from './summon-tags.js';

/** `/summon` and `/kill`. */
@Component()
export class EntityCommands implements Feature {
  constructor(
    private readonly services: Services,
    private readonly spawner: Spawner,
    private readonly events: EventBus,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const type = arg.word('entity').suggest(() => entityTypeNames().filter((name) => name !== 'player'));
    const args = [type, arg.position('position', { center: true }).optional(), arg.rest('nbt').default('{}')] as const;
    commands.register(
      'summon',
      { permission: 'froglight.command.summon', args, descriptionKey: 'summon.about' },
      (sender, name, position, tags) => this.#summon(sender, name, position, tags),
    );
    const kill = { permission: 'froglight.command.kill', descriptionKey: 'kill.about' };
    commands.register('kill', { ...kill, playersOnly: true }, (sender) => this.#kill(sender, [sender]));
    commands.register('kill', { ...kill, args: [arg.entities('targets')] }, (sender, targets) =>
      this.#kill(sender, targets),
    );
  }

  async #summon(sender: CommandSender, name: string, wanted: Vec3 | undefined, snbt: string): Promise<void> {
    const type = entityTypeNamed(name)?.name;
    if (!type || type === 'player') throw new CommandError(this.messages.t('summon.unknown-type', { type: name }));
    const place = placeOf(sender, this.services.get(Universe));
    const [world, position] = [place.world as GameWorld, wanted ?? place.position];
    if (!isInBounds(position)) throw new CommandError(this.messages.t('summon.outside'));
    await world.loadChunk(Math.floor(position.x / 16), Math.floor(position.z / 16));
    if (type !== 'item' && this.spawner.isFull(world)) throw new CommandError(this.messages.t('summon.full'));
    const made: Spawned[] = [];
    try {
      const tags = nbt.asCompound(nbt.parse(snbt));
      if (!tags) throw new TypeError('Expected a compound, such as {Glowing:1b}.');
      this.#make(type, world, position, tags, made);
    } catch (error) {
      for (const entity of made) entity.remove();
      throw new CommandError(this.messages.t('summon.wrong-nbt', { reason: (error as Error).message }));
    }
    sender.sendMessage(this.messages.t('summon.done', { entity: nameOf(made[0]) }));
  }

  #make(type: string, world: GameWorld, position: Vec3, tags: NbtCompound, made: Spawned[]): Spawned {
    const { options, metadata, passengers } = readSummonTags(tags);
    const entity = this.spawner.spawn(
      type,
      world,
      position,
      { ...options, metadata, persistent: true },
      this.services.serverScope,
    );
    made.push(entity);
    for (const { id, ...rest } of passengers)
      entity.addPassenger(this.#make(nbt.asString(id) ?? '', world, position, rest, made));
    return entity;
  }

  async #kill(sender: CommandSender, targets: readonly Entity[]): Promise<void> {
    const killed: Entity[] = [];
    const respawns: Promise<boolean>[] = [];
    for (const target of targets as readonly (GamePlayer | Spawned)[]) {
      if (target.removed) continue;
      const { cancelled, handled } = this.events.emit(new EntityKillEvent(target, sender));
      if (cancelled) continue;
      killed.push(target);
      if (handled) continue;
      if (target instanceof Spawned) target.discard('killed');
      else respawns.push(target.teleportToSpawn());
    }
    await Promise.all(respawns);
    if (killed.length === 0) throw new CommandError(this.messages.t('kill.prevented'));
    const key = killed.length === 1 ? 'kill.done' : 'kill.done-many';
    sender.sendMessage(this.messages.t(key, { entity: nameOf(killed[0]), number: killed.length }));
  }
}
