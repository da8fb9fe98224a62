import { arg, CommandError, Commands, isPlayer } from '@froglight/api';
import type { CommandSender, Entity, Rotation, TeleportOptions, TextLike, Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { rotationTowards } from '../arguments/coordinates.js';
import { nameOf } from '../entity-name.js';

function formatPosition({ x, y, z }: Vec3): string {
  return [x, y, z].map((value) => Number(value.toFixed(2))).join(', ');
}

/** `/tp`, in every form that the game has. */
@Component()
export class TeleportCommand implements Feature {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const common = { permission: 'froglight.command.tp', aliases: ['teleport'] };
    const targets = arg.entities('targets');
    const destination = arg.entity('destination');
    const location = arg.position('location', { center: true });
    const facing = arg.choice('facing', ['facing']);
    const facingPoint = [targets, location, facing, arg.position('point', { center: true })] as const;
    const anchor = arg.choice('anchor', ['feet', 'eyes']).default('feet');
    const facingEntity = [
      targets,
      location,
      facing,
      arg.choice('entity', ['entity']),
      arg.entity('other'),
      anchor,
    ] as const;

    commands.register(
      'tp',
      { ...common, args: [destination], playersOnly: true, descriptionKey: 'tp.about-to-player' },
      (sender, other) => this.#toEntity(sender, [sender], other),
    );
    commands.register(
      'tp',
      { ...common, args: [location], playersOnly: true, descriptionKey: 'tp.about-to-location' },
      (sender, position) => this.#toLocation(sender, [sender], position),
    );
    const others = { ...common, descriptionKey: 'tp.about-others' };
    commands.register('tp', { ...others, args: [targets, destination] }, (sender, players, other) =>
      this.#toEntity(sender, players, other),
    );
    commands.register(
      'tp',
      { ...others, args: [targets, location, arg.rotation('rotation').optional()] },
      (sender, players, position, rotation) => this.#toLocation(sender, players, position, rotation),
    );
    commands.register('tp', { ...others, args: facingPoint }, (sender, players, position, _facing, point) =>
      this.#toLocation(sender, players, position, rotationTowards(position, point)),
    );
    commands.register('tp', { ...others, args: facingEntity }, (sender, players, position, _f, _e, other, part) => {
      const point = part === 'eyes' ? other.eyePosition : other.position;
      return this.#toLocation(sender, players, position, rotationTowards(position, point));
    });
  }

  #toEntity(sender: CommandSender, targets: readonly Entity[], other: Entity): Promise<void> {
    return this.#teleport(sender, targets, other.position, { world: other.world, ...other.rotation }, nameOf(other));
  }

  /** Coordinates are in a player's own world. From the console, each target stays in theirs. */
  #toLocation(sender: CommandSender, targets: readonly Entity[], position: Vec3, rotation?: Rotation): Promise<void> {
    const world = isPlayer(sender) ? sender.world : undefined;
    return this.#teleport(sender, targets, position, { world, ...rotation }, formatPosition(position));
  }

  async #teleport(
    sender: CommandSender,
    targets: readonly Entity[],
    position: Vec3,
    options: TeleportOptions,
    destination: TextLike,
  ): Promise<void> {
    const arrived = await Promise.all(targets.map((target) => target.teleport(position, options)));
    const moved = targets.filter((_target, index) => arrived[index]);
    if (moved.length === 0) throw new CommandError(this.messages.t('tp.prevented'));
    const many = moved.every((target) => isPlayer(target)) ? 'tp.moved-many' : 'tp.moved-entities';
    const key = moved.length === 1 ? 'tp.moved' : many;
    sender.sendMessage(this.messages.t(key, { player: nameOf(moved[0]), number: moved.length, destination }));
  }
}
