import { BlockPlaceEvent, Events, nbt, Scheduler, SignChangeEvent } from '@froglight/api';
import type { BlockState, NbtCompound, Vec3 } from '@froglight/api';
import { resolveText, toText } from '@froglight/api/host';
import type { ResolvedText } from '@froglight/api/host';
import type { ActionOf } from '../../client/actions.js';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ActionRouter } from '../../entity/action-router.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { EventBus } from '../../events/event-bus.js';
import { named, names } from '../blocks/by-name.js';
import { gamePlayerOf } from '../body/living.js';
import { canSet, distanceToBlock, mayBuild } from '../build-rights.js';
import { Interactions } from '../interactions.js';
import { Predictions } from '../predictions.js';

type Side = 'front' | 'back';

const LINES = 4;
/** A player who writes may have drifted this far, as the game allows. */
const FARTHEST = 9;
const YAWS: Readonly<Record<string, number>> = { south: 0, west: 90, north: 180, east: 270 };
const isSign = named(names('*_sign'));

function sideSeenFrom(viewer: Vec3, { x, z }: Vec3, { name, properties }: BlockState): Side {
  const yaw = properties.facing ? YAWS[properties.facing] : Number(properties.rotation) * 22.5;
  const angle = (yaw * Math.PI) / 180;
  const ahead = (viewer.z - z - 0.5) * Math.cos(angle) - (viewer.x - x - 0.5) * Math.sin(angle);
  // The board of a wall sign is at the back of its block.
  return ahead >= (name.endsWith('_wall_sign') ? -0.44 : 0) ? 'front' : 'back';
}

/** Always a compound, since a bare string might be read as JSON. Clicks and tooltips do nothing on a sign. */
function componentOf(line: ResolvedText): NbtCompound {
  const { color, bold, italic, underlined, strikethrough, obfuscated, font } = line;
  const style = {
    color,
    bold,
    italic,
    underlined,
    strikethrough,
    obfuscated,
    font,
    extra: line.extra?.map(componentOf),
  };
  if ('text' in line) return { text: line.text, ...style };
  if ('keybind' in line) return { keybind: line.keybind, ...style };
  return { translate: line.translate, fallback: line.fallback, with: line.with?.map(componentOf), ...style };
}

function mayWrite(player: GamePlayer, position: Vec3): boolean {
  const { x, y, z } = position;
  const state = player.world.getBlock(x, y, z);
  if (!isSign(state) || !mayBuild(player) || !canSet(player, position, state)) return false;
  return distanceToBlock(player, position) <= FARTHEST && !nbt.asNumber(player.world.getBlockNbt(x, y, z)?.is_waxed);
}

/** Lets players write on a sign that they place or click. */
@Component()
export class Signs implements Feature {
  /** Only the side that a player was offered may be written. */
  readonly #offered = new WeakMap<GamePlayer, string>();

  constructor(
    router: ActionRouter,
    interactions: Interactions,
    private readonly services: Services,
    private readonly events: EventBus,
    private readonly predictions: Predictions,
  ) {
    router.on('writeSign', (player, action) => this.#write(player, action));
    interactions.onBlock(({ player, site: { position }, state }) => {
      return isSign(state) && this.#offer(player, position, sideSeenFrom(player.position, position, state));
    });
  }

  prepare(): void {
    const offerNewSign = ({ player, world, position, block }: BlockPlaceEvent): void => {
      if (!isSign(block)) return;
      this.services.get(Scheduler).later(1, () => {
        if (player.world === world) this.#offer(gamePlayerOf(player), position, 'front');
      });
    };
    this.services.get(Events).on(BlockPlaceEvent, offerNewSign, { priority: 'monitor', ignoreCancelled: true });
  }

  #offer(player: GamePlayer, position: Vec3, side: Side): boolean {
    if (!mayWrite(player, position)) return false;
    this.#offered.set(player, keyOf(player, position, side));
    // The editor opens only on a sign that the client knows.
    this.predictions.correct(player, player.world, [position]);
    player.send({ type: 'signEditor', position, side });
    return true;
  }

  #write(player: GamePlayer, { position, side, lines }: ActionOf<'writeSign'>): void {
    const { world } = player;
    const wasOffered = this.#offered.get(player) === keyOf(player, position, side);
    this.#offered.delete(player);
    const event = new SignChangeEvent(player, position, side, [...lines]);
    const isAllowed = (): boolean => player.world === world && mayWrite(player, position);
    if (!wasOffered || !isAllowed() || this.events.emit(event).cancelled || !isAllowed()) {
      return this.predictions.correct(player, world, [position]);
    }
    const { x, y, z } = position;
    const data = world.getBlockNbt(x, y, z) ?? {};
    const key = `${side}_text`;
    const messages = Array.from({ length: LINES }, (_, line) =>
      componentOf(resolveText(toText(event.lines[line] ?? ''))),
    );
    world.setBlockNbt(x, y, z, { ...data, [key]: { ...nbt.asCompound(data[key]), messages } });
  }
}

function keyOf({ world }: GamePlayer, { x, y, z }: Vec3, side: Side): string {
  return `${world.name} ${x} ${y} ${z} ${side}`;
}
