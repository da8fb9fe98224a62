import type { Player, TextLike, World } from '@froglight/api';
import { Component } from '../core/component.js';
import type { GameWorld } from '../world/game-world.js';
import type { Population } from '../world/population.js';
import { Worlds } from '../world/worlds.js';
import { Chat } from './chat.js';
import { Teleports } from './movement/teleports.js';
import { Players } from './players.js';

/** Answers the worlds' questions about players. */
@Component()
export class WorldPopulation implements Population {
  constructor(
    worlds: Worlds,
    private readonly players: Players,
    private readonly teleports: Teleports,
    private readonly chat: Chat,
  ) {
    worlds.population = this;
  }

  all(): readonly Player[] {
    return this.players.all;
  }

  find(nameOrUuid: string): Player | undefined {
    return this.players.get(nameOrUuid);
  }

  inWorld(world: World): readonly Player[] {
    return this.players.inWorld(world as GameWorld);
  }

  announce(message: TextLike): void {
    this.chat.announce(message);
  }

  drain(world: World): Promise<void> {
    return this.teleports.drain(world as GameWorld);
  }
}
