import { Entities, PlayerShootEvent } from '@froglight/api';
import type { Hand, ItemStack, LaunchOptions } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { Spawner } from '../../entity/spawned/spawner.js';
import { EventBus } from '../../events/event-bus.js';
import { ItemWear } from '../body/item-wear.js';
import { Interactions } from '../interactions.js';
import type { ItemUse } from '../interactions.js';
import { HeldUse } from './held-use.js';

const THROWN = /^minecraft:(snowball|(blue_|brown_)?egg)$/;
const THROW_SPEED = 1.5;
const ARROW_SPEED = 3;
const FULL_DRAW_TICKS = 20;
const WEAKEST_DRAW = 0.1;

interface Quiver {
  readonly stack: ItemStack;
  replace(stack: ItemStack | undefined): void;
}

/** The arrows that a bow takes first. */
function quiverOf({ inventory }: GamePlayer): Quiver | undefined {
  const held = inventory.getEquipment('off_hand');
  if (held?.is('arrow')) return { stack: held, replace: (rest) => inventory.setEquipment('off_hand', rest) };
  for (let slot = 0; slot < inventory.size; slot++) {
    const stack = inventory.get(slot);
    if (stack?.is('arrow')) return { stack, replace: (rest) => inventory.set(slot, rest) };
  }
  return undefined;
}

/** Lets players throw snowballs and eggs, and shoot bows. What a hit does is up to the listeners of its event. */
@Component()
export class Shooting {
  constructor(
    interactions: Interactions,
    private readonly services: Services,
    private readonly events: EventBus,
    private readonly uses: HeldUse,
    private readonly spawner: Spawner,
    private readonly wear: ItemWear,
  ) {
    interactions.onItem((use) => (use.stack.is('bow') ? this.#draw(use) : this.#throw(use)));
  }

  #throw({ player, hand, stack, rotation }: ItemUse): boolean {
    if (!THROWN.test(stack.type) || this.spawner.isFull(player.world)) return false;
    const type = stack.is('snowball') ? 'snowball' : 'egg';
    player.place(player.position, rotation, player.onGround);
    const event = this.events.emit(new PlayerShootEvent(player, stack, type, THROW_SPEED));
    if (event.cancelled || !stack.stacksWith(player.inventory.getEquipment(hand))) return false;
    const metadata = { item: stack.with({ count: 1 }) };
    this.services.get(Entities).launch(type, player, { speed: event.speed, metadata });
    player.inventory.useUp(hand);
    player.world.playSound(`entity.${type}.throw`, player.position, { category: 'player', volume: 0.5, pitch: 0.5 });
    return true;
  }

  #draw({ player, hand, stack }: ItemUse): boolean {
    if (player.gameMode !== 'creative' && !quiverOf(player)) return false;
    const release = (bow: ItemStack, ticks: number): void => this.#shoot(player, hand, bow, ticks);
    this.uses.begin(player, { hand, stack, ticks: Infinity, release });
    return true;
  }

  #shoot(player: GamePlayer, hand: Hand, bow: ItemStack, ticks: number): void {
    const drawn = Math.min(1, ticks / FULL_DRAW_TICKS);
    const power = (drawn ** 2 + 2 * drawn) / 3;
    if (power < WEAKEST_DRAW || this.spawner.isFull(player.world)) return;
    const event = this.events.emit(new PlayerShootEvent(player, bow, 'arrow', power * ARROW_SPEED));
    const quiver = quiverOf(player);
    const isCreative = player.gameMode === 'creative';
    if (event.cancelled || !(quiver || isCreative)) return player.inventory.sendAll();
    const data = { 'froglight:enchantments': bow.enchantments };
    const options: LaunchOptions<'arrow'> = { speed: event.speed, metadata: { critical: drawn === 1 }, data };
    this.services.get(Entities).launch('arrow', player, options);
    if (quiver && !isCreative && !bow.enchantments.infinity) {
      const { stack } = quiver;
      quiver.replace(stack.count > 1 ? stack.with({ count: stack.count - 1 }) : undefined);
    }
    this.wear.wearOut(player, hand, 1);
    player.world.playSound('entity.arrow.shoot', player.position, { category: 'player', pitch: 0.8 + power / 2 });
  }
}
