import type { Disposable, HudElement, Player } from '@froglight/api';
import type { Scope } from '../../core/scope.js';
import type { GamePlayer } from '../../entity/game-player.js';
import type { ScreenPart } from '../parts/screen-part.js';
import { checkPlayer } from '../screens.js';
import type { PartClass, Screens, ScreenWatcher } from '../screens.js';

/** Who sees something that a plugin has made. What it looks like is up to the subclass, and to its part. */
export abstract class ScreenElement implements HudElement {
  readonly #parts = new Map<GamePlayer, ScreenPart>();
  readonly #screens: Screens;
  readonly #type: PartClass<ScreenPart>;
  readonly #newcomers: ScreenWatcher = { joined: (player) => this.show(player) };
  #registration: Disposable | undefined;
  #disposed = false;

  constructor(screens: Screens, type: PartClass<ScreenPart>) {
    this.#screens = screens;
    this.#type = type;
  }

  get viewers(): readonly Player[] {
    return [...this.#parts.keys()];
  }

  /** Called once its options have been accepted. It may be handed over to the plugin's next version. */
  ownedBy(scope: Scope): this {
    this.#registration = scope.own(this.#end.bind(this), { thing: this });
    return this;
  }

  show(given: Player): void {
    const player = checkPlayer(given);
    if (this.#disposed || !player.connected || this.#parts.has(player)) return;
    const part = this.#screens.partOf(player, this.#type);
    this.#parts.set(player, part);
    part.elements.add(this);
    this.#screens.redraw(part);
  }

  showToAll(): void {
    if (this.#disposed) return;
    this.#screens.watchers.add(this.#newcomers);
    for (const player of this.#screens.players.all) this.show(player);
  }

  hide(given: Player): void {
    const player = checkPlayer(given);
    const part = this.#parts.get(player);
    if (!part) return;
    this.#parts.delete(player);
    part.elements.delete(this);
    this.#screens.redraw(part);
  }

  dispose(): void {
    this.#registration?.dispose();
  }

  /** `undefined` unless they are a viewer. */
  protected partOf(player: GamePlayer): ScreenPart | undefined {
    return this.#parts.get(player);
  }

  /** For one viewer's part, or by default for all. */
  protected redraw(parts: Iterable<ScreenPart> = this.#parts.values()): void {
    for (const part of parts) this.#screens.redraw(part);
  }

  #end(): void {
    this.#disposed = true;
    this.#screens.watchers.delete(this.#newcomers);
    for (const player of this.#parts.keys()) this.hide(player);
  }
}
