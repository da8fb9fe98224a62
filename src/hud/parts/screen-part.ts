import type { GamePlayer } from '../../entity/game-player.js';

/** Something that a plugin has put on a screen. */
export interface Shown {
  hide(player: GamePlayer): void;
}

/**
 * One place on one player's screen. It keeps what plugins want there apart from what the client has been sent, and
 * sends only the difference, so no order of calls can produce an update that the client would refuse.
 */
export abstract class ScreenPart<E extends Shown = Shown> {
  /** In the order they were shown. */
  readonly elements: Set<E> = new Set();

  constructor(readonly player: GamePlayer) {}

  /**
   * Sends what differs, and with `retranslate` all text too. Gives the tick at which to be drawn again although
   * nothing has changed, if there is one.
   */
  abstract draw(tick: number, retranslate: boolean): number | undefined;

  /** The client has been configured anew, and shows nothing. */
  abstract forget(): void;
}

/** The one with the highest priority, and among equals the last. */
export function foremost<E extends { readonly priority: number }>(elements: Iterable<E>): E | undefined {
  let best: E | undefined;
  for (const element of elements) if (!best || element.priority >= best.priority) best = element;
  return best;
}
