import type { Codec, Configuration, UpdateWriter } from '../../protocol/codec.js';
import type { VersionedState } from '../../protocol/messages.js';
import type { Connection } from '../connection.js';
import { BadInput } from '../wire/bad-input.js';

/**
 * Takes a client through configuration, at first and again later. Each direction changes state with its own last
 * packet, so for a round trip at either end the two differ.
 */
export class Configurator {
  /** The state of the packets that the client sends. */
  inbound: VersionedState = 'configuration';
  /** The state in which the client will read the next packet that we send. */
  outbound: VersionedState = 'configuration';
  /** Defined while the client is playing. */
  updates: UpdateWriter | undefined;
  #sent: Configuration | undefined;
  #hasCorePack = false;

  constructor(
    private readonly connection: Connection,
    private readonly codec: Codec,
  ) {}

  greet(): void {
    this.connection.sendNow(this.codec.greeting);
  }

  knownPacks(hasCorePack: boolean): void {
    if (this.outbound !== 'configuration') throw new BadInput('it named its data packs twice');
    this.#hasCorePack = hasCorePack;
    this.#sent = this.codec.configure(hasCorePack);
    this.connection.sendNow(this.#sent.frames);
    this.outbound = 'play';
  }

  /** Says whether the client is playing now. It goes round again if a registry changed while it was being told. */
  finished(): boolean {
    if (this.outbound !== 'play' || !this.#sent) throw new BadInput('it finished its configuration too early');
    this.inbound = 'play';
    const { frames, updates } = this.#sent;
    this.#sent = undefined;
    if (this.codec.configure(this.#hasCorePack).frames.equals(frames)) this.updates = updates;
    else this.leavePlay();
    return this.updates !== undefined;
  }

  leavePlay(): void {
    this.updates = undefined;
    this.connection.sendNow(this.codec.encode('play', { type: 'startConfiguration' }));
    this.outbound = 'configuration';
  }

  leftPlay(): void {
    if (this.outbound !== 'configuration') throw new BadInput('it left the game without being asked to');
    this.inbound = 'configuration';
    this.greet();
  }
}
