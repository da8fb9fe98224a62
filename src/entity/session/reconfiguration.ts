import { Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import { GameRegistries } from '../../data/registries.js';
import type { GamePlayer } from '../game-player.js';
import { Players } from '../players.js';
import { Scenes } from '../scenes.js';

/** Sends players through configuration again when biomes or dimension types change, which is when clients learn them. */
@Component()
export class Reconfiguration {
  constructor(
    private readonly registries: GameRegistries,
    players: Players,
    private readonly scenes: Scenes,
    private readonly log: Logger,
  ) {
    registries.onChange(() => {
      for (const player of players.all) if (player.outbox.isOpen) void this.#reconfigure(player);
    });
  }

  async #reconfigure(player: GamePlayer): Promise<void> {
    // At once, because the next chunk may hold an id that the client does not know.
    this.scenes.leave(player);
    try {
      // Lets a plugin that registers many entries finish.
      await Promise.resolve();
      let taught: number | undefined;
      while (player.connected && taught !== this.registries.revision) {
        taught = this.registries.revision;
        await player.client.reconfigure();
      }
      if (player.connected) this.scenes.join(player);
    } catch (error) {
      if (player.connected) this.log.error(`${player.name} could not be configured again.`, error);
      player.kick();
    }
  }
}
