import type { TextLike } from '../text/index.js';

/**
 * Ends a command, or refuses an argument, with a message to the sender. It is shown in red and is not logged.
 *
 * @example
 * ```ts
 * throw new CommandError(messages.t('no-such-warp', { name }));
 * ```
 */
export class CommandError extends Error {
  /** What the sender is told. */
  readonly text: TextLike;

  constructor(text: TextLike) {
    super(String(text));
    this.name = 'CommandError';
    this.text = text;
  }
}
