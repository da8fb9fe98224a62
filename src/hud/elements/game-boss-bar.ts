import { randomUUID } from 'node:crypto';
import type { BossBar, BossBarOptions } from '@froglight/api';
import { checkChoice, checkNumber, checkOptions } from '../../world/checks.js';
import { checkFlag, checkText } from '../option-checks.js';
import { BossBarPart, BossBarState } from '../parts/boss-bar-part.js';
import type { BossBarSource } from '../parts/boss-bar-part.js';
import type { Screens } from '../screens.js';
import { ScreenElement } from './screen-element.js';

const OPTIONS = ['title', 'progress', 'color', 'segments', 'darkenSky', 'music', 'fog'];
const COLORS = ['pink', 'blue', 'red', 'green', 'yellow', 'purple', 'white'] as const;
const SEGMENTS = [1, 6, 10, 12, 20] as const;

export class GameBossBar extends ScreenElement implements BossBar, BossBarSource {
  state!: BossBarState;
  readonly #uuid = randomUUID();
  #options: BossBarOptions | undefined;

  constructor(screens: Screens, options: BossBarOptions) {
    super(screens, BossBarPart);
    this.update(options);
  }

  update(changes: Partial<BossBarOptions>): void {
    checkOptions("A boss bar's options", changes, OPTIONS);
    const options = { ...this.#options, ...changes } as BossBarOptions;
    const keepsTitle = this.#options !== undefined && options.title === this.#options.title;
    const progress = checkNumber("A boss bar's progress", options.progress ?? 1, -Infinity, Infinity);
    this.state = new BossBarState(this.#uuid, {
      title: keepsTitle ? this.state.look.title : checkText("A boss bar's title", options.title),
      progress: Math.min(Math.max(progress, 0), 1),
      color: checkChoice("A boss bar's colour", options.color ?? 'purple', COLORS),
      segments: checkChoice("A boss bar's segments", options.segments ?? 1, SEGMENTS),
      darkenSky: checkFlag('darkenSky', options.darkenSky ?? false),
      music: checkFlag('music', options.music ?? false),
      fog: checkFlag('fog', options.fog ?? false),
    });
    this.#options = options;
    this.redraw();
  }
}
