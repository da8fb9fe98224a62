import { CancellableEvent } from '../events/event-types.js';

/** What a basic query is told. All text is plain, and characters beyond Latin-1 are sent as `?`. */
export interface BasicQueryAnswer {
  /** The server's message. */
  motd: string;
  /** The name of the default world. */
  map: string;
  /** The number of players online. */
  onlinePlayers: number;
  /** The number of places. */
  maxPlayers: number;
  /** The address that players join. */
  host: string;
  /** The port that players join. */
  port: number;
}

/** What a full query is told. */
export interface FullQueryAnswer extends BasicQueryAnswer {
  /** The game version. */
  version: string;
  /** The running plugins, each as its id and version. */
  plugins: string[];
  /** The names of the players online. Those that do not fit one datagram are left out. */
  players: string[];
  /** Further keys. One that the protocol already has, such as `gametype`, replaces that value. */
  custom: Record<string, string>;
}

/** Fired before a basic query is answered. Cancelling it gives no answer. */
export class BasicQueryEvent extends CancellableEvent {
  constructor(
    /** The IP address that asked. */
    readonly address: string,
    /** What will be sent. Change it in place. */
    readonly answer: BasicQueryAnswer,
  ) {
    super();
  }
}

/** Fired before a full query is answered. Cancelling it gives no answer. */
export class FullQueryEvent extends CancellableEvent {
  constructor(
    /** The IP address that asked. */
    readonly address: string,
    /** What will be sent. Change it in place. */
    readonly answer: FullQueryAnswer,
  ) {
    super();
  }
}
