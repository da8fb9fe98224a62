import { arg, Commands, Logger, Server, Universe } from '@froglight/api';
import type { CommandSender, Player } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';

/** `/list`, `/kick`, `/version` and `/stop`. */
@Component()
export class ServerCommands implements Feature {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
    private readonly log: Logger,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    commands.register('list', { descriptionKey: 'list.about' }, (sender) => this.#list(sender, ({ name }) => name));
    commands.register('list uuids', { descriptionKey: 'list.about-uuids' }, (sender) =>
      this.#list(sender, ({ name, uuid }) => `${name} (${uuid})`),
    );
    commands.register(
      'kick',
      {
        args: [arg.players('targets'), arg.rest('reason').optional()],
        permission: 'froglight.command.kick',
        descriptionKey: 'kick.about',
      },
      (sender, targets, reason) => this.#kick(sender, targets, reason),
    );
    commands.register('version', { descriptionKey: 'version.about' }, (sender) => this.#version(sender));
    commands.register('stop', { permission: 'froglight.command.stop', descriptionKey: 'stop.about' }, (sender) => {
      // The console has the log's own line.
      if (sender !== commands.console) sender.sendMessage(this.messages.t('stop.stopping'));
      // Stopping waits for plugins, which may be waiting for this command.
      const stopping = this.services.get(Server).stop();
      stopping.catch((error: unknown) => this.log.error('The server did not stop cleanly.', error));
    });
  }

  #list(sender: CommandSender, show: (player: Player) => string): void {
    const { players } = this.services.get(Universe);
    const online = String(players.length);
    const max = String(this.services.get(Server).maxPlayers);
    sender.sendMessage(this.messages.t('list.players', { online, max, names: players.map(show).join(', ') }));
  }

  #kick(sender: CommandSender, targets: readonly Player[], given: string | undefined): void {
    const reason = given ?? this.messages.t('kick.default-reason');
    for (const target of targets) {
      sender.sendMessage(this.messages.t('kick.kicked', { player: target.name, reason }));
      target.kick(reason);
    }
  }

  #version(sender: CommandSender): void {
    const { version, apiVersion, gameVersions } = this.services.get(Server);
    const games = { oldest: gameVersions[0], newest: gameVersions[gameVersions.length - 1] };
    sender.sendMessage(this.messages.t('version.line', { version, api: apiVersion, ...games }));
  }
}
