import { arg, isPlayer, text } from '@froglight/api';
import type { Arg, CommandSender, EffectName, EffectOptions, Entity, Text } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { EFFECT_NAMES } from '../../data/generated/effect-names.js';
import { CommandSupport } from '../../world/commands/command-support.js';
import { INSTANT_EFFECTS } from '../body/effect-facts.js';
import { EntityEffects } from '../body/entity-effects.js';

const MAX_SECONDS = 1_000_000;

/** `/effect` and `/difficulty`. */
@Component()
export class SurvivalCommands implements Feature {
  constructor(
    private readonly commands: CommandSupport,
    private readonly effects: EntityEffects,
  ) {}

  prepare(): void {
    const { commands } = this;
    const targets = arg.entities('targets');
    const effect = this.#effectArg();
    const amplifier = arg.integer('amplifier', { min: 0, max: 255 }).default(0);
    const hide = arg.boolean('hideParticles').default(false);
    commands.register(
      'effect give',
      'effect.about-give',
      [targets, effect, this.#secondsArg().optional(), amplifier, hide],
      (sender, entities, name, seconds, extraLevels, hideParticles) => {
        const ticks = seconds && seconds * (INSTANT_EFFECTS.includes(name) ? 1 : 20);
        this.#give(sender, entities, name, { ticks, level: extraLevels + 1, particles: !hideParticles });
      },
    );
    commands.register(
      'effect clear',
      'effect.about-clear',
      [targets.optional(), effect.optional()],
      (sender, who, name) => this.#clear(sender, who, name),
    );

    const difficulty = arg.choice('difficulty', ['peaceful', 'easy', 'normal', 'hard']).optional();
    commands.register(
      'difficulty',
      'difficulty.about',
      [difficulty, arg.world('world').optional()],
      (sender, to, where) => {
        const world = commands.worldOf(sender, where);
        if (to) world.setGameplay({ difficulty: to });
        const values = {
          world: world.name,
          difficulty: commands.messages.t(`difficulty.${world.gameplay.difficulty}`),
        };
        commands.tell(sender, to ? 'difficulty.set' : 'difficulty.is', values);
      },
    );
  }

  #effectArg(): Arg<EffectName> {
    return arg.custom('effect', {
      expected: this.commands.messages.t('effect.expected-effect'),
      suggest: () => EFFECT_NAMES,
      parse: (input) =>
        EFFECT_NAMES.find((name) => name === input.replace(/^minecraft:/, '')) as EffectName | undefined,
    });
  }

  #secondsArg(): Arg<number> {
    return arg.custom('seconds', {
      expected: this.commands.messages.t('effect.expected-seconds', { max: MAX_SECONDS }),
      suggest: () => ['infinite'],
      parse(input) {
        if (input === 'infinite') return Infinity;
        return /^[1-9]\d*$/.test(input) && Number(input) <= MAX_SECONDS ? Number(input) : undefined;
      },
    });
  }

  #give(sender: CommandSender, targets: readonly Entity[], name: EffectName, options: EffectOptions): void {
    const count = targets.filter((target) => this.effects.give(target, name, options)).length;
    if (count === 0) throw this.commands.error('effect.not-given');
    this.commands.tell(sender, 'effect.given', { effect: titleOf(name), count });
  }

  #clear(sender: CommandSender, named: readonly Entity[] | undefined, name: EffectName | undefined): void {
    if (!named && !isPlayer(sender)) throw this.commands.error('effect.needs-target');
    const targets = named ?? [sender].filter(isPlayer);
    const count = targets.filter((target) => this.effects.clear(target, name)).length;
    if (count === 0) throw this.commands.error('effect.not-cleared');
    this.commands.tell(sender, 'effect.cleared', { count });
  }
}

function titleOf(name: EffectName): Text {
  return text.translatable(`effect.minecraft.${name}`, { fallback: name });
}
