import { decodeEarly } from '../../protocol/early-packets.js';
import type { Connection, Phase } from '../connection.js';
import type { ServerList } from '../status/server-list.js';
import { BadInput } from '../wire/bad-input.js';

/** Answers the server list: one status, one ping, and no more. */
export class StatusPhase implements Phase {
  #answered = false;

  constructor(
    private readonly connection: Connection,
    private readonly list: ServerList,
    private readonly hostname: string,
    private readonly protocolVersion: number,
  ) {}

  packet(bytes: Buffer, start: number, end: number): void {
    const { connection } = this;
    const message = decodeEarly('status', bytes, start, end);
    if (message.type === 'ping') {
      connection.sendEarly({ type: 'pong', payload: message.payload });
      connection.close();
      return;
    }
    if (this.#answered) throw new BadInput('it asked for the status twice');
    this.#answered = true;
    const json = this.list.statusJson(connection.address, this.hostname, this.protocolVersion);
    if (json === undefined) connection.close();
    else connection.sendEarly({ type: 'statusResponse', json });
  }
}
