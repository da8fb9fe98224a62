import type { BlockState } from '../blocks/index.js';
import type { Rotation, Vec3 } from '../core/geometry.js';
import { checkOptionKeys } from '../core/option-keys.js';
import type { GameProfile, Player, SpawnedEntity } from '../entity/index.js';
import type { ItemStack } from '../items/index.js';
import type { World } from '../world/index.js';
import type { Arg, BlockWithNbt, CustomArgOptions, NumberArgOptions, PositionArgOptions } from './arg-types.js';
import { DeclaredArg } from './declared-arg.js';

/** Declares the arguments of a command. Each takes its name first. */
export const arg = {
  /** Anything up to the next space. */
  word(name: string): Arg<string> {
    return new DeclaredArg(name, { kind: 'word' });
  },
  /** A word, or several in quotes. */
  string(name: string): Arg<string> {
    return new DeclaredArg(name, { kind: 'string' });
  },
  /** The rest of the line, as typed. It must come last. */
  rest(name: string): Arg<string> {
    return new DeclaredArg(name, { kind: 'rest' });
  },
  /** A whole number. */
  integer(name: string, options: NumberArgOptions = {}): Arg<number> {
    checkOptionKeys('arg.integer', options, ['min', 'max']);
    return new DeclaredArg(name, { ...options, kind: 'integer' });
  },
  /** A finite number. */
  number(name: string, options: NumberArgOptions = {}): Arg<number> {
    checkOptionKeys('arg.number', options, ['min', 'max']);
    return new DeclaredArg(name, { ...options, kind: 'number' });
  },
  /** `true` or `false`. */
  boolean(name: string): Arg<boolean> {
    return new DeclaredArg(name, { kind: 'boolean' });
  },
  /** One of these words, typed in any case. With a single value it is a fixed word between other arguments. */
  choice<const T extends string>(name: string, values: readonly T[]): Arg<T> {
    return new DeclaredArg(name, { kind: 'choice', values });
  },
  /** One player who is online: a name, a UUID, or a selector that finds exactly one. */
  player(name: string): Arg<Player> {
    return new DeclaredArg(name, { kind: 'player' });
  },
  /** At least one player who is online: a name, a UUID, or a selector such as `@a[distance=..10]`. */
  players(name: string): Arg<Player[]> {
    return new DeclaredArg(name, { kind: 'players' });
  },
  /** One entity or player: a name, a UUID, or a selector that finds just one, such as `@n[type=pig]`. */
  entity(name: string): Arg<Player | SpawnedEntity> {
    return new DeclaredArg(name, { kind: 'entity' });
  },
  /** At least one entity, players included: a name, a UUID, or a selector such as `@e[type=pig]`. */
  entities(name: string): Arg<(Player | SpawnedEntity)[]> {
    return new DeclaredArg(name, { kind: 'entities' });
  },
  /** A player, whether online or not. */
  profile(name: string): Arg<GameProfile> {
    return new DeclaredArg(name, { kind: 'profile' });
  },
  /** A world that is loaded. */
  world(name: string): Arg<World> {
    return new DeclaredArg(name, { kind: 'world' });
  },
  /** Three coordinates. `~` is relative to where the sender stands, and `^` to where they look. */
  position(name: string, options: PositionArgOptions = {}): Arg<Vec3> {
    checkOptionKeys('arg.position', options, ['center']);
    return new DeclaredArg(name, { ...options, kind: 'position' });
  },
  /** Like `position`, rounded down to the block that it lies in. */
  blockPosition(name: string): Arg<Vec3> {
    return new DeclaredArg(name, { kind: 'blockPosition' });
  },
  /** A yaw and a pitch. `~` is relative to where the sender looks. */
  rotation(name: string): Arg<Rotation> {
    return new DeclaredArg(name, { kind: 'rotation' });
  },
  /** A block state, such as `oak_stairs[facing=east]`. */
  block(name: string): Arg<BlockState> {
    return new DeclaredArg(name, { kind: 'block' });
  },
  /** A block state that may be followed by NBT, such as `chest[facing=east]{CustomName:"Loot"}`. */
  blockWithNbt(name: string): Arg<BlockWithNbt> {
    return new DeclaredArg(name, { kind: 'blockWithNbt' });
  },
  /** One of an item, such as `diamond_sword` or `bow[enchantments={power:2}]`. */
  item(name: string): Arg<ItemStack> {
    return new DeclaredArg(name, { kind: 'item' });
  },
  /** A length of time such as `90s` or `1d12h`, in milliseconds. The units are `t` (ticks), `s`, `m`, `h`, `d`, `w`, `y`. */
  duration(name: string): Arg<number> {
    return new DeclaredArg(name, { kind: 'duration' });
  },
  /** A kind of your own. `parse` may run for an overload that is not chosen in the end, so it should change nothing. */
  custom<T>(name: string, options: CustomArgOptions<T>): Arg<T> {
    return new DeclaredArg(name, { kind: 'custom', options });
  },
};
Object.freeze(arg);
