import type { AdvancementFrame, BossBarOptions, GameStatistic, ItemStack, NamedColor } from '@froglight/api';
import type { SoundCategory, NameTagRule, Text } from '@froglight/api';

export interface BossBarLook extends Required<BossBarOptions> {
  readonly title: Text;
}

export interface TeamLook {
  readonly color: NamedColor | undefined;
  readonly prefix: Text;
  readonly suffix: Text;
  readonly friendlyFire: boolean;
  readonly seeInvisible: boolean;
  readonly nameTags: NameTagRule;
  readonly collides: boolean;
}

export interface AdvancementLook {
  readonly title: Text;
  readonly description: Text;
  readonly icon: ItemStack;
  readonly frame: AdvancementFrame;
  /** For the first of a tab: a texture such as `minecraft:block/stone`. */
  readonly background?: string;
  /** In icons, from the top left. */
  readonly x: number;
  readonly y: number;
}

export interface AdvancementNode extends AdvancementLook {
  /** An identifier. */
  readonly id: string;
  readonly parent: string | undefined;
  readonly steps: number;
}

/** The game disconnects over a change to a boss bar that it lacks, a second sidebar, or a wrong `teamLeave`. */
export type HudUpdate =
  | {
      readonly type: 'title';
      readonly title: Text;
      readonly subtitle: Text;
      readonly fadeIn: number;
      readonly stay: number;
      readonly fadeOut: number;
    }
  | { readonly type: 'clearTitle' }
  | {
      readonly type: 'bossBar';
      readonly uuid: string;
      readonly change: 'add' | 'remove' | 'progress' | 'title' | 'style' | 'effects';
      readonly look: BossBarLook;
    }
  | { readonly type: 'sidebar'; readonly change: 'add' | 'title'; readonly title: Text }
  | { readonly type: 'sidebarRemove' }
  /** Row 0 is the top one. Without text, the row is removed. */
  | { readonly type: 'sidebarRow'; readonly row: number; readonly text: Text | undefined }
  | { readonly type: 'tabText'; readonly header: Text; readonly footer: Text }
  | { readonly type: 'team'; readonly change: 'add' | 'look'; readonly id: string; readonly look: TeamLook }
  /** Members are the names of players and the UUIDs of other entities. Joining one team leaves any other. */
  | { readonly type: 'teamJoin' | 'teamLeave'; readonly id: string; readonly members: readonly string[] }
  | { readonly type: 'teamRemove'; readonly id: string }
  /** The game opens only a book that it holds, so one is put in the off hand, and then `offHand` again. */
  | { readonly type: 'book'; readonly pages: readonly Text[]; readonly offHand: ItemStack | undefined }
  | {
      readonly type: 'entitySound';
      readonly sound: string;
      readonly category: SoundCategory;
      readonly entityId: number;
      readonly volume: number;
      readonly pitch: number;
    }
  | { readonly type: 'stopSound'; readonly sound: string | undefined }
  | {
      readonly type: 'resourcePack';
      readonly uuid: string;
      readonly url: string;
      readonly hash: string;
      readonly required: boolean;
      readonly prompt: Text | undefined;
    }
  | { readonly type: 'resourcePackRemove'; readonly uuid: string }
  /** Parents come first. */
  | { readonly type: 'advancements'; readonly nodes: readonly AdvancementNode[] }
  /** Also removes all that follows it. */
  | { readonly type: 'advancementRemove'; readonly id: string }
  /** The steps done, by id. */
  | { readonly type: 'advancementProgress'; readonly steps: ReadonlyMap<string, number> }
  | { readonly type: 'toast'; readonly title: Text; readonly icon: ItemStack; readonly frame: AdvancementFrame }
  | { readonly type: 'statistics'; readonly values: ReadonlyMap<GameStatistic, number> };
