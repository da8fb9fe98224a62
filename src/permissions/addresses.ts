import { isIP, SocketAddress } from 'node:net';

/** The one way that an IP address is written in the ban list, or `undefined` for what is not one. */
export function normalAddress(address: string): string | undefined {
  const version = isIP(address);
  if (version !== 6) return version === 4 ? address : undefined;
  const shortest = new SocketAddress({ address: address.split('%')[0], family: 'ipv6' }).address;
  return shortest.replace(/^::ffff:(?=\d+\.)/, '');
}
