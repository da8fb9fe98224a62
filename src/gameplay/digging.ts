import type { BlockState, Vec3 } from '@froglight/api';
import type { ActionOf } from '../client/actions.js';
import { Component } from '../core/component.js';
import { ActionRouter } from '../entity/action-router.js';
import type { GamePlayer } from '../entity/game-player.js';
import { PlayerContext } from '../entity/player/player-context.js';
import { Ticker } from '../scheduler/ticker.js';
import type { GameWorld } from '../world/game-world.js';
import { Site } from './blocks/site.js';
import { EntityEffects } from './body/entity-effects.js';
import { Predictions } from './predictions.js';
import { BlockBreaking } from './survival/block-breaking.js';
import { applyMiningEnchantments, digRate } from './survival/dig-speed.js';

/** The share of a block's time after which a player is believed that they are through. The rest is room for lag. */
const ENOUGH = 0.7;
const CRACK_STAGES = 10;

interface Dig {
  readonly world: GameWorld;
  readonly site: Site;
  readonly state: BlockState;
  /** The share of the block that is dug, as of `countedAt`. */
  progress: number;
  countedAt: number;
  stage?: number;
  /** The sequence of a finish that came too early, and waits for the time to be up. */
  finish?: number;
}

function isAt({ world, site }: Dig, player: GamePlayer, { x, y, z }: Vec3): boolean {
  return world === player.world && site.position.x === x && site.position.y === y && site.position.z === z;
}

/** Times the digging of players, and shows its cracks to the others. */
@Component()
export class Digging {
  /** A client that stops digging and resumes at the same block may send no second start, so a cancel keeps this. */
  readonly #latest = new WeakMap<GamePlayer, Dig>();
  /** Those whose crack still grows, or whose finish waits. */
  readonly #busy = new Map<GamePlayer, Dig>();

  constructor(
    router: ActionRouter,
    ticker: Ticker,
    private readonly context: PlayerContext,
    private readonly predictions: Predictions,
    private readonly breaking: BlockBreaking,
    private readonly effects: EntityEffects,
  ) {
    router.on('dig', (player, action) => this.#act(player, action));
    ticker.on('input', () => this.#busy.forEach((dig, player) => this.#advance(player, dig)));
  }

  #act(player: GamePlayer, { stage, position, sequence }: ActionOf<'dig'>): void {
    const site = new Site(player.world, position);
    const dig = this.#latest.get(player);
    if (stage === 'finish' && dig && isAt(dig, player, position)) {
      dig.finish = sequence;
      this.#busy.set(player, dig);
      return this.#advance(player, dig);
    }
    this.predictions.acknowledge(player, sequence);
    if (stage === 'cancel') {
      if (dig && dig.finish === undefined) this.#pause(player, dig);
      return;
    }
    if (dig) this.#end(player, dig, false);
    if (stage === 'finish' || !this.breaking.allows(player, site)) return this.breaking.refuse(player, site);
    applyMiningEnchantments(player);
    // A client counts the tick in which it starts.
    const progress = player.gameMode === 'creative' ? 1 : this.#rate(player, site.state);
    if (progress >= 1) return this.breaking.break(player, site);
    const started = { world: player.world, site, state: site.state, progress, countedAt: this.context.now() };
    this.#latest.set(player, started);
    this.#busy.set(player, started);
  }

  #advance(player: GamePlayer, dig: Dig): void {
    const isSame = dig.site.state.name === dig.state.name && player.world === dig.world;
    if (!isSame || !player.connected || player.dead) return this.#end(player, dig, false);
    const now = this.context.now();
    const rate = this.#rate(player, dig.state);
    dig.progress += Math.min(rate, 1) * (now - dig.countedAt);
    dig.countedAt = now;
    if (dig.finish !== undefined) {
      const allowed = rate > 0 && this.breaking.allows(player, dig.site);
      if (!allowed || dig.progress >= ENOUGH) return this.#end(player, dig, allowed);
    } else if (dig.progress > 2 || rate === 0) {
      // They have walked off without a word, or are slower than we think.
      return this.#pause(player, dig);
    }
    this.#showCrack(player, dig, Math.min(Math.floor(dig.progress * CRACK_STAGES), CRACK_STAGES - 1));
  }

  #pause(player: GamePlayer, dig: Dig): void {
    this.#busy.delete(player);
    this.#showCrack(player, dig, undefined);
  }

  #end(player: GamePlayer, dig: Dig, breaks: boolean): void {
    this.#pause(player, dig);
    this.#latest.delete(player);
    if (dig.finish === undefined) return;
    this.predictions.acknowledge(player, dig.finish);
    if (breaks) this.breaking.break(player, dig.site);
    else if (player.world === dig.world) this.breaking.refuse(player, dig.site);
  }

  #showCrack(player: GamePlayer, dig: Dig, stage: number | undefined): void {
    if (stage === dig.stage) return;
    dig.stage = stage;
    const { position } = dig.site;
    dig.world.sendToChunk(
      position.x >> 4,
      position.z >> 4,
      { type: 'crack', entityId: player.id, position, stage },
      player,
    );
  }

  #rate(player: GamePlayer, state: BlockState): number {
    return digRate(player, state, (effect) => this.effects.levelOf(player, effect));
  }
}
