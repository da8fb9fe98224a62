import { Hud } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { Windows } from '../gameplay/windows/windows.js';
import { checkOptions } from '../world/checks.js';
import { particlesUpdate } from '../world/effect-updates.js';
import { GameAdvancementTab } from './elements/game-advancement-tab.js';
import { GameBossBar } from './elements/game-boss-bar.js';
import { GameResourcePack } from './elements/game-resource-pack.js';
import { GameSidebar } from './elements/game-sidebar.js';
import { GameTabText } from './elements/game-tab-text.js';
import { Notices } from './notices.js';
import { checkBadge, checkTexts } from './option-checks.js';
import { PlayerSounds } from './player-sounds.js';
import { checkPlayer, Screens } from './screens.js';
import { Teams } from './teams/teams.js';

const MAX_PAGES = 100;

/** Gives each plugin its `Hud`. */
@Component()
export class HudService {
  #tabs = 0;

  constructor(
    services: Services,
    private readonly screens: Screens,
    private readonly teams: Teams,
    private readonly windows: Windows,
  ) {
    services.provide(Hud, (scope) => this.#hudOf(scope));
  }

  #hudOf(scope: Scope): Hud {
    const { screens, windows } = this;
    const notices = new Notices(screens, scope);
    const sounds = new PlayerSounds(screens.players, scope);
    return {
      showTitle: (player, title, options) => notices.showTitle(checkPlayer(player), title, options),
      showActionBar: (player, text, options) => notices.showActionBar(checkPlayer(player), text, options),
      showToast(player, toast) {
        checkOptions("A toast's options", toast, ['title', 'icon', 'frame']);
        checkPlayer(player).send({ type: 'toast', ...checkBadge(toast) });
      },
      openBook(given, texts) {
        const player = checkPlayer(given);
        const pages = checkTexts("A book's pages", texts, 1, MAX_PAGES);
        // The book would replace a menu on the screen, and the game would not say that it has closed.
        windows.close(player);
        player.send({ type: 'book', pages, offHand: player.inventory.getEquipment('off_hand') });
      },
      playSound: (player, sound, options) => sounds.play(checkPlayer(player), sound, options),
      stopSound: (player, sound) => sounds.stop(checkPlayer(player), sound),
      spawnParticles(player, particle, position, options) {
        checkPlayer(player).send(particlesUpdate(particle, position, options));
      },
      createBossBar: (options) => new GameBossBar(screens, options).ownedBy(scope),
      createSidebar: (options) => new GameSidebar(screens, options).ownedBy(scope),
      createTabText: (options) => new GameTabText(screens, options).ownedBy(scope),
      createResourcePack: (options) => new GameResourcePack(screens, options).ownedBy(scope),
      createAdvancementTab: (options) => new GameAdvancementTab(screens, ++this.#tabs, options).ownedBy(scope),
      createTeam: (name, options) => this.teams.create(scope, name, options),
    };
  }
}
