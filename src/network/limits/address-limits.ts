import { Component } from '../../core/component.js';
import { Settings } from '../../core/settings.js';
import { limitSettings } from '../settings.js';
import type { LimitSettings } from '../settings.js';
import { AddressList, subscriberOf } from './addresses.js';
import { BoundedMap } from './bounded-map.js';
import { TokenBucket } from './token-bucket.js';

const REMEMBERED_ADDRESSES = 20_000;

/** How many connections each address has open, and how fast it may connect and log in. */
@Component()
export class AddressLimits {
  readonly #limits: LimitSettings;
  readonly #exempt: AddressList;
  readonly #proxies = new BoundedMap<string, true>(1024);
  readonly #open = new Map<string, number>();
  readonly #connects = new BoundedMap<string, TokenBucket>(REMEMBERED_ADDRESSES);
  readonly #logins = new BoundedMap<string, TokenBucket>(REMEMBERED_ADDRESSES);
  readonly #queries = new BoundedMap<string, TokenBucket>(REMEMBERED_ADDRESSES);

  constructor(settings: Settings) {
    this.#limits = settings.get(limitSettings);
    this.#exempt = new AddressList(this.#limits.exemptAddresses, 'limits.exempt-addresses');
  }

  /** Counts a new connection until `release`, or says why it is refused. */
  open(address: string, now: number): string | undefined {
    const key = subscriberOf(address);
    const open = this.#open.get(key) ?? 0;
    if (!this.#isExempt(address)) {
      const { connectionsPerAddress, connectsPerMinute } = this.#limits;
      if (open >= connectionsPerAddress) return `over ${connectionsPerAddress} connections from one address`;
      if (!take(this.#connects, key, connectsPerMinute, now)) return `over ${connectsPerMinute} connections a minute`;
    }
    this.#open.set(key, open + 1);
    return undefined;
  }

  release(address: string): void {
    const key = subscriberOf(address);
    const open = this.#open.get(key) ?? 0;
    if (open > 1) this.#open.set(key, open - 1);
    else this.#open.delete(key);
  }

  allowsLogin(address: string, now: number): boolean {
    return this.#isExempt(address) || take(this.#logins, subscriberOf(address), this.#limits.loginsPerMinute, now);
  }

  allowsQuery(address: string, now: number): boolean {
    return this.#isExempt(address) || take(this.#queries, subscriberOf(address), this.#limits.connectsPerMinute, now);
  }

  /** Exempts an address that has shown the forwarding secret, since every player comes through it. */
  trustProxy(address: string): void {
    this.#proxies.set(address, true);
  }

  /** Forgets the addresses that have been quiet. */
  sweep(now: number): void {
    for (const buckets of [this.#connects, this.#logins, this.#queries]) {
      for (const [key, bucket] of buckets) if (bucket.isFull(now)) buckets.delete(key);
    }
  }

  #isExempt(address: string): boolean {
    return this.#proxies.has(address) || this.#exempt.has(address);
  }
}

function take(buckets: Map<string, TokenBucket>, key: string, perMinute: number, now: number): boolean {
  const bucket = buckets.get(key) ?? new TokenBucket(perMinute / 60, perMinute);
  buckets.set(key, bucket);
  return bucket.take(now);
}
