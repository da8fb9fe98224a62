import { GameListener } from '../network/game-listener.js';
import { PluginManager } from '../plugins/plugin-manager.js';
import { GAME_VERSIONS } from '../protocol/versions.js';
import { VERSION } from './package-info.js';
import type { ServerLife } from './server-life.js';

/** Starts a server and says so in the log. Scripts wait for its `Listening on`, which no other line may hold. */
export async function startAndAnnounce(life: ServerLife): Promise<void> {
  life.log.info(`Froglight ${VERSION} for Minecraft Java Edition ${GAME_VERSIONS[0]} to ${GAME_VERSIONS.at(-1)}`);
  await life.start();
  const { address } = life.component(GameListener);
  if (life.stopping || !address) return;
  const plugins = life.component(PluginManager).running.map(({ id, version }) => `${id} ${version}`);
  life.log.info(`Plugins (${plugins.length}): ${plugins.join(', ') || 'none'}`);
  life.log.info(`Listening on ${address.host.includes(':') ? `[${address.host}]` : address.host}:${address.port}`);
}
