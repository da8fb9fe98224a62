import type { NamedColor, NameTagRule } from '@froglight/api';
import { NAMED_COLORS } from '@froglight/api/host';
import type { HudUpdate, TeamLook } from '../../client/updates/hud.js';
import { checkedIdentifier } from '../wire/identifier.js';
import type { Encoders, PacketOutput } from './packet-output.js';
import { progressScreenEncoders } from './progress-screens.js';
import { slotOf } from './slot.js';

const BAR_CHANGES = ['add', 'remove', 'progress', 'title', 'style', 'effects'];
const BAR_COLORS = ['pink', 'blue', 'red', 'green', 'yellow', 'purple', 'white'];
const BAR_SEGMENTS = [1, 6, 10, 12, 20];

/** The one objective that a client is ever given. */
const OBJECTIVE = 'froglight';
const SIDEBAR_POSITION = 1;
const BLANK_NUMBERS = 0;

const TEAM_MODES = ['add', 'remove', 'change', 'join', 'leave'] as const;
const TEAM_COLORS = Object.keys(NAMED_COLORS) as NamedColor[];
const NO_TEAM_COLOR = 21;
/** The game's names of the rules, in the order of their ids. */
const NAME_TAG_RULES: Readonly<Record<NameTagRule, string>> = {
  everybody: 'always',
  nobody: 'never',
  own_team: 'hide_for_other_teams',
  other_teams: 'hide_for_own_team',
};

const OFF_HAND_SLOT = 40;
const STOP_BY_NAME = 2;

function ruleOf(rule: NameTagRule, protocol: number): string | number {
  if (protocol >= 771) return NAME_TAG_RULES[rule];
  if (protocol === 770) return Object.keys(NAME_TAG_RULES).indexOf(rule);
  return NAME_TAG_RULES[rule].replaceAll(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

function sendTeam(id: string, mode: (typeof TEAM_MODES)[number], fields: object, out: PacketOutput): void {
  out.send('teams', { team: id, mode: out.protocol >= 771 ? mode : TEAM_MODES.indexOf(mode), ...fields });
}

function teamFields(look: TeamLook, out: PacketOutput): object {
  return {
    name: { text: '' },
    friendlyFire: (look.friendlyFire ? 1 : 0) | (look.seeInvisible ? 2 : 0),
    flags: { friendly_fire: look.friendlyFire, see_friendly_invisible: look.seeInvisible },
    nameTagVisibility: ruleOf(look.nameTags, out.protocol),
    // The first two rules of collision have the same names and ids.
    collisionRule: ruleOf(look.collides ? 'everybody' : 'nobody', out.protocol),
    formatting: look.color ? TEAM_COLORS.indexOf(look.color) : NO_TEAM_COLOR,
    prefix: out.text(look.prefix),
    suffix: out.text(look.suffix),
    players: [],
  };
}

export const hudEncoders: Encoders<HudUpdate> = {
  ...progressScreenEncoders,

  title({ title, subtitle, fadeIn, stay, fadeOut }, out) {
    out.send('set_title_time', { fadeIn, stay, fadeOut });
    out.send('set_title_subtitle', { text: out.text(subtitle) });
    out.send('set_title_text', { text: out.text(title) });
  },
  clearTitle: (_, out) => out.send('clear_titles', { reset: true }),

  bossBar({ uuid, change, look }, out) {
    out.send('boss_bar', {
      entityUUID: uuid,
      action: BAR_CHANGES.indexOf(change),
      title: change === 'add' || change === 'title' ? out.text(look.title) : undefined,
      health: look.progress,
      color: BAR_COLORS.indexOf(look.color),
      dividers: BAR_SEGMENTS.indexOf(look.segments),
      flags: (look.darkenSky ? 1 : 0) | (look.music ? 2 : 0) | (look.fog ? 4 : 0),
    });
  },

  sidebar({ change, title }, out) {
    out.send('scoreboard_objective', {
      name: OBJECTIVE,
      action: change === 'add' ? 0 : 2,
      displayText: out.text(title),
      type: 0,
      number_format: BLANK_NUMBERS,
    });
    if (change === 'add') out.send('scoreboard_display_objective', { position: SIDEBAR_POSITION, name: OBJECTIVE });
  },
  sidebarRemove: (_, out) => out.send('scoreboard_objective', { name: OBJECTIVE, action: 1 }),
  sidebarRow({ row, text }, out) {
    // No player has such a name, so no team's prefix is put before the row.
    const holder = `row ${row}`;
    if (!text) return out.send('reset_score', { entity_name: holder, objective_name: OBJECTIVE });
    out.send('scoreboard_score', {
      itemName: holder,
      scoreName: OBJECTIVE,
      value: 15 - row,
      display_name: out.text(text),
    });
  },

  tabText: ({ header, footer }, out) =>
    out.send('playerlist_header', { header: out.text(header), footer: out.text(footer) }),

  team: ({ change, id, look }, out) => sendTeam(id, change === 'add' ? 'add' : 'change', teamFields(look, out), out),
  teamJoin: ({ id, members }, out) => sendTeam(id, 'join', { players: members }, out),
  teamLeave: ({ id, members }, out) => sendTeam(id, 'leave', { players: members }, out),
  teamRemove: ({ id }, out) => sendTeam(id, 'remove', {}, out),

  book({ pages, offHand }, out) {
    const written = pages.map((page) => ({ content: out.text(page) }));
    const content = { rawTitle: '', author: '', generation: 0, pages: written, resolved: true };
    const book = {
      itemCount: 1,
      itemId: out.itemId('written_book'),
      addedComponentCount: 1,
      removedComponentCount: 0,
      components: [{ type: 'written_book_content', data: content }],
      removeComponents: [],
    };
    out.send('set_player_inventory', { slotId: OFF_HAND_SLOT, contents: book });
    out.send('open_book', { hand: out.protocol >= 775 ? 'off_hand' : 1 });
    out.send('set_player_inventory', { slotId: OFF_HAND_SLOT, contents: slotOf(offHand, out) });
  },

  entitySound({ sound, category, entityId, volume, pitch }, out) {
    out.send('entity_sound_effect', {
      sound: { data: { soundName: checkedIdentifier(sound, "A sound's name") } },
      soundCategory: category,
      entityId,
      volume,
      pitch,
      seed: Math.floor(Math.random() * 2 ** 31),
    });
  },
  stopSound({ sound }, out) {
    if (sound === undefined) out.send('stop_sound', { flags: 0 });
    else out.send('stop_sound', { flags: STOP_BY_NAME, sound: checkedIdentifier(sound, "A sound's name") });
  },

  resourcePack({ uuid, url, hash, required, prompt }, out) {
    out.send('add_resource_pack', { uuid, url, hash, forced: required, promptMessage: prompt && out.text(prompt) });
  },
  resourcePackRemove: ({ uuid }, out) => out.send('remove_resource_pack', { uuid }),
};
