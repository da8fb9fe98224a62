import type { Codec, UpdateWriter } from '../../protocol/codec.js';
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
  /** For the registries that were sent, until the client confirms them. */
  #taught: UpdateWriter | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly codec: Codec,
  ) {}

  greet(): void {
    this.connection.sendNow(this.codec.greeting);
  }

  knownPacks(hasCorePack: boolean): void {
    if (this.outbound !== 'configuration') throw new BadInput('it named its data packs twice');
    const { frames, updates } = this.codec.configure(hasCorePack);
    this.#taught = updates;
    this.connection.sendNow(frames);
    this.outbound = 'play';
  }

  finished(): void {
    if (!this.#taught) throw new BadInput('it finished its configuration too early');
    this.inbound = 'play';
    this.updates = this.#taught;
    this.#taught = undefined;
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
