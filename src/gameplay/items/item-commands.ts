import { arg, CommandError, Commands, text } from '@froglight/api';
import type { CommandSender, ItemStack, Player, Text } from '@froglight/api';
import { blockTypeNamed } from '@froglight/api/host';
import { isDeepStrictEqual } from 'node:util';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { Tosses } from './tosses.js';

const MOST_STACKS = 100;

type Test = (stack: ItemStack) => boolean;

const anything: Test = () => true;

/** Matches stacks of the same type that have each property which was typed, whatever their others. */
function like(pattern: ItemStack): Test {
  const wanted = Object.entries(pattern.toJSON()).filter(([key]) => key !== 'count');
  return (stack) => {
    const stored = stack.toJSON();
    return wanted.every(([key, value]) => isDeepStrictEqual(stored[key], value));
  };
}

/** A client translates the game's own names. The console reads the id. */
function nameOf(stack: ItemStack): Text {
  const id = stack.type.slice('minecraft:'.length);
  const key = `${blockTypeNamed(id) && id !== 'wheat' ? 'block' : 'item'}.minecraft.${id}`;
  return (stack.name ?? text.translatable(key, { fallback: id })).hover(stack);
}

/** `/give` and `/clear`. */
@Component()
export class ItemCommands implements Feature {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
    private readonly tosses: Tosses,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const targets = arg.players('targets');
    const item = arg.item('item');
    const count = arg.integer('count', { min: 1 }).default(1);
    commands.register(
      'give',
      { permission: 'froglight.command.give', args: [targets, item, count], descriptionKey: 'give.about' },
      (sender, players, stack, number) => this.#give(sender, players, stack, number),
    );

    const clear = { permission: 'froglight.command.clear', descriptionKey: 'clear.about-others' };
    const most = arg.integer('maxCount', { min: 0 }).optional();
    commands.register('clear', { ...clear, playersOnly: true, descriptionKey: 'clear.about' }, (player) =>
      this.#clear(player, [player], anything),
    );
    commands.register('clear', { ...clear, args: [targets, item.optional(), most] }, (sender, players, stack, limit) =>
      this.#clear(sender, players, stack ? like(stack) : anything, limit),
    );
    commands.register(
      'clear',
      { ...clear, args: [targets, arg.choice('any', ['*']), most] },
      (sender, players, _any, limit) => this.#clear(sender, players, anything, limit),
    );
  }

  #give(sender: CommandSender, players: readonly Player[], stack: ItemStack, number: number): void {
    const { maxCount } = stack;
    const item = nameOf(stack);
    if (number > maxCount * MOST_STACKS) {
      throw new CommandError(this.messages.t('give.too-many', { number: maxCount * MOST_STACKS, item }));
    }
    for (const player of players) {
      for (let left = number; left > 0; left -= maxCount) {
        this.tosses.give(player as GamePlayer, stack.with({ count: Math.min(left, maxCount) }));
      }
    }
    sender.sendMessage(this.messages.t('give.given', { number, item, target: this.#describe(players) }));
  }

  /** A limit of 0 only counts. */
  #clear(sender: CommandSender, players: readonly Player[], test: Test, limit?: number): void {
    let count = 0;
    for (const { inventory } of players) count += limit === 0 ? inventory.count(test) : inventory.remove(test, limit);
    const target = this.#describe(players);
    if (count === 0) throw new CommandError(this.messages.t('clear.nothing', { target }));
    sender.sendMessage(this.messages.t(limit === 0 ? 'clear.found' : 'clear.removed', { number: count, target }));
  }

  #describe(players: readonly Player[]): Text | string {
    return players.length === 1 ? players[0].name : this.messages.t('give.players', { number: players.length });
  }
}
