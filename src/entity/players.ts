import type { Update } from '../client/updates.js';
import { Component } from '../core/component.js';
import type { GameWorld } from '../world/game-world.js';
import type { GamePlayer } from './game-player.js';
import { EntityIndex } from './lookup/entity-index.js';

/** Players in the order they came, with a list that is made only when asked for and is safe to keep. */
class Roster {
  readonly members: Set<GamePlayer> = new Set();
  #list: readonly GamePlayer[] | undefined;

  get list(): readonly GamePlayer[] {
    return (this.#list ??= Object.freeze([...this.members]));
  }

  add(player: GamePlayer): void {
    this.members.add(player);
    this.#list = undefined;
  }

  delete(player: GamePlayer): void {
    this.members.delete(player);
    this.#list = undefined;
  }
}

/** Who is on the server, and in which world. */
@Component()
export class Players {
  readonly #everybody = new Roster();
  readonly #byWorld = new WeakMap<GameWorld, Roster>();
  /** By lower-case name and by UUID, which no name looks like. */
  readonly #byKey = new Map<string, GamePlayer>();

  constructor(private readonly index: EntityIndex) {}

  /** A snapshot: later joins and quits do not change it. */
  get all(): readonly GamePlayer[] {
    return this.#everybody.list;
  }

  get count(): number {
    return this.#everybody.members.size;
  }

  /** By UUID or `player.name`, in any case. */
  get(nameOrUuid: string): GamePlayer | undefined {
    return this.#byKey.get(nameOrUuid.toLowerCase());
  }

  inWorld(world: GameWorld): readonly GamePlayer[] {
    return this.#rosterOf(world).list;
  }

  broadcast(update: Update): void {
    for (const player of this.#everybody.members) player.send(update);
  }

  add(player: GamePlayer): void {
    this.index.add(player);
    this.#everybody.add(player);
    this.#rosterOf(player.world).add(player);
    this.#byKey.set(player.uuid, player).set(player.name.toLowerCase(), player);
  }

  delete(player: GamePlayer): void {
    this.index.delete(player);
    this.#everybody.delete(player);
    this.#rosterOf(player.world).delete(player);
    this.#byKey.delete(player.uuid);
    this.#byKey.delete(player.name.toLowerCase());
  }

  /** The player must be out of the tracker. */
  changeWorld(player: GamePlayer, world: GameWorld): void {
    this.#rosterOf(player.world).delete(player);
    this.index.changeWorld(player, world);
    this.#rosterOf(world).add(player);
  }

  #rosterOf(world: GameWorld): Roster {
    let roster = this.#byWorld.get(world);
    if (!roster) this.#byWorld.set(world, (roster = new Roster()));
    return roster;
  }
}
