import { BlockList, isIP } from 'node:net';
import { OperatorError } from '../../core/operator-error.js';

/** What a normalized address is counted under. One IPv6 subscriber holds a whole /64. */
export function subscriberOf(address: string): string {
  if (!address.includes(':')) return address;
  const [head, tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => '0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

/** Addresses and ranges from the configuration. */
export class AddressList {
  readonly #list = new BlockList();
  readonly #empty: boolean;

  /** `key` names the setting, for the error. */
  constructor(entries: readonly string[], key: string) {
    this.#empty = entries.length === 0;
    for (const entry of entries) {
      const [address, prefix] = entry.split('/');
      const bits = isIP(address) === 6 ? 128 : 32;
      if (!isIP(address) || Number(prefix ?? bits) > bits) {
        throw new OperatorError(
          `${key} has "${entry}", which is neither an IP address nor a range such as 10.0.0.0/8.`,
        );
      }
      this.#list.addSubnet(address, Number(prefix ?? bits), bits === 128 ? 'ipv6' : 'ipv4');
    }
  }

  has(address: string): boolean {
    return !this.#empty && this.#list.check(address, address.includes(':') ? 'ipv6' : 'ipv4');
  }
}
