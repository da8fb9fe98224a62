import { setting } from '@froglight/api';
import type { Difficulty, GameMode } from '@froglight/api';
import { defineSection } from '../core/settings.js';

export const GAME_MODES: readonly GameMode[] = ['survival', 'creative', 'adventure', 'spectator'];
export const DIFFICULTIES: readonly Difficulty[] = ['peaceful', 'easy', 'normal', 'hard'];

export const worldServerSettings = defineSection('server', {
  defaultWorld: setting.string('world', {
    doc: 'The world that new players arrive in. It is created if it is missing.',
  }),
  saveInterval: setting.integer(60, {
    min: 1,
    max: 86_400,
    doc: 'Seconds between background saves of worlds and player data: the most that a crash can lose.',
  }),
  generatorTimeout: setting.integer(10, {
    min: 1,
    max: 600,
    doc: "Seconds that a plugin's generator or populator may take for one chunk on a worker thread.",
  }),
  terrainBudget: setting.integer(25, {
    min: 1,
    max: 45,
    doc: "Milliseconds of each tick that plugins' generators and large fills may take.",
  }),
});

const oneWorld = setting.section({
  generator: setting.optional(
    setting.string('overworld', {
      doc: "Makes the chunks that do not exist yet: a built-in generator or a plugin's. With this set, a missing world is created.",
    }),
  ),
  generatorSettings: setting.table(setting.number(0), {
    doc: 'Numbers for the generator, such as sea-level or size for overworld. A world keeps those that it began with.',
  }),
  seed: setting.optional(
    setting.string('12345', { doc: 'A number or any text. A world keeps the seed it was made with.' }),
  ),
  gamemode: setting.optional(setting.choice('survival', GAME_MODES, { doc: 'The game mode that players get here.' })),
  readOnly: setting.optional(setting.boolean(false, { doc: 'Players cannot build, and its files are never written.' })),
  pvp: setting.optional(setting.boolean(true, { doc: 'Whether players can hurt each other.' })),
  difficulty: setting.optional(setting.choice('normal', DIFFICULTIES, { doc: 'How hard it is.' })),
  daylightCycle: setting.optional(setting.boolean(true, { doc: 'Whether the time of day advances.' })),
  weatherCycle: setting.optional(setting.boolean(true, { doc: 'Whether rain comes and goes by itself.' })),
  seasonCycle: setting.optional(
    setting.boolean(true, { doc: 'Whether the seasons advance. In imported maps they do not, unless this is set.' }),
  ),
  nature: setting.optional(
    setting.boolean(true, {
      doc: 'Whether things flow, fall and grow. In imported maps they do not, unless this is set.',
    }),
  ),
  spawning: setting.optional(
    setting.boolean(true, {
      doc: 'Whether mobs appear. In imported, flat and void worlds they do not, unless this is set.',
    }),
  ),
});

export const perWorldSettings = defineSection('', {
  worlds: setting.table(oneWorld, { doc: 'Settings of single worlds, by name. They win over what a world remembers.' }),
});
