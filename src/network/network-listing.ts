import { Membership } from '../cluster/membership.js';
import { clusterSettings } from '../cluster/settings.js';
import { commonSettings } from '../core/common-settings.js';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Settings } from '../core/settings.js';
import { GameListener } from './game-listener.js';
import { proxySettings } from './settings.js';

const EVERY_INTERFACE = ['0.0.0.0', '::'];

/** Shows this server to the others of its network for as long as players can join it. */
@Component()
export class NetworkListing implements Feature {
  constructor(
    private readonly membership: Membership,
    private readonly listener: GameListener,
    private readonly settings: Settings,
  ) {}

  async start(): Promise<void> {
    const bound = this.listener.address;
    if (!bound) return;
    const [, named, port] = /^(.+?)(?::(\d+))?$/.exec(this.settings.get(clusterSettings).address ?? '') ?? [];
    await this.membership.list({
      host: named?.replace(/^\[|\]$/g, '') ?? (EVERY_INTERFACE.includes(bound.host) ? undefined : bound.host),
      port: port === undefined ? bound.port : Number(port),
      proxied: this.settings.get(proxySettings).forwarding !== 'none',
      maxPlayers: this.settings.get(commonSettings).maxPlayers,
    });
  }

  stop(): Promise<void> {
    return this.membership.list(undefined);
  }
}
