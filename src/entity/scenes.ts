import type { WorldEntry } from '../client/updates/player.js';
import { Component } from '../core/component.js';
import { ChunkStreamer } from './chunk-streamer.js';
import type { Placement } from './game-entity.js';
import type { GamePlayer } from './game-player.js';
import { untie } from './parts/riding.js';
import { PlayerCommands } from './player-commands.js';
import { Players } from './players.js';
import { TabList } from './tab-list.js';
import { EntityTracker } from './tracking/entity-tracker.js';

/** After `join` a client knows nothing. After `respawn` it still has what belongs to no world, such as the tab list. */
export type SceneStart = 'join' | 'respawn';

/** Builds up what a client shows of its world and its player, in the order that the game expects, and takes it down. */
@Component()
export class Scenes {
  readonly #listeners: ((player: GamePlayer, start: SceneStart) => void)[] = [];

  constructor(
    private readonly players: Players,
    private readonly tracker: EntityTracker,
    private readonly tabList: TabList,
    private readonly commands: PlayerCommands,
    private readonly streamer: ChunkStreamer,
  ) {}

  /** For the parts that must tell a client again what it has just forgotten. */
  onShown(listener: (player: GamePlayer, start: SceneStart) => void): void {
    this.#listeners.push(listener);
  }

  /** For a client that has just been configured. */
  join(player: GamePlayer): void {
    const { viewDistance } = this.streamer;
    player.appearance.resetStance();
    player.outbox.open({ type: 'join', entityId: player.id, viewDistance, ...entryOf(player) });
    this.#show(player, 'join');
  }

  /** For a client that quits, or is about to be configured anew. */
  leave(player: GamePlayer): void {
    this.#hide(player);
    player.outbox.close();
    player.view.forgetBatches();
  }

  /** Also for the same world after death, where a client that kept its data would stay dead. */
  changeWorld(player: GamePlayer, { world, position, rotation }: Placement, keepData: boolean = true): void {
    this.#hide(player);
    this.players.changeWorld(player, world);
    player.place(position, rotation, false);
    if (!keepData) player.appearance.resetStance();
    this.#respawn(player, keepData);
  }

  /** A client reads a skin once, when it makes the entity. A respawn in the same world keeps its chunks. */
  showNewSkin(player: GamePlayer): void {
    if (!player.connected) return;
    this.tracker.remove(player);
    this.tabList.remove(player);
    this.tabList.add(player);
    this.#respawn(player, true);
  }

  #hide(player: GamePlayer): void {
    untie(player);
    this.tracker.remove(player);
    player.view.close();
    player.world.removeViewer(player);
  }

  #respawn(player: GamePlayer, keepData: boolean): void {
    if (!player.outbox.isOpen) return;
    player.send({ type: 'respawn', keepData, ...entryOf(player) });
    this.#show(player, 'respawn');
  }

  #show(player: GamePlayer, start: SceneStart): void {
    player.abilities.send();
    player.world.addViewer(player);
    player.movement.start();
    if (start === 'join') this.tabList.showTo(player);
    this.commands.showTo(player, start === 'respawn');
    player.appearance.sendOwn();
    player.inventory.sendAll();
    player.send({ type: 'heldSlot', slot: player.inventory.heldSlot });
    player.send({ type: 'awaitChunks' });
    player.view.open();
    this.tracker.add(player);
    // Bots take their health as the sign that they have spawned, so it follows the ground.
    player.condition.send();
    player.experience.show();
    for (const listener of this.#listeners) listener(player, start);
  }
}

function entryOf({ world, gameMode }: GamePlayer): WorldEntry {
  return { ...world.entry, gameMode };
}
