import { block, CommandError, nbt, Universe } from '@froglight/api';
import type { BlockState, BlockWithNbt, CommandSender, ItemStack, Vec3 } from '@froglight/api';
import { BLOCK_TYPES, blockTypeNamed, itemNamed, STACK_SIZES } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import type { ArgumentParser } from './argument-parser.js';
import { parsePosition, parseRotation } from './coordinates.js';
import { ITEM_COMPONENTS, parseItem } from './item-syntax.js';
import { placeOf } from './sender-place.js';
import { quoteIfNeeded } from './tokens.js';

function withNamespaceAsTyped(names: readonly string[], typed: string): readonly string[] {
  return typed.startsWith('minecraft:') ? names.map((name) => `minecraft:${name}`) : names;
}

/** The arguments that name worlds, places, blocks and items. */
@Component()
export class WorldParsers {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  world(): ArgumentParser {
    const names = (): string[] => this.#universe.worlds.map(({ name }) => name);
    return {
      extent: 'quoted',
      syntax: { kind: 'string' },
      asksServer: true,
      suggest: () => names().map(quoteIfNeeded),
      expected: () => this.messages.t('command.expected.world'),
      parse: (input) =>
        this.#universe.getWorld(input) ??
        this.#universe.worlds.find(({ name }) => name.toLowerCase() === input.toLowerCase()),
    };
  }

  position(center: boolean): ArgumentParser {
    return {
      extent: 3,
      syntax: { kind: 'position' },
      suggest: () => ['~ ~ ~'],
      expected: () => this.messages.t('command.expected.position'),
      parse: (input, sender) => this.#position(input, sender, center),
    };
  }

  blockPosition(): ArgumentParser {
    return {
      ...this.position(false),
      syntax: { kind: 'blockPosition' },
      parse: (input, sender) => {
        const exact = this.#position(input, sender, false);
        return exact && { x: Math.floor(exact.x), y: Math.floor(exact.y), z: Math.floor(exact.z) };
      },
    };
  }

  rotation(): ArgumentParser {
    return {
      extent: 2,
      syntax: { kind: 'rotation' },
      suggest: () => ['~ ~'],
      expected: () => this.messages.t('command.expected.rotation'),
      parse: (input, sender) => parseRotation(input, placeOf(sender, this.#universe).rotation),
    };
  }

  block(): ArgumentParser {
    const names = (): string[] => BLOCK_TYPES.map(({ name }) => name);
    return {
      extent: 'brackets',
      syntax: { kind: 'block' },
      suggest: (_sender, typed) => withNamespaceAsTyped(names(), typed),
      expected: () => this.messages.t('command.expected.block'),
      parse: (input) => this.#block(input.toLowerCase()),
    };
  }

  blockWithNbt(): ArgumentParser {
    return { ...this.block(), parse: (input) => this.#blockWithNbt(input) };
  }

  item(): ArgumentParser {
    return {
      extent: 'brackets',
      syntax: { kind: 'item' },
      suggest: (_sender, typed) => withNamespaceAsTyped(Object.keys(STACK_SIZES).filter(itemNamed), typed),
      expected: () => this.messages.t('command.expected.item'),
      parse: (input) => this.#item(input),
    };
  }

  get #universe(): Universe {
    return this.services.get(Universe);
  }

  #position(input: string, sender: CommandSender, center: boolean): Vec3 | undefined {
    return parsePosition(input, placeOf(sender, this.#universe), center);
  }

  #item(input: string): ItemStack | undefined {
    try {
      return parseItem(input);
    } catch (error) {
      const values = { reason: (error as Error).message, components: ITEM_COMPONENTS };
      throw new CommandError(this.messages.t('command.bad-item-components', values));
    }
  }

  #blockWithNbt(input: string): BlockWithNbt | undefined {
    const brace = input.includes('{') ? input.indexOf('{') : input.length;
    const state = this.#block(input.slice(0, brace).toLowerCase());
    try {
      return state && { state, nbt: brace < input.length ? nbt.asCompound(nbt.parse(input.slice(brace))) : undefined };
    } catch (error) {
      throw new CommandError(this.messages.t('command.bad-nbt', { reason: (error as Error).message }));
    }
  }

  #block(input: string): BlockState | undefined {
    const type = blockTypeNamed(input.split('[')[0]);
    if (!type) return undefined;
    try {
      return block(input);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const known = type.properties.map(({ name, values }) => `${name}=${values.join('|')}`);
      const expected = known.length > 0 ? `${type.name}[${known.join(', ')}]` : type.name;
      throw new CommandError(this.messages.t('command.expected', { expected }));
    }
  }
}
