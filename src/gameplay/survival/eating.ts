import { item, ItemConsumeEvent, Vitals } from '@froglight/api';
import type { EffectName, Hand, ItemStack } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { FOODS } from '../../data/generated/survival-tables.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { EventBus } from '../../events/event-bus.js';
import { EntityEffects } from '../body/entity-effects.js';
import { Interactions } from '../interactions.js';
import type { ItemUse } from '../interactions.js';
import { Tosses } from '../items/tosses.js';
import { HeldUse } from './held-use.js';
import { effectsInside } from './potion-effects.js';

const USUAL_TICKS = 32;
const TICKS: Readonly<Record<string, number>> = { dried_kelp: 16, honey_bottle: 40 };
const NEEDS_NO_HUNGER = /golden_apple$|^(chorus_fruit|honey_bottle|suspicious_stew|milk_bucket|potion)$/;
const VESSELS: Readonly<Record<string, string>> = {
  stew: 'bowl',
  soup: 'bowl',
  bottle: 'glass_bottle',
  potion: 'glass_bottle',
  bucket: 'bucket',
};

type SideEffect = readonly [name: EffectName, level: number, seconds: number, chance?: number];

const SIDE_EFFECTS: Readonly<Record<string, readonly SideEffect[]>> = {
  golden_apple: [
    ['regeneration', 2, 5],
    ['absorption', 1, 120],
  ],
  enchanted_golden_apple: [
    ['regeneration', 2, 20],
    ['absorption', 4, 120],
    ['resistance', 1, 300],
    ['fire_resistance', 1, 300],
  ],
  pufferfish: [
    ['poison', 2, 60],
    ['hunger', 3, 15],
    ['nausea', 1, 15],
  ],
  spider_eye: [['poison', 1, 5]],
  poisonous_potato: [['poison', 1, 5, 0.6]],
  rotten_flesh: [['hunger', 1, 30, 0.8]],
  chicken: [['hunger', 1, 30, 0.3]],
};

const nameOf = (stack: ItemStack): string => stack.type.slice('minecraft:'.length);

/** Lets players eat food and drink milk and potions. */
@Component()
export class Eating {
  constructor(
    interactions: Interactions,
    private readonly services: Services,
    private readonly events: EventBus,
    private readonly uses: HeldUse,
    private readonly tosses: Tosses,
    private readonly effects: EntityEffects,
  ) {
    interactions.onItem((use) => this.#begin(use));
  }

  #begin({ player, hand, stack }: ItemUse): boolean {
    const name = nameOf(stack);
    const hasRoom = player.condition.hunger.food < 20 || player.gameMode === 'creative';
    if (!NEEDS_NO_HUNGER.test(name) && !(hasRoom && Object.hasOwn(FOODS, name))) return false;
    const ticks = TICKS[name] ?? USUAL_TICKS;
    this.uses.begin(player, { hand, stack, ticks, complete: (held) => this.#consume(player, hand, held) });
    return true;
  }

  #consume(player: GamePlayer, hand: Hand, stack: ItemStack): void {
    const { inventory } = player;
    const name = nameOf(stack);
    const [food, saturation] = FOODS[name] ?? [0, 0];
    const event = this.events.emit(new ItemConsumeEvent(player, stack, hand, food, saturation));
    if (event.cancelled || player.dead || !stack.stacksWith(inventory.getEquipment(hand))) return;
    // On this the client takes one from the stack itself, so the slot must follow it.
    player.send({ type: 'gesture', entityId: player.id, gesture: 'finishUsing' });
    const vessel = VESSELS[name.slice(name.lastIndexOf('_') + 1)];
    const spare = inventory.useUp(hand, vessel ? item(vessel) : undefined);
    if (spare) this.tosses.toss(player, spare);
    const { hunger } = player.condition;
    const fed = { food: hunger.food + event.food, saturation: hunger.saturation + event.saturation };
    this.services.get(Vitals).setHunger(player, fed);
    if (food > 0) player.world.playSound('entity.player.burp', player.position, { category: 'player', volume: 0.5 });
    if (name === 'milk_bucket') this.effects.clear(player);
    if (name === 'honey_bottle') this.effects.clear(player, 'poison');
    for (const [effect, level, seconds, chance = 1] of SIDE_EFFECTS[name] ?? []) {
      if (Math.random() < chance) this.effects.give(player, effect, { level, ticks: seconds * 20 });
    }
    for (const { name: effect, ...options } of effectsInside(stack)) this.effects.give(player, effect, options);
  }
}
