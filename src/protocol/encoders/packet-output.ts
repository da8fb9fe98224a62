import type { ItemStack, NbtCompound, Text } from '@froglight/api';
import { isLocalized, resolveText } from '@froglight/api/host';
import type { Update } from '../../client/updates.js';
import type { Dialect } from '../dialect.js';
import type { ClientRegistries } from '../registries/client-registries.js';
import type { VersionTables } from '../tables/version-tables.js';
import { toComponent } from '../text/component.js';
import { tooltipComponents } from '../text/item-tooltip.js';
import { bareName, withNamespace } from '../wire/identifier.js';
import type { Wire } from '../wire/wire.js';

/** One encoder for each type in a union of updates. */
export type Encoders<U extends Update> = {
  readonly [T in U['type']]: (update: U & { readonly type: T }, out: PacketOutput) => void;
};

/** Collects the packets, none or many, that one update becomes for one version and language. */
export class PacketOutput implements Dialect {
  readonly protocol: number;
  readonly wire: Wire;
  readonly tables: VersionTables;
  readonly registries: ClientRegistries;
  readonly bodies: Buffer[] = [];
  /** Whether the packets would differ in another language. */
  localized = false;
  readonly #locale: string;

  constructor({ protocol, wire, tables, registries }: Dialect, locale: string) {
    this.protocol = protocol;
    this.wire = wire;
    this.tables = tables;
    this.registries = registries;
    this.#locale = locale;
  }

  /** Adds a packet. Fields that this version's packet lacks are ignored, so one object can serve several versions. */
  send(name: string, fields: object = {}): void {
    this.bodies.push(this.wire.packet('play', name, fields));
  }

  /** The value for an NBT field. All text must pass through here, or one language's packet is cached for all. */
  text(text: Text): NbtCompound {
    this.localized ||= isLocalized(text);
    return toComponent(resolveText(text, this.#locale), { protocol: this.protocol, names: this });
  }

  /** This version's id for a state. */
  state(state: number): number {
    const id = this.tables.states[state];
    if (id === undefined) throw new RangeError(`There is no block state ${state}.`);
    return id;
  }

  /** This version's id for the nearest item that it has. */
  itemId(type: string): number {
    const id = this.tables.itemIds.get(bareName(type));
    if (id === undefined) throw new RangeError(`There is no item called "${type}".`);
    return id;
  }

  itemName(item: ItemStack): string {
    return withNamespace(this.tables.itemNames[this.itemId(item.type)]);
  }

  itemComponents(item: ItemStack): NbtCompound | undefined {
    return tooltipComponents(item, this);
  }

  entityName(type: string): string | undefined {
    const kind = this.tables.entities.get(bareName(type));
    return kind && withNamespace(kind.name);
  }
}
