import type { ActionOf } from '../client/actions.js';
import type { Update } from '../client/updates.js';
import { CommandDispatcher } from '../commands/command-dispatcher.js';
import { Component } from '../core/component.js';
import { PermissionChecks } from '../permissions/permission-checks.js';
import { Ticker } from '../scheduler/ticker.js';
import { ActionRouter } from './action-router.js';
import type { GamePlayer } from './game-player.js';
import { Players } from './players.js';

/** What a client was last told of its rights. */
interface Told {
  readonly tree: Update;
  readonly level: number;
}

/** Hands players' commands to the dispatcher, and keeps each client's command tree true. */
@Component()
export class PlayerCommands {
  readonly #told = new WeakMap<GamePlayer, Told>();
  readonly #stale = new Set<GamePlayer>();
  #allStale = false;

  constructor(
    router: ActionRouter,
    ticker: Ticker,
    private readonly players: Players,
    private readonly dispatcher: CommandDispatcher,
    private readonly permissions: PermissionChecks,
  ) {
    router.on('command', (player, { line }) => void dispatcher.run(player, line));
    router.on('switchGameMode', (player, { gameMode }) => void dispatcher.run(player, `gamemode ${gameMode}`));
    router.on('complete', (player, action) => void this.#complete(player, action));
    dispatcher.onTreeChanged(() => this.#invalidate(undefined));
    permissions.onChanged((uuid) => this.#invalidate(uuid));
    ticker.on('views', () => this.#publish());
  }

  /** A client forgets its permission level with every world, and its tree with every `join`. */
  showTo(player: GamePlayer, keepsTree: boolean): void {
    const told = this.#told.get(player);
    this.#tell(player, keepsTree ? told?.tree : undefined, undefined);
  }

  async #complete(player: GamePlayer, { id, text }: ActionOf<'complete'>): Promise<void> {
    player.send({ type: 'completions', id, ...(await this.dispatcher.complete(player, text)) });
  }

  #invalidate(uuid: string | undefined): void {
    const player = uuid === undefined ? undefined : this.players.get(uuid);
    if (player) this.#stale.add(player);
    if (uuid === undefined) this.#allStale = true;
  }

  #publish(): void {
    if (!this.#allStale && this.#stale.size === 0) return;
    const stale = this.#allStale ? this.players.all : [...this.#stale];
    this.#allStale = false;
    this.#stale.clear();
    for (const player of stale) {
      const told = this.#told.get(player);
      if (player.connected) this.#tell(player, told?.tree, told?.level);
    }
  }

  #tell(player: GamePlayer, knownTree: Update | undefined, knownLevel: number | undefined): void {
    const tree = this.dispatcher.treeFor(player);
    const highest = this.permissions.isOperator(player) ? 4 : 2;
    const level = this.dispatcher.canRun(player, 'gamemode') ? highest : 0;
    if (tree !== knownTree) player.send(tree);
    if (level !== knownLevel) player.send({ type: 'permissionLevel', entityId: player.id, level });
    this.#told.set(player, { tree, level });
  }
}
