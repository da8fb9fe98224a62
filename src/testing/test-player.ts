import type {
  BlockFace,
  Entity,
  GameStatistic,
  MenuClickType,
  Player,
  ResourcePackStatus,
  Rotation,
  Vec3,
} from '@froglight/api';
import { plainText } from '@froglight/api/host';
import type { Action } from '../client/actions.js';
import type { ManualClock } from './manual-clock.js';
import type { MemoryClient } from './memory-client.js';
import type { ShownHud } from './shown-hud.js';
import { readHud } from './test-hud.js';
import { TestScreen } from './test-screen.js';
import type { ShownMenu } from './test-screen.js';

/** Ten minutes, in ticks. */
const LONGEST_DIG = 12_000;

/** Who joins, besides their name. */
export interface JoinOptions {
  /** The language of their game. The default is `en_us`. */
  readonly locale?: string;
  /** Makes them an operator once they have joined. */
  readonly operator?: boolean;
  /** The default is the game's offline UUID for the name. */
  readonly uuid?: string;
  /** Whether they count as a verified account. The default is false. */
  readonly authenticated?: boolean;
  /** Their IP address. The default is `127.0.0.1`. */
  readonly address?: string;
}

/**
 * Someone at the game's controls. Each action goes through the same checks and events as a real player's, and is
 * followed by one tick.
 */
export interface TestPlayer {
  /** The player as plugins see them. */
  readonly player: Player;
  /** Every chat line that they have seen, as plain text in their language. */
  readonly messages: readonly string[];
  /** What they were told when the server disconnected them. */
  readonly kickReason: string | undefined;
  /** The menu, container or crafting table that they have open, as it was last sent to them. */
  readonly menu: ShownMenu | undefined;
  /** What else is on their screen now: title, action bar, boss bars, sidebar and so on. */
  readonly hud: ShownHud;
  /** Types a command, with or without its slash, and resolves to the lines that they saw meanwhile. */
  run(command: string): Promise<string[]>;
  /** What the game would offer to complete the last word of a command. */
  complete(command: string): Promise<string[]>;
  /** Says something in chat. */
  chat(message: string): Promise<void>;
  /** Takes one step. The server refuses one that no player could make; `player.teleport` has no such limit. */
  move(position: Vec3, rotation?: Rotation): Promise<void>;
  /** Digs a block within reach, and lets as many ticks pass as that takes with what they hold. */
  breakBlock(position: Vec3): Promise<void>;
  /** Right-clicks a side of a block, the top by default, which places the held block against it. */
  useBlock(position: Vec3, face?: BlockFace): Promise<void>;
  /** Right-clicks an entity within reach. */
  clickEntity(entity: Entity): Promise<void>;
  /** Left-clicks an entity within reach. */
  attack(entity: Entity): Promise<void>;
  /** Right-clicks the air with the item in the main hand. */
  useItem(): Promise<void>;
  /** Drops one item from the main hand, or the whole stack. */
  dropItem(options?: { readonly wholeStack?: boolean }): Promise<void>;
  /**
   * Clicks a slot of the open menu, by its number or by the name of its item, with the left button by default. The
   * player's own inventory follows the menu's slots, and its hotbar comes last.
   */
  clickMenu(slot: number | string, type?: MenuClickType): Promise<void>;
  /** Closes the open menu. */
  closeMenu(): Promise<void>;
  /** Holds the right button with what is in their main hand for so many ticks, as to eat (32) or to draw a bow (20). */
  holdItem(ticks: number): Promise<void>;
  /** Writes on the sign that they have just placed or clicked. */
  writeSign(lines: readonly string[]): Promise<void>;
  /** Presses the button of the death screen. */
  respawn(): Promise<void>;
  /** Opens the game's statistics screen, and resolves to what it shows. */
  openStatistics(): Promise<Partial<Record<GameStatistic, number>>>;
  /** Answers about the resource pack that they were offered last, as their game would. */
  answerResourcePack(status: ResourcePackStatus): Promise<void>;
  /** Changes the language of their game. */
  setLocale(locale: string): Promise<void>;
  /** Disconnects. */
  quit(): Promise<void>;
}

/** No client can send another, so the game would answer it with silence. */
function checkBlockPosition(position: Vec3): void {
  if ([position?.x, position?.y, position?.z].every(Number.isInteger)) return;
  throw new TypeError(`A block's position is { x, y, z } in whole numbers, not ${JSON.stringify(position)}.`);
}

export class ScriptedPlayer implements TestPlayer {
  #sequence = 0;
  readonly #screen: TestScreen;

  constructor(
    readonly player: Player,
    readonly client: MemoryClient,
    private readonly clock: ManualClock,
  ) {
    this.#screen = new TestScreen(client);
  }

  get menu(): ShownMenu | undefined {
    return this.#screen.shown;
  }

  get hud(): ShownHud {
    return readHud(this.client);
  }

  get messages(): string[] {
    const lines = this.client.received('message').filter(({ actionBar }) => !actionBar);
    return lines.map(({ text }) => plainText(text, this.client.settings.locale));
  }

  get kickReason(): string | undefined {
    return this.client.reason && plainText(this.client.reason, this.client.settings.locale);
  }

  async run(command: string): Promise<string[]> {
    const before = this.messages.length;
    await this.act({ type: 'command', line: command.replace(/^\//, '') });
    return this.messages.slice(before);
  }

  async complete(command: string): Promise<string[]> {
    const id = ++this.#sequence;
    await this.act({ type: 'complete', id, text: command.replace(/^\/?/, '/') });
    return [...(this.client.received('completions').find((answer) => answer.id === id)?.matches ?? [])];
  }

  chat(message: string): Promise<void> {
    return this.act({ type: 'chat', message });
  }

  move(position: Vec3, rotation?: Rotation): Promise<void> {
    return this.act({ type: 'move', position, rotation, onGround: true });
  }

  async breakBlock(position: Vec3): Promise<void> {
    checkBlockPosition(position);
    const dig = (stage: 'start' | 'finish'): Action => ({
      type: 'dig',
      stage,
      position,
      face: 'up',
      sequence: ++this.#sequence,
    });
    if (this.player.gameMode === 'creative') return this.act(dig('start'));
    await this.act(dig('start'), dig('finish'));
    // The server answers a finish that comes early only when the time is up.
    const sequence = this.#sequence;
    let read = 0;
    for (let ticks = 0; !this.client.closed && !this.player.dead; ticks++) {
      const news = this.client.updates.slice(read);
      if (news.some((update) => update.type === 'acknowledge' && update.sequence >= sequence)) return;
      if (ticks === LONGEST_DIG) throw new Error(`${this.player.name} is still digging after ${ticks} ticks.`);
      read += news.length;
      await this.clock.tick(1);
    }
  }

  async holdItem(ticks: number): Promise<void> {
    const { rotation } = this.player;
    await this.act({ type: 'useItem', hand: 'main_hand', rotation, sequence: ++this.#sequence });
    if (ticks > 1) await this.clock.tick(ticks - 1);
    await this.act({ type: 'releaseItem' });
  }

  async writeSign(lines: readonly string[]): Promise<void> {
    const editor = this.client.received('signEditor').at(-1);
    if (!editor) throw new Error(`${this.player.name} has been offered no sign to write on.`);
    await this.act({ ...editor, type: 'writeSign', lines: Array.from({ length: 4 }, (_, line) => lines[line] ?? '') });
  }

  respawn(): Promise<void> {
    return this.act({ type: 'respawn' });
  }

  async useBlock(position: Vec3, face: BlockFace = 'up'): Promise<void> {
    checkBlockPosition(position);
    const along = (low: BlockFace, high: BlockFace): number => (face === low ? 0 : face === high ? 1 : 0.5);
    const cursor = { x: along('west', 'east'), y: along('down', 'up'), z: along('north', 'south') };
    return this.act({ type: 'useOnBlock', hand: 'main_hand', position, face, cursor, sequence: ++this.#sequence });
  }

  clickEntity({ id: entityId }: Entity): Promise<void> {
    return this.act({ type: 'clickEntity', entityId, hand: 'main_hand', point: { x: 0, y: 0, z: 0 } });
  }

  attack({ id: entityId }: Entity): Promise<void> {
    return this.act({ type: 'attackEntity', entityId }, { type: 'swing', hand: 'main_hand' });
  }

  useItem(): Promise<void> {
    return this.act({ type: 'useItem', hand: 'main_hand', rotation: this.player.rotation, sequence: ++this.#sequence });
  }

  dropItem({ wholeStack = false } = {}): Promise<void> {
    return this.act({ type: 'drop', wholeStack });
  }

  async clickMenu(slot: number | string, type: MenuClickType = 'left'): Promise<void> {
    await this.act(this.#screen.click(slot, type));
  }

  closeMenu(): Promise<void> {
    return this.act(this.#screen.close());
  }

  async openStatistics(): Promise<Partial<Record<GameStatistic, number>>> {
    await this.act({ type: 'requestStatistics' });
    return Object.fromEntries(this.client.received('statistics').at(-1)?.values ?? []);
  }

  async answerResourcePack(status: ResourcePackStatus): Promise<void> {
    const offer = this.client.received('resourcePack').at(-1);
    if (!offer) throw new Error(`${this.player.name} has been offered no resource pack.`);
    await this.act({ type: 'resourcePackStatus', uuid: offer.uuid, status });
  }

  setLocale(locale: string): Promise<void> {
    this.client.settings = { ...this.client.settings, locale };
    return this.act({ type: 'settings', settings: this.client.settings });
  }

  async quit(): Promise<void> {
    this.client.close();
    await this.clock.tick(1);
  }

  async act(...actions: readonly Action[]): Promise<void> {
    if (this.client.closed) throw new Error(`${this.player.name} is not connected: ${this.kickReason ?? 'they quit'}`);
    for (const action of actions) this.client.act(action);
    await this.clock.tick(1);
  }
}
