import type { AttributeModifier, AttributeName, Attributes } from '@froglight/api';
import type { AttributeState } from '../../client/updates/entities.js';
import { ATTRIBUTE_FACTS } from '../../data/generated/entity-tables.js';
import { checkChoice, checkNumber, shown } from '../../world/checks.js';
import { defaultAttribute } from '../entity-types.js';
import type { GameEntity } from '../game-entity.js';

const OPERATIONS = ['add_value', 'add_multiplied_base', 'add_multiplied_total'] as const;
const MODIFIER_ID = /^[a-z0-9_.-]{1,64}:[a-z0-9_./-]{1,128}$/;
const LARGEST_AMOUNT = 1e9;

type Modifiers = AttributeState['modifiers'];

/** The attributes of one entity. Only those that have been changed take memory, and only those are sent. */
export class EntityAttributes implements Attributes {
  readonly #changed = new Map<AttributeName, AttributeState & { readonly value: number }>();

  constructor(private readonly entity: GameEntity) {}

  get states(): AttributeState[] {
    return [...this.#changed.values()];
  }

  get(name: AttributeName): number {
    return this.#changed.get(name)?.value ?? this.#default(name);
  }

  getBase(name: AttributeName): number {
    return this.#changed.get(name)?.base ?? this.#default(name);
  }

  setBase(name: AttributeName, value: number | undefined): void {
    const usual = this.#default(name);
    const [, least, most] = ATTRIBUTE_FACTS[name];
    const base = value === undefined ? usual : checkNumber(`The attribute ${name}`, value, least, most);
    if (base !== this.getBase(name)) this.#change(name, base, this.#changed.get(name)?.modifiers ?? []);
  }

  setModifier(name: AttributeName, id: string, modifier: AttributeModifier | undefined): void {
    const base = this.getBase(name);
    if (!MODIFIER_ID.test(id)) throw new RangeError(`A modifier needs an id such as "arena:boost", not ${shown(id)}.`);
    const before = this.#changed.get(name)?.modifiers ?? [];
    const modifiers = before.filter((each) => each.id !== id);
    if (modifier !== undefined) {
      const amount = checkNumber("A modifier's amount", modifier.amount, -LARGEST_AMOUNT, LARGEST_AMOUNT);
      const operation = checkChoice("A modifier's operation", modifier.operation ?? 'add_value', OPERATIONS);
      modifiers.push({ id, amount, operation });
    } else if (modifiers.length === before.length) {
      return;
    }
    this.#change(name, base, modifiers);
  }

  #default(name: AttributeName): number {
    if (!Object.hasOwn(ATTRIBUTE_FACTS, name)) throw new RangeError(`There is no attribute called ${shown(name)}.`);
    return defaultAttribute(this.entity.type, name);
  }

  #change(name: AttributeName, base: number, modifiers: Modifiers): void {
    const [, least, most] = ATTRIBUTE_FACTS[name];
    const state = { name, base, modifiers, value: Math.max(least, Math.min(most, modified(base, modifiers))) };
    this.#changed.set(name, state);
    this.entity.attributeChanged(state);
  }
}

function modified(base: number, modifiers: Modifiers): number {
  let [sum, share, factor] = [base, 1, 1];
  for (const { amount, operation } of modifiers) {
    if (operation === 'add_value') sum += amount;
    else if (operation === 'add_multiplied_base') share += amount;
    else factor *= 1 + amount;
  }
  return sum * share * factor;
}
