import { arg, Commands, LanAnnouncer, Logger, Query, Rcon } from '@froglight/api';
import type { CommandSender, Endpoint, Token } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { lanSettings, querySettings, rconSettings } from '../settings.js';
import { LanBeacon } from './lan-beacon.js';
import { QueryResponder } from './query-responder.js';
import { RconServer } from './rcon-server.js';
import { SwitchableEndpoint } from './switchable-endpoint.js';
import type { Opened } from './switchable-endpoint.js';

interface Entry {
  readonly command: string;
  readonly name: string;
  readonly enabled: boolean;
  readonly endpoint: Endpoint;
}

/** Query, RCON and LAN announcement: started from the settings, and switched by plugins and commands. */
@Component()
export class Endpoints implements Feature {
  readonly #entries: readonly Entry[];
  #stopped = false;

  constructor(
    private readonly environment: Environment,
    private readonly services: Services,
    private readonly messages: ServerMessages,
    private readonly log: Logger,
    settings: Settings,
    query: QueryResponder,
    rcon: RconServer,
    lan: LanBeacon,
  ) {
    const entry = (
      token: Token<Endpoint>,
      name: string,
      opener: { open(): Promise<Opened> },
    ): Omit<Entry, 'enabled'> => {
      const endpoint = new SwitchableEndpoint(() => this.#open(name, opener));
      services.provide(token, () => endpoint);
      return { command: name.toLowerCase(), name, endpoint };
    };
    this.#entries = [
      { ...entry(Query, 'Query', query), enabled: settings.get(querySettings).enabled },
      { ...entry(Rcon, 'RCON', rcon), enabled: settings.get(rconSettings).enabled },
      { ...entry(LanAnnouncer, 'LAN', lan), enabled: settings.get(lanSettings).enabled },
    ];
  }

  prepare(): void {
    for (const entry of this.#entries) {
      const options = {
        args: [arg.choice('action', ['start', 'stop', 'status']).default('status')],
        permission: `froglight.command.${entry.command}`,
        description: this.messages.t('network.endpoint.description', { name: entry.name }),
      } as const;
      this.services
        .get(Commands)
        .register(entry.command, options, (sender, action) => this.#run(entry, sender, action));
    }
  }

  /** One that cannot start does not keep players out. */
  async start(): Promise<void> {
    if (this.environment.inMemory) return;
    for (const { name, endpoint } of this.#entries.filter(({ enabled }) => enabled)) {
      await endpoint.start().catch((error: unknown) => {
        if (!(error instanceof OperatorError)) throw error;
        this.log.error(`${error.message} ${name} stays off.`);
      });
    }
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all(this.#entries.map(({ endpoint }) => endpoint.stop()));
  }

  async #open(name: string, opener: { open(): Promise<Opened> }): Promise<Opened> {
    if (this.environment.inMemory) throw new OperatorError('A server of the test kit opens no sockets.');
    if (this.#stopped) throw new OperatorError('The server is stopping.');
    const opened = await opener.open();
    this.log.info(`${name} is running on ${opened.host}:${opened.port}`);
    return opened;
  }

  async #run({ name, endpoint }: Entry, sender: CommandSender, action: 'start' | 'stop' | 'status'): Promise<void> {
    try {
      if (action !== 'status') await endpoint[action]();
    } catch (error) {
      if (!(error instanceof OperatorError)) throw error;
      return sender.sendMessage(this.messages.t('network.endpoint.failed', { name, reason: error.message }));
    }
    const { state } = endpoint;
    sender.sendMessage(
      state.running
        ? this.messages.t('network.endpoint.running', { name, address: `${state.host}:${state.port}` })
        : this.messages.t('network.endpoint.stopped', { name }),
    );
  }
}
