import { Effects, EntityEffectChangeEvent, EntityEffectEvent, EntityRemoveEvent, Events } from '@froglight/api';
import { PlayerQuitEvent } from '@froglight/api';
import type { Effect, EffectName, EffectOptions, Entity } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { EFFECT_NAMES } from '../../data/generated/effect-names.js';
import { PlayerData } from '../../entity/data/player-data.js';
import type { GameEntity } from '../../entity/game-entity.js';
import { entityOf } from '../../entity/game-entity.js';
import { GamePlayer } from '../../entity/game-player.js';
import { Scenes } from '../../entity/scenes.js';
import { EventBus } from '../../events/event-bus.js';
import { Ticker } from '../../scheduler/ticker.js';
import { EFFECT_FLAGS, EFFECT_MODIFIERS, INSTANT_EFFECTS, particleColorOf } from './effect-facts.js';
import { isAlive, showFields } from './living.js';

const DEFAULT_TICKS = 600;
const MAX_TICKS = 0x7fffffff;
const MAX_LEVEL = 256;

interface Running {
  readonly effect: Effect;
  readonly endsAt: number;
}

function checkedName(name: EffectName): EffectName {
  if (EFFECT_NAMES.includes(name)) return name;
  throw new RangeError(`There is no effect called "${name}".`);
}

function checkedEffect(name: EffectName, options: EffectOptions): Effect {
  const { ticks = INSTANT_EFFECTS.includes(name) ? 1 : DEFAULT_TICKS, level = 1, particles = true } = options;
  if (ticks !== Infinity && !(Number.isInteger(ticks) && ticks >= 1 && ticks <= MAX_TICKS)) {
    throw new RangeError(`The ticks of an effect must be a whole number from 1 up, or Infinity, not ${ticks}.`);
  }
  if (!(Number.isInteger(level) && level >= 1 && level <= MAX_LEVEL)) {
    throw new RangeError(`The level of an effect must be a whole number from 1 to ${MAX_LEVEL}, not ${level}.`);
  }
  return Object.freeze({ name: checkedName(name), ticks, level, particles: Boolean(particles) });
}

/** Keeps the potion effects of entities, shows them, and ends them on time. A tick in which none ends costs nothing. */
@Component()
export class EntityEffects implements Feature {
  readonly #running = new WeakMap<Entity, Map<EffectName, Running>>();
  /** Those who have an effect that will end. */
  readonly #timed = new Set<Entity>();
  #nextEnd = Infinity;

  constructor(
    private readonly services: Services,
    private readonly events: EventBus,
    private readonly ticker: Ticker,
    scenes: Scenes,
    data: PlayerData,
  ) {
    services.provide(Effects, () => ({
      give: (entity, name, options) => this.give(entity, name, options),
      clear: (entity, name) => this.clear(entity, name),
      get: (entity, name) => this.get(entityOf(entity), checkedName(name)),
      list: (entity) => this.list(entityOf(entity)),
    }));
    ticker.on('entities', () => this.#expire());
    scenes.onShown((player) => {
      const effects = this.list(player);
      for (const effect of effects) player.send({ type: 'effect', entityId: player.id, effect });
      if (effects.length > 0) this.#showLooks(player);
    });
    data.addField({
      name: 'effects',
      // JSON has no Infinity.
      write: (player) =>
        this.list(player).map((each) => ({ ...each, ticks: each.ticks === Infinity ? -1 : each.ticks })),
      read: (stored) => {
        const effects = (stored as Effect[]).map(({ name, ticks, level, particles }) =>
          checkedEffect(name, { ticks: ticks === -1 ? Infinity : ticks, level, particles }),
        );
        return (player) => effects.forEach((effect) => this.#apply(player, effect.name, effect));
      },
    });
  }

  prepare(): void {
    const events = this.services.get(Events);
    events.on(PlayerQuitEvent, ({ player }) => this.#timed.delete(player));
    events.on(EntityRemoveEvent, ({ entity }) => this.#timed.delete(entity));
  }

  give(entity: Entity, name: EffectName, options: EffectOptions = {}): boolean {
    const effect = checkedEffect(name, options);
    if (!isAlive(entity)) return false;
    const present = this.get(entity, name);
    if (present && (present.level === effect.level ? present.ticks >= effect.ticks : present.level > effect.level)) {
      return false;
    }
    if (this.events.emit(new EntityEffectEvent(entity, effect)).cancelled || !isAlive(entity)) return false;
    this.#change(entity, name, effect);
    return true;
  }

  clear(entity: Entity, only?: EffectName): boolean {
    const present = [...(this.#running.get(entityOf(entity))?.keys() ?? [])];
    const names = only === undefined ? present : present.includes(checkedName(only)) ? [only] : [];
    for (const name of names) this.#change(entity, name, undefined);
    return names.length > 0;
  }

  get(entity: Entity, name: EffectName): Effect | undefined {
    const running = this.#running.get(entity)?.get(name);
    return running && this.#remainderOf(running);
  }

  /** 0 without it. */
  levelOf(entity: Entity, name: EffectName): number {
    return this.#running.get(entity)?.get(name)?.effect.level ?? 0;
  }

  list(entity: Entity): Effect[] {
    return Array.from(this.#running.get(entity)?.values() ?? [], (running) => this.#remainderOf(running));
  }

  #remainderOf({ effect, endsAt }: Running): Effect {
    return { ...effect, ticks: Math.max(1, endsAt - this.ticker.current) };
  }

  #change(entity: Entity, name: EffectName, effect: Effect | undefined): void {
    this.#apply(entityOf(entity), name, effect);
    this.events.emit(new EntityEffectChangeEvent(entity, name, effect));
  }

  #apply(entity: GameEntity, name: EffectName, effect: Effect | undefined): void {
    const all = this.#running.get(entity) ?? new Map<EffectName, Running>();
    this.#running.set(entity, all);
    if (effect) {
      const endsAt = this.ticker.current + effect.ticks;
      all.set(name, { effect, endsAt });
      if (endsAt !== Infinity) this.#timed.add(entity);
      this.#nextEnd = Math.min(this.#nextEnd, endsAt);
    } else {
      all.delete(name);
    }
    const [attribute, perLevel] = EFFECT_MODIFIERS[name] ?? [];
    if (attribute && perLevel) {
      const modifier = effect && { ...perLevel, amount: perLevel.amount * effect.level };
      entity.attributes.setModifier(attribute, `minecraft:effect.${name}`, modifier);
    }
    if (entity instanceof GamePlayer) {
      const entityId = entity.id;
      entity.send(effect ? { type: 'effect', entityId, effect } : { type: 'effectEnd', entityId, name });
      entity.movement.allowEffects((each) => this.levelOf(entity, each));
    }
    this.#showLooks(entity);
  }

  #showLooks(entity: GameEntity): void {
    const effects = this.list(entity);
    entity.image.setEffectFlags(effects.reduce((flags, { name }) => flags | (EFFECT_FLAGS[name] ?? 0), 0));
    if (entity instanceof GamePlayer) entity.appearance.sendOwn();
    const swirls = effects.filter(({ particles }) => particles);
    showFields(entity, {
      effect_particles: swirls.map(({ name }) => ({ particle: 'entity_effect', color: particleColorOf(name) })),
    });
  }

  #expire(): void {
    const now = this.ticker.current;
    if (now < this.#nextEnd) return;
    this.#nextEnd = Infinity;
    const ended: [Entity, Running][] = [];
    for (const entity of this.#timed) {
      let next = Infinity;
      for (const running of this.#running.get(entity)?.values() ?? []) {
        if (running.endsAt <= now) ended.push([entity, running]);
        else next = Math.min(next, running.endsAt);
      }
      if (next === Infinity) this.#timed.delete(entity);
      this.#nextEnd = Math.min(this.#nextEnd, next);
    }
    for (const [entity, running] of ended) {
      const { name } = running.effect;
      // A listener may have given it anew.
      if (this.#running.get(entity)?.get(name) === running) this.#change(entity, name, undefined);
    }
  }
}
