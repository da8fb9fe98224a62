import { text } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import type { AdvancementLook } from '../../client/updates/hud.js';
import { statisticId } from '../tables/statistic-ids.js';
import type { Encoders, PacketOutput } from './packet-output.js';
import { slotOf } from './slot.js';

type ProgressScreenUpdate = UpdateOf<
  'advancements' | 'advancementRemove' | 'advancementProgress' | 'toast' | 'statistics'
>;

const FRAMES = ['task', 'challenge', 'goal'];
/** It has no icon, so that the toast under it makes no tab. */
const TOAST_ROOT = 'froglight:toast';
const MAX_INT = 2 ** 31 - 1;

function stepNames(count: number): string[] {
  return Array.from({ length: count }, (_, step) => String(step));
}

function displayOf(look: AdvancementLook, showsToast: boolean, out: PacketOutput): object {
  const { background } = look;
  return {
    title: out.text(look.title),
    description: out.text(look.description),
    icon: slotOf(look.icon, out),
    frameType: FRAMES.indexOf(look.frame),
    flags: { unused: 0, hidden: 0, show_toast: showsToast ? 1 : 0, has_background_texture: background ? 1 : 0 },
    backgroundTexture: out.protocol >= 770 ? background : background?.replace(/:(.*)/, ':textures/$1.png'),
    xCord: look.x,
    yCord: look.y,
  };
}

function definitionOf(id: string, parentId: string | undefined, steps: number, displayData?: object): object {
  const requirements = stepNames(steps).map((step) => [step]);
  return { key: id, value: { parentId, displayData, requirements, sendsTelemtryData: false } };
}

/** The game needs a time for each step that is done, and never shows it. */
function progressOf(id: string, steps: number): object {
  return { key: id, value: stepNames(steps).map((step) => ({ criterionIdentifier: step, criterionProgress: 1 })) };
}

function sendAdvancements(fields: object, out: PacketOutput): void {
  const nothing = { advancementMapping: [], identifiers: [], progressMapping: [] };
  out.send('advancements', { reset: false, showAdvancements: true, ...nothing, ...fields });
}

/** The advancements and statistics screens. */
export const progressScreenEncoders: Encoders<ProgressScreenUpdate> = {
  advancements({ nodes }, out) {
    const definitions = nodes.map((node) =>
      definitionOf(node.id, node.parent, node.steps, displayOf(node, false, out)),
    );
    sendAdvancements({ advancementMapping: definitions }, out);
  },
  advancementRemove: ({ id }, out) => sendAdvancements({ identifiers: [id] }, out),
  advancementProgress({ steps }, out) {
    sendAdvancements({ progressMapping: [...steps].map(([id, done]) => progressOf(id, done)) }, out);
  },

  // A toast is an advancement of its own. Those of a tab show none, or 1.21.4 would repeat them all at each join.
  toast({ title, icon, frame }, out) {
    const id = `${TOAST_ROOT}/shown`;
    const display = displayOf({ title, description: text(''), icon, frame, x: 0, y: 0 }, true, out);
    const definitions = [definitionOf(TOAST_ROOT, undefined, 1), definitionOf(id, TOAST_ROOT, 1, display)];
    sendAdvancements({ advancementMapping: definitions, progressMapping: [progressOf(id, 1)] }, out);
    sendAdvancements({ identifiers: [TOAST_ROOT] }, out);
  },

  statistics({ values }, out) {
    const entries = [...values].flatMap(([name, value]) => {
      const id = statisticId(name, out.protocol, out.tables);
      return id ? [{ ...id, value: Math.min(value, MAX_INT) }] : [];
    });
    out.send('statistics', { entries });
  },
};
