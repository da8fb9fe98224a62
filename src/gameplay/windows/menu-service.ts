import { Menus } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { ChestMenu } from './chest-menu.js';
import { Windows } from './windows.js';

/** Gives each plugin its `Menus`. */
@Component()
export class MenuService {
  constructor(services: Services, windows: Windows) {
    services.provide(Menus, (scope) => ({
      create: (options) => new ChestMenu(windows, scope, options ?? {}),
      close: (player) => windows.close(player as GamePlayer),
    }));
  }
}
