import { item, ItemStack, Random, text } from '@froglight/api';
import type { DepositOptions, Disposable } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { BiomeNames, namespaced } from '../world/biome-names.js';
import { checkInteger, checkNumber, checkOptions, shown } from '../world/checks.js';
import { BUILT_IN_DEPOSITS } from './built-in-deposits.js';
import type { VeinRule } from './overworld/veins.js';
import { TerrainChanges } from './terrain-changes.js';

export interface Deposit {
  readonly owner: string;
  readonly rule: VeinRule;
  readonly drop: ItemStack | undefined;
}

const NAME = /^[a-z0-9_.-]{1,64}:[a-z0-9_./-]{1,64}$/;
const OPTIONS = ['block', 'deepBlock', 'drop', 'minY', 'maxY', 'veinsPerChunk', 'veinSize', 'biomes'];

function ruleFor(name: string, options: Omit<DepositOptions, 'drop'>, marked: boolean): VeinRule {
  const minY = checkInteger("A deposit's minY", options.minY, -2032, 2031);
  return {
    name,
    salt: new Random(...Buffer.from(name)).integer(0, 2 ** 30),
    block: stateId(options.block),
    deepBlock: stateId(options.deepBlock ?? options.block),
    marked,
    minY,
    maxY: checkInteger("A deposit's maxY", options.maxY, minY, 2031),
    veinsPerChunk: checkNumber("A deposit's veinsPerChunk", options.veinsPerChunk, 0, 64),
    veinSize: checkInteger("A deposit's veinSize", options.veinSize, 1, 64),
    biomes: options.biomes?.map(namespaced),
  };
}

export const BUILT_IN_VEINS: readonly VeinRule[] = Object.entries(BUILT_IN_DEPOSITS).map(([name, deposit]) =>
  ruleFor(`froglight:${name}`, deposit, deposit.standIn !== undefined),
);

/** The deposits that there are now. */
@Component()
export class DepositRegistry {
  /** The built-in ones first, and then those of plugins by name, so that the order of loading does not matter. */
  rules: readonly VeinRule[] = BUILT_IN_VEINS;
  readonly #added = new Map<string, Deposit>();

  constructor(
    private readonly changes: TerrainChanges,
    private readonly biomes: BiomeNames,
    private readonly messages: ServerMessages,
  ) {}

  get(name: string): Deposit | undefined {
    const rule = BUILT_IN_VEINS.find((vein) => vein.name === name);
    return rule ? { owner: 'froglight', rule, drop: this.#builtInDrop(name) } : this.#added.get(name);
  }

  register(scope: Scope, name: string, options: DepositOptions): Disposable {
    if (typeof name !== 'string' || !NAME.test(name)) {
      throw new RangeError(`A deposit needs a lower-case name such as "${scope.id}:tin", not ${shown(name)}.`);
    }
    const owner = this.get(name)?.owner;
    if (owner) throw new Error(`There is a deposit called "${name}" already, from ${owner}.`);
    checkOptions("A deposit's options", options, OPTIONS);
    const { drop, biomes = [] } = options;
    if (drop !== undefined && !(drop instanceof ItemStack)) {
      throw new TypeError(`A deposit's drop must be a stack from item(), not ${shown(drop)}.`);
    }
    if (!Array.isArray(biomes)) throw new TypeError(`A deposit's biomes must be an array, not ${shown(biomes)}.`);
    for (const biome of biomes) this.biomes.resolve(biome);
    this.#added.set(name, { owner: scope.id, rule: ruleFor(name, options, drop !== undefined), drop });
    this.#list();
    return this.changes.own(scope, `deposit ${name}`, () => {
      this.#added.delete(name);
      this.#list();
    });
  }

  #list(): void {
    this.rules = [...BUILT_IN_VEINS, ...[...this.#added.keys()].sort().map((name) => this.#added.get(name)!.rule)];
  }

  /** Named in the server's language, as a stored stack would be, so that old and new ones stack. */
  #builtInDrop(name: string): ItemStack | undefined {
    const short = name.slice('froglight:'.length);
    const { standIn } = BUILT_IN_DEPOSITS[short];
    if (!standIn) return undefined;
    const title = text(this.messages.t(`deposit.${short}`).toString()).color(standIn[1]);
    return item(standIn[0], { name: title, glint: short !== 'limestone', data: { 'froglight:deposit': name } });
  }
}
