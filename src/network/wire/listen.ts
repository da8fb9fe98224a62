import { once } from 'node:events';
import type { EventEmitter } from 'node:events';
import { OperatorError } from '../../core/operator-error.js';

/** What is being bound, for the message when it cannot be. */
export interface Binding {
  readonly host: string;
  readonly port: number;
  readonly hostKey: string;
  readonly portKey: string;
}

/** Waits until a TCP server or UDP socket that was just told to bind is listening. */
export async function listening(socket: EventEmitter, { host, port, hostKey, portKey }: Binding): Promise<void> {
  try {
    await once(socket, 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') {
      throw new OperatorError(`Port ${port} on ${host} is already in use. Stop what uses it, or change ${portKey}.`);
    }
    if (code === 'EACCES') throw new OperatorError(`This user may not open port ${port}. Change ${portKey}.`);
    if (code === 'EADDRNOTAVAIL' || code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
      throw new OperatorError(`"${host}" is not an address of this machine. Change ${hostKey}.`);
    }
    throw new OperatorError(`Cannot open port ${port} on ${host} (${message}). Check ${hostKey} and ${portKey}.`);
  }
}
