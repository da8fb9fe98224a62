import type { World } from '../world/index.js';

/** An event that reaches the listeners of its keys, besides those that have none. */
export interface KeyedEvent {
  /** Its key, several, or `undefined` for none. A listener runs once, however many match. */
  readonly key: string | readonly string[] | undefined;
}

/** The base of events that announce something a listener may prevent. */
export abstract class CancellableEvent {
  /** Whether a listener has cancelled it. A later listener may set this back. */
  cancelled: boolean = false;

  /** Prevents what the event announces, and undoes what the player's client predicted. */
  cancel(): void {
    this.cancelled = true;
  }
}

/** The base of events that happen in a world. They are keyed by its name. */
export abstract class WorldEvent implements KeyedEvent {
  constructor(
    /** Where it happens. */
    readonly world: World,
  ) {}

  /** The name of the world. Block events have the name of every world that shares the block. */
  get key(): string | readonly string[] {
    return this.world.name;
  }
}

/** The base of events that happen in a world and may be prevented. They are keyed by its name. */
export abstract class CancellableWorldEvent extends CancellableEvent implements KeyedEvent {
  constructor(
    /** Where it happens. */
    readonly world: World,
  ) {
    super();
  }

  /** The name of the world. Block events have the name of every world that shares the block. */
  get key(): string | readonly string[] {
    return this.world.name;
  }
}
