import { Logger } from '@froglight/api';
import type { Action, ActionOf } from '../client/actions.js';
import { Component } from '../core/component.js';
import type { GamePlayer } from './game-player.js';

type Handler = (player: GamePlayer, action: Action) => void;

/** What the dead cannot do. */
const NEEDS_LIFE: ReadonlySet<Action['type']> = new Set([
  'move',
  'swing',
  'dig',
  'useOnBlock',
  'useItem',
  'attackEntity',
  'clickEntity',
  'drop',
  'swapHands',
  'creativeSlot',
  'pickBlock',
  'clickWindow',
  'placeRecipe',
  'writeSign',
  'writeBook',
]);

/** Hands each action of a player to the parts of the game that take its type. */
@Component()
export class ActionRouter {
  readonly #handlers = new Map<Action['type'], Handler[]>();

  constructor(private readonly log: Logger) {}

  /** Adds a handler for the life of the server. The handlers of one type run in the order they were added. */
  on<T extends Action['type']>(type: T, handler: (player: GamePlayer, action: ActionOf<T>) => void): void {
    this.#handlers.set(type, [...(this.#handlers.get(type) ?? []), handler as Handler]);
  }

  route(player: GamePlayer, action: Action): void {
    const handlers = this.#handlers.get(action.type);
    if (!handlers || (player.dead && NEEDS_LIFE.has(action.type))) return;
    for (const handler of handlers) {
      try {
        if (player.connected) handler(player, action);
      } catch (error) {
        this.log.error(`Handling the action ${action.type} of ${player.name} failed.`, error);
      }
    }
  }
}
