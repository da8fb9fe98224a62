// Replays what a client was sent. Where the game would disconnect over an update, this throws.
import type { Text } from '@froglight/api';
import { plainText } from '@froglight/api/host';
import type { Update, UpdateOf } from '../client/updates.js';
import type { AdvancementNode, TeamLook } from '../client/updates/hud.js';
import { ACTION_BAR_TICKS } from '../hud/parts/action-bar-part.js';
import { withNamespace } from '../protocol/wire/identifier.js';
import type { MemoryClient } from './memory-client.js';
import type { ShownAdvancement, ShownBossBar, ShownHud, ShownSidebar, ShownTeam } from './shown-hud.js';

type Read = (text: Text) => string;

export function readHud(client: MemoryClient): ShownHud {
  const read: Read = (text) => plainText(text, client.settings.locale);
  const readIfAny = (text: Text | undefined): string | undefined => (text && read(text)) || undefined;
  // Being configured again empties the screen, and ends with a join.
  const start = Math.max(
    client.updates.findLastIndex(({ type }) => type === 'join'),
    0,
  );
  const updates = client.updates.slice(start);
  const last = (matches: (update: Update) => boolean): { update: Update | undefined; age: number } => {
    const update = updates.findLast(matches);
    return { update, age: update ? client.ticks - client.arrivals.get(update)! : Infinity };
  };

  const { update: sent, age } = last(({ type }) => type === 'title' || type === 'clearTitle');
  const title = sent?.type === 'title' && age <= sent.fadeIn + sent.stay + sent.fadeOut ? sent : undefined;
  const line = last((update) => update.type === 'message' && Boolean(update.actionBar));
  const tabText = updates.findLast((update) => update.type === 'tabText');
  return {
    title: title && read(title.title),
    subtitle: readIfAny(title?.subtitle),
    actionBar:
      line.update?.type === 'message' && line.age <= ACTION_BAR_TICKS ? readIfAny(line.update.text) : undefined,
    bossBars: bossBarsOf(updates, read),
    sidebar: sidebarOf(updates, read),
    tabHeader: readIfAny(tabText?.header),
    tabFooter: readIfAny(tabText?.footer),
    teams: teamsOf(updates, read),
    advancements: advancementsOf(updates, read),
    resourcePacks: packsOf(client.updates),
    book: client.received('book').at(-1)?.pages.map(read),
    titles: client.received('title').map((update) => read(update.title)),
    toasts: client.received('toast').map((update) => read(update.title)),
    sounds: client.updates.flatMap((update) =>
      update.type === 'sound' || update.type === 'entitySound' ? [withNamespace(update.sound)] : [],
    ),
    particles: client.received('particles').map(({ particle }) => withNamespace(particle)),
  };
}

function expect(holds: boolean, update: Update): void {
  if (!holds) throw new Error(`The game would refuse this "${update.type}" update: it does not fit the ones before.`);
}

function bossBarsOf(updates: readonly Update[], read: Read): ShownBossBar[] {
  const bars = new Map<string, UpdateOf<'bossBar'>['look']>();
  for (const update of updates) {
    if (update.type !== 'bossBar') continue;
    expect(bars.has(update.uuid) !== (update.change === 'add'), update);
    if (update.change === 'remove') bars.delete(update.uuid);
    else bars.set(update.uuid, update.look);
  }
  return [...bars.values()].map(({ title, progress, color }) => ({ title: read(title), progress, color }));
}

function sidebarOf(updates: readonly Update[], read: Read): ShownSidebar | undefined {
  let sidebar: { title: Text; rows: (Text | undefined)[] } | undefined;
  for (const update of updates) {
    if (update.type === 'sidebar') {
      expect((sidebar === undefined) === (update.change === 'add'), update);
      sidebar = { title: update.title, rows: sidebar?.rows ?? [] };
    } else if (update.type === 'sidebarRow') {
      expect(sidebar !== undefined, update);
      sidebar!.rows[update.row] = update.text;
    } else if (update.type === 'sidebarRemove') {
      sidebar = undefined;
    }
  }
  return sidebar && { title: read(sidebar.title), lines: sidebar.rows.flatMap((row) => (row ? [read(row)] : [])) };
}

function teamsOf(updates: readonly Update[], read: Read): ShownTeam[] {
  const looks = new Map<string, TeamLook>();
  const teamOf = new Map<string, string>();
  for (const update of updates) {
    if (update.type === 'team') {
      expect(looks.has(update.id) !== (update.change === 'add'), update);
      looks.set(update.id, update.look);
    } else if (update.type === 'teamRemove') {
      looks.delete(update.id);
    } else if (update.type === 'teamJoin' || update.type === 'teamLeave') {
      for (const member of update.members) {
        expect(update.type === 'teamJoin' ? looks.has(update.id) : teamOf.get(member) === update.id, update);
        teamOf.delete(member);
        if (update.type === 'teamJoin') teamOf.set(member, update.id);
      }
    }
  }
  return [...looks].map(([id, { color, prefix, suffix }]) => ({
    name: id.split(' ')[0],
    color,
    prefix: read(prefix),
    suffix: read(suffix),
    members: [...teamOf.keys()].filter((member) => teamOf.get(member) === id),
  }));
}

function advancementsOf(updates: readonly Update[], read: Read): ShownAdvancement[] {
  const tabs = new Map<string, readonly AdvancementNode[]>();
  const done = new Map<string, number>();
  for (const update of updates) {
    if (update.type === 'advancements') tabs.set(update.nodes[0].id, update.nodes);
    if (update.type === 'advancementRemove') tabs.delete(update.id);
    if (update.type === 'advancementProgress') for (const [id, steps] of update.steps) done.set(id, steps);
  }
  return [...tabs.values()].flatMap(([root, ...nodes]) =>
    nodes.map(({ id, title, description, steps }) => ({
      tab: read(root.title),
      title: read(title),
      description: read(description),
      done: done.get(id) ?? 0,
      steps,
    })),
  );
}

function packsOf(updates: readonly Update[]): string[] {
  const urls = new Map<string, string>();
  for (const update of updates) {
    if (update.type === 'resourcePack') urls.set(update.uuid, update.url);
    if (update.type === 'resourcePackRemove') urls.delete(update.uuid);
  }
  return [...urls.values()];
}
