import type { PlayerSoundOptions } from '@froglight/api';
import type { Scope } from '../core/scope.js';
import type { GamePlayer } from '../entity/game-player.js';
import type { Players } from '../entity/players.js';
import { checkOptions } from '../world/checks.js';
import { soundUpdate } from '../world/effect-updates.js';

/** The sounds that one plugin plays to single players. */
export class PlayerSounds {
  /** The sounds that are long enough to outlast the plugin. */
  readonly #music = new WeakMap<GamePlayer, Set<string>>();

  constructor(players: Players, scope: Scope) {
    scope.own(() => {
      for (const player of players.all) for (const sound of this.#music.get(player) ?? []) this.stop(player, sound);
    });
  }

  play(player: GamePlayer, sound: string, options: PlayerSoundOptions = {}): void {
    checkOptions("A sound's options", options, ['category', 'volume', 'pitch', 'position']);
    const update = soundUpdate(sound, options.position ?? player.position, options);
    const { category, volume, pitch } = update;
    player.send(
      options.position ? update : { type: 'entitySound', sound, category, entityId: player.id, volume, pitch },
    );
    if (category === 'music' || category === 'record') {
      this.#music.set(player, (this.#music.get(player) ?? new Set<string>()).add(sound));
    }
  }

  stop(player: GamePlayer, sound: string | undefined): void {
    const checked = sound === undefined ? undefined : soundUpdate(sound, player.position).sound;
    player.send({ type: 'stopSound', sound: checked });
  }
}
