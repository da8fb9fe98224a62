import { arg } from '@froglight/api';
import type { Arg, CommandSender, World } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { CommandSupport } from './command-support.js';

const DAY = 24_000;
const TIMES = { day: 1000, noon: 6000, night: 13_000, midnight: 18_000 };
const UNITS: Readonly<Record<string, number>> = { '': 1, t: 1, s: 20, d: DAY };
const WEATHERS = { clear: { rain: 0, thunder: 0 }, rain: { rain: 1, thunder: 0 }, thunder: { rain: 1, thunder: 1 } };

/** `/time` and `/weather`. */
@Component()
export class SkyCommands implements Feature {
  constructor(private readonly commands: CommandSupport) {}

  prepare(): void {
    const { commands } = this;
    const world = arg.world('world').optional();
    const named = arg.choice('time', ['day', 'noon', 'night', 'midnight']);
    commands.register('time set', 'time.about-set', [named, world], (sender, time, where) =>
      this.#setTime(sender, commands.worldOf(sender, where), TIMES[time]),
    );
    commands.register('time set', 'time.about-set', [this.#ticks('time', 0), world], (sender, time, where) =>
      this.#setTime(sender, commands.worldOf(sender, where), time),
    );
    commands.register('time add', 'time.about-add', [this.#ticks('time', 0), world], (sender, ticks, where) => {
      const target = commands.worldOf(sender, where);
      this.#setTime(sender, target, target.time + ticks);
    });
    const query = arg.choice('what', ['daytime', 'gametime', 'day']).default('daytime');
    commands.register('time query', 'time.about-query', [query, world], (sender, what, where) => {
      const { time, tickCount } = commands.worldOf(sender, where);
      const answers = { daytime: time % DAY, gametime: tickCount, day: Math.floor(time / DAY) };
      commands.tell(sender, 'time.is', { time: String(answers[what]) });
    });

    const kind = arg.choice('weather', ['clear', 'rain', 'thunder']);
    commands.register('weather', 'weather.about', [kind, world], (sender, weather, where) =>
      this.#setWeather(sender, commands.worldOf(sender, where), weather, undefined),
    );
    commands.register(
      'weather',
      'weather.about',
      [kind, this.#ticks('duration', 1), world],
      (sender, weather, ticks, where) => this.#setWeather(sender, commands.worldOf(sender, where), weather, ticks),
    );
  }

  /** As in the game: ticks, or with a unit seconds or game days. */
  #ticks(name: string, least: number): Arg<number> {
    return arg.custom(name, {
      expected: this.commands.messages.t('time.expected'),
      parse: (input) => {
        const match = /^(\d{1,10}(?:\.\d+)?)([tsd]?)$/.exec(input);
        const ticks = match ? Math.round(Number(match[1]) * UNITS[match[2]]) : -1;
        return ticks >= least ? ticks : undefined;
      },
    });
  }

  #setTime(sender: CommandSender, world: World, time: number): void {
    world.setTime(time);
    this.commands.tell(sender, 'time.set', { world: world.name, time: String(time % DAY) });
  }

  #setWeather(sender: CommandSender, world: World, weather: keyof typeof WEATHERS, ticks: number | undefined): void {
    world.setWeather(WEATHERS[weather], { ticks });
    this.commands.tell(sender, `weather.${weather}`, { world: world.name });
  }
}
