import { BlockBreakEvent, BlockPlaceEvent, ItemCraftEvent, ItemConsumeEvent } from '@froglight/api';
import { ItemPickUpEvent } from '@froglight/api';
import type { AchievementOptions, Achievements, Events, ListenerOptions, Messages } from '@froglight/api';

const HAPPENED: ListenerOptions = { priority: 'monitor', ignoreCancelled: true };
const TOOLS = ['pickaxe', 'axe', 'shovel', 'sword'];
const FOODS = ['apple', 'bread', 'carrot', 'cooked_beef', 'sweet_berries'];
const KILOMETRE = 100_000;
const HOUR = 72_000;

/** None that works without statistics follows one that needs them. */
const STARTERS: readonly Omit<AchievementOptions, 'title' | 'description'>[] = [
  { id: 'wood', icon: 'oak_log' },
  { id: 'workbench', parent: 'wood', icon: 'crafting_table' },
  { id: 'tools', parent: 'workbench', icon: 'stone_pickaxe', criteria: TOOLS },
  { id: 'diamond', parent: 'tools', icon: 'diamond', frame: 'goal' },
  { id: 'miner', parent: 'tools', icon: 'iron_pickaxe', frame: 'goal', statistic: 'mined', goal: 1000 },
  { id: 'hunter', parent: 'tools', icon: 'iron_sword', statistic: 'mob_kills', goal: 10 },
  { id: 'builder', parent: 'wood', icon: 'bricks', goal: 1000 },
  { id: 'gourmet', icon: 'bread', frame: 'goal', criteria: FOODS },
  { id: 'hiker', icon: 'leather_boots', statistic: 'distance', goal: 5 * KILOMETRE },
  { id: 'marathon', parent: 'hiker', icon: 'golden_boots', frame: 'challenge', statistic: 'distance', goal: 4_219_500 },
  { id: 'leapfrog', parent: 'hiker', icon: 'ochre_froglight', hidden: true, statistic: 'jump', goal: 5000 },
  { id: 'regular', icon: 'clock', frame: 'goal', statistic: 'play_time', goal: 10 * HOUR },
];

function bare(name: string): string {
  return name.replace(/^minecraft:/, '');
}

/** Defines the first page of achievements, as any plugin would. */
export function addStarterTree(
  achievements: Achievements,
  events: Events,
  messages: Messages,
  hasStatistics: boolean,
): void {
  const texts = (id: string): Pick<AchievementOptions, 'title' | 'description'> => ({
    title: messages.t(`achievements.starter.${id}.title`),
    description: messages.t(`achievements.starter.${id}.description`),
  });
  const possible = STARTERS.filter(({ statistic }) => hasStatistics || statistic === undefined);
  achievements.define({
    ...texts('tree'),
    icon: 'verdant_froglight',
    background: 'block/moss_block',
    achievements: possible.map((starter) => ({ ...starter, ...texts(starter.id) })),
  });

  events.on(
    BlockBreakEvent,
    ({ player, block }) =>
      player.gameMode !== 'creative' && block.name.endsWith('_log') && achievements.grant(player, 'wood'),
    HAPPENED,
  );
  events.on(BlockPlaceEvent, ({ player }) => achievements.advance(player, 'builder'), HAPPENED);
  events.on(
    ItemCraftEvent,
    ({ player, item }) => {
      if (bare(item.type) === 'crafting_table') return achievements.grant(player, 'workbench');
      const tool = TOOLS.find((name) => item.type.endsWith(`_${name}`));
      return tool && achievements.grant(player, 'tools', tool);
    },
    HAPPENED,
  );
  events.on(
    ItemPickUpEvent,
    ({ player, item }) => bare(item.type) === 'diamond' && achievements.grant(player, 'diamond'),
    HAPPENED,
  );
  events.on(
    ItemConsumeEvent,
    ({ player, item }) => FOODS.includes(bare(item.type)) && achievements.grant(player, 'gourmet', bare(item.type)),
    HAPPENED,
  );
}
