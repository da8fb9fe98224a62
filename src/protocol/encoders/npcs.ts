// Clients from before the mannequin are shown a player, which needs an entry in their list of players for its skin.
// A player's name tag is its account's name, so that is made invisible, and the prefix of a team stands in for it.
import { text } from '@froglight/api';
import type { Text } from '@froglight/api';
import type { NpcLook } from '../../client/updates/entities.js';
import type { PacketOutput } from './packet-output.js';

const TEAM_MODES = ['add', 'remove', 'change'] as const;
const NO_COLOUR = 21;

export function lacksMannequins(out: PacketOutput): boolean {
  return out.protocol < 773;
}

/** Eight colour codes, which fill the 16 characters that a name may have. */
function blankName(entityId: number): string {
  return entityId.toString(16).padStart(8, '0').replace(/./g, '§$&');
}

export function sendNpcTeam(
  mode: (typeof TEAM_MODES)[number],
  entityId: number,
  name: Text | undefined,
  out: PacketOutput,
): void {
  const rule = (always: boolean): string | number => {
    if (out.protocol === 770) return always ? 0 : 1;
    return always ? 'always' : 'never';
  };
  const blank = out.text(text(''));
  out.send('teams', {
    team: `froglight:npc-${entityId}`,
    mode: out.protocol >= 771 ? mode : TEAM_MODES.indexOf(mode),
    name: blank,
    friendlyFire: 0,
    flags: {},
    nameTagVisibility: rule(name !== undefined),
    collisionRule: rule(true),
    formatting: NO_COLOUR,
    prefix: name ? out.text(name) : blank,
    suffix: blank,
    players: [blankName(entityId)],
  });
}

/** Must come before the entity is spawned. */
export function introduceNpc(entityId: number, uuid: string, look: NpcLook | undefined, out: PacketOutput): void {
  const player = { name: blankName(entityId), properties: look?.skin ? [{ name: 'textures', ...look.skin }] : [] };
  out.send('player_info', { action: { add_player: true }, data: [{ uuid, player }] });
  sendNpcTeam('add', entityId, look?.name, out);
}
