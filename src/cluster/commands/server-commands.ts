import { arg, CommandError, Commands, Network, text } from '@froglight/api';
import type { CommandSender, NetworkServer, Player } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';

/** More names would make a line that no client takes. */
const MOST_NAMES = 200;

/** `/server` and `/glist`. */
@Component()
export class ServerCommands implements Feature {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  get #network(): Network {
    return this.services.get(Network);
  }

  prepare(): void {
    const commands = this.services.get(Commands);
    const server = arg.word('server').suggest(() => this.#network.servers.map(({ name }) => name));
    const permission = 'froglight.command.server';
    commands.register('server', { permission, descriptionKey: 'server.about' }, (sender) => this.#showServers(sender));
    commands.register(
      'server',
      { args: [server], permission, playersOnly: true, descriptionKey: 'server.about-go' },
      (player, name) => this.#send(player, [player], name),
    );
    commands.register(
      'server',
      {
        args: [server, arg.players('targets')],
        permission: `${permission}.others`,
        descriptionKey: 'server.about-send',
      },
      (sender, name, targets) => this.#send(sender, targets, name),
    );
    commands.register('glist', { permission: 'froglight.command.glist', descriptionKey: 'glist.about' }, (sender) =>
      this.#showPlayers(sender),
    );
  }

  #showServers(sender: CommandSender): void {
    const { name, servers } = this.#network;
    const links = servers.map((server) => text(server.name).click('run_command', `/server ${server.name}`));
    sender.sendMessage(this.messages.t('server.list', { server: name, servers: text.join(links) }));
    this.#noteOutage(sender);
  }

  #showPlayers(sender: CommandSender): void {
    const { servers, players } = this.#network;
    for (const server of servers) {
      const values = { server: server.name, online: server.players.length, names: namesOn(server) };
      sender.sendMessage(this.messages.t('glist.server', values));
    }
    sender.sendMessage(this.messages.t('glist.total', { online: players.length }));
    this.#noteOutage(sender);
  }

  #send(sender: CommandSender, players: readonly Player[], typed: string): void {
    const network = this.#network;
    const server = network.getServer(typed)?.name;
    if (server === undefined) {
      throw new CommandError(
        this.messages.t(network.available ? 'server.unknown' : 'server.cut-off', { server: typed }),
      );
    }
    if (server === network.name) throw new CommandError(this.messages.t('server.already-there', { server }));
    for (const player of players) {
      sender.sendMessage(this.messages.t('server.sending', { player: player.name, server }));
      network.sendPlayer(player, server);
    }
  }

  #noteOutage(sender: CommandSender): void {
    if (!this.#network.available) sender.sendMessage(this.messages.t('server.cut-off'));
  }
}

function namesOn({ players }: NetworkServer): string {
  const names = players.slice(0, MOST_NAMES).map(({ name }) => name);
  return [...names, ...(players.length > MOST_NAMES ? ['...'] : [])].join(', ');
}
