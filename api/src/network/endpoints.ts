/** Whether an {@link Endpoint} is running, and where it listens or, for announcements, where it sends. */
export type EndpointState =
  { readonly running: false } | { readonly running: true; readonly host: string; readonly port: number };

/** A socket beside the game's own. It belongs to the server, so it keeps running when the plugin that started it ends. */
export abstract class Endpoint {
  /** What it is doing now. */
  abstract readonly state: EndpointState;
  /** Starts it with the settings of `config/server.toml`, unless it is running. Rejects with the reason if it cannot. */
  abstract start(): Promise<void>;
  /** Stops it, if it is running. */
  abstract stop(): Promise<void>;
}

/** Answers GameSpy4 queries, which server lists and monitoring tools send. */
export abstract class Query extends Endpoint {}

/** The remote console. It does not start without a password. */
export abstract class Rcon extends Endpoint {}

/** Announces the server to games on the local network. The text goes through {@link ServerListPingEvent}. */
export abstract class LanAnnouncer extends Endpoint {}
