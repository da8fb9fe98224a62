import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Logger, markup, ServerListPingEvent } from '@froglight/api';
import type { SampledPlayer, Text } from '@froglight/api';
import { legacyText, toText } from '@froglight/api/host';
import { commonSettings } from '../../core/common-settings.js';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { Feature } from '../../core/feature.js';
import { Settings } from '../../core/settings.js';
import { Players } from '../../entity/players.js';
import { EventBus } from '../../events/event-bus.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { encodeLegacyStatus } from '../../protocol/legacy-ping.js';
import type { LegacyPing } from '../../protocol/legacy-ping.js';
import { textToJson } from '../../protocol/text/text-json.js';
import { GAME_VERSIONS, NEWEST_VERSION, supportedVersion } from '../../protocol/versions.js';
import { parseUuid } from '../identity/offline-uuids.js';
import { ThrottledLog } from '../limits/throttled-log.js';
import { listenerSettings } from '../settings.js';
import { iconFault } from './server-icon.js';

type PingSource = Pick<ServerListPingEvent, 'kind' | 'address' | 'hostname' | 'protocolVersion'>;

const SAMPLE_SIZE = 12;
const NIL_UUID = '00000000-0000-0000-0000-000000000000';
const MAX_STATUS_LENGTH = 32_767;

/** How the server describes itself to server lists. */
@Component()
export class ServerList implements Feature {
  readonly motd: Text;
  readonly #warnings: ThrottledLog;
  #icon: Buffer | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly settings: Settings,
    private readonly players: Players,
    private readonly events: EventBus,
    private readonly messages: ServerMessages,
    log: Logger,
  ) {
    this.motd = markup(settings.get(listenerSettings).motd);
    this.#warnings = new ThrottledLog(log);
  }

  async prepare(): Promise<void> {
    const { icon } = this.settings.get(listenerSettings);
    if (this.environment.inMemory || icon === '') return;
    try {
      this.#icon = this.#usable(await readFile(resolve(this.environment.dir, icon)), icon);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const optional = code === 'ENOENT' && icon === listenerSettings.schema.icon.defaultValue;
      if (!optional) this.#warnings.write('warn', `server.icon cannot be read, so no icon is shown: ${message}`);
    }
  }

  /** The status as plugins leave it, or `undefined` if one cancelled it. */
  describe(source: PingSource): ServerListPingEvent | undefined {
    const event = new ServerListPingEvent({
      ...source,
      motd: this.motd,
      onlinePlayers: this.players.all.length,
      maxPlayers: this.settings.get(commonSettings).maxPlayers,
      sample: this.#sample(),
      icon: this.#icon,
      versionName: `Froglight ${GAME_VERSIONS[0]}-${GAME_VERSIONS.at(-1)}`,
    });
    return this.events.emit(event).cancelled ? undefined : event;
  }

  statusJson(address: string, hostname: string, protocolVersion: number): string | undefined {
    const status = this.describe({ kind: 'status', address, hostname, protocolVersion });
    if (!status) return undefined;
    const { protocol } = supportedVersion(protocolVersion) ?? NEWEST_VERSION;
    const icon = status.icon && this.#usable(status.icon, 'The icon that a plugin set');
    const sample = status.sample.map(({ name, uuid }) => ({ name, id: parseUuid(uuid ?? '') ?? NIL_UUID }));
    const json = JSON.stringify({
      version: { name: status.versionName, protocol },
      players: { max: status.maxPlayers, online: status.onlinePlayers, sample },
      description: textToJson(toText(status.motd), this.messages.defaultLocale, protocol),
      favicon: icon && `data:image/png;base64,${icon.toString('base64')}`,
    });
    if (json.length <= MAX_STATUS_LENGTH) return json;
    throw new RangeError(`The server list takes ${MAX_STATUS_LENGTH} characters. Shorten the MOTD, sample or icon.`);
  }

  legacyAnswer(ping: LegacyPing, address: string): Buffer | undefined {
    const status = this.describe({ kind: 'legacy', address, hostname: undefined, protocolVersion: undefined });
    if (!status) return undefined;
    const { versionName, onlinePlayers: online, maxPlayers: max } = status;
    return encodeLegacyStatus(ping, { versionName, motd: legacyText(status.motd), online, max });
  }

  #usable(icon: Uint8Array, name: string): Buffer | undefined {
    const fault = iconFault(icon);
    if (fault) this.#warnings.write('warn', `${name} ${fault}, so no icon is shown.`);
    return fault ? undefined : Buffer.from(icon);
  }

  /** A run of players from a random place, without those whose game asks not to be listed. */
  #sample(): SampledPlayer[] {
    if (!this.settings.get(listenerSettings).showPlayers) return [];
    const { all } = this.players;
    const first = Math.floor(Math.random() * Math.max(all.length - SAMPLE_SIZE + 1, 1));
    const listed = all.slice(first, first + SAMPLE_SIZE).filter(({ client }) => client.settings.allowsListing);
    return listed.map(({ name, uuid }) => ({ name, uuid }));
  }
}
