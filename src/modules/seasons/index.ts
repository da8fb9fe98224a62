import { arg, Command, isPlayer, Messages, Plugin, Registries, Universe } from '@froglight/api';
import type { CommandSender, Season, Text, World } from '@froglight/api';
import { Calendar } from './calendar.js';
import { VARIANTS } from './variants.js';
import { SEASONS } from './year.js';

const permission = 'froglight.command.season';
const seasonAndWorld = [arg.choice('season', SEASONS), arg.world('world').optional()] as const;

/** Four seasons that change how biomes look, and `/season`. */
@Plugin({ id: 'seasons', version: '1.0.0', services: [Calendar] })
export default class SeasonsModule {
  constructor(
    private readonly calendar: Calendar,
    private readonly registries: Registries,
    private readonly universe: Universe,
    private readonly messages: Messages,
  ) {}

  bootstrap(): void {
    for (const { name, options } of VARIANTS) this.registries.registerBiome(name, options);
  }

  enable(): Promise<void> {
    for (const world of this.universe.worlds) this.calendar.yearOf(world);
    return this.calendar.settled();
  }

  disable(): Promise<void> {
    return this.calendar.settled();
  }

  @Command('season', { permission, descriptionKey: 'seasons.about' })
  here(sender: CommandSender): void {
    this.query(sender, undefined);
  }

  @Command('season query', { permission, args: [arg.world('world').optional()], descriptionKey: 'seasons.about-query' })
  query(sender: CommandSender, named: World | undefined): void {
    const world = named ?? this.#worldOf(sender);
    const { season, dayOfSeason: day } = this.calendar.yearOf(world);
    const values = { world: world.name, season: this.#nameOf(season), day, days: this.calendar.daysPerSeason };
    sender.sendMessage(this.messages.t('seasons.is', values));
  }

  @Command('season set', { permission, args: seasonAndWorld, descriptionKey: 'seasons.about-set' })
  set(sender: CommandSender, season: Season, named: World | undefined): void {
    const world = named ?? this.#worldOf(sender);
    this.calendar.set(world, season);
    sender.sendMessage(this.messages.t('seasons.set', { world: world.name, season: this.#nameOf(season) }));
  }

  #worldOf(sender: CommandSender): World {
    return isPlayer(sender) ? sender.world : this.universe.defaultWorld;
  }

  #nameOf(season: Season): Text {
    return this.messages.t(`seasons.${season}`);
  }
}
