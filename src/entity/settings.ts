import { setting } from '@froglight/api';
import { defineSection } from '../core/settings.js';

export const entitySettings = defineSection('entities', {
  viewRange: setting.integer(96, {
    min: 32,
    max: 512,
    doc: 'About how far away players see entities and each other, in blocks. The view distance limits it too.',
  }),
  maxPerWorld: setting.integer(20_000, {
    min: 1,
    max: 1_000_000,
    doc: 'The most entities that can be spawned in one world, players and dropped items aside.',
  }),
  maxItemsPerChunk: setting.integer(512, {
    min: 1,
    max: 100_000,
    doc: 'The most dropped stacks in one chunk. When another is dropped there, the oldest goes.',
  }),
  itemLifetime: setting.integer(300, { min: 1, max: 31_536_000, doc: 'How long a dropped item lasts, in seconds.' }),
  projectileLifetime: setting.integer(60, {
    min: 1,
    max: 86_400,
    doc: 'How long an arrow or another projectile lasts, in seconds.',
  }),
  pathBudget: setting.integer(2000, {
    min: 10,
    max: 1_000_000,
    doc: 'How many places all pathfinding together looks at in one tick. Beyond that, entities wait for their paths.',
  }),
});

export const playerSettings = defineSection('players', {
  checkMovement: setting.boolean(true, {
    doc: 'Undo impossible moves: too fast, flying without leave, or through a wall.',
  }),
});

export const chatSettings = defineSection('chat', {
  format: setting.string('\\<{player}> {message}', {
    doc: 'A line of chat, in markup, with {player}, {world} and {message}.',
    pattern: /.*\{message\}.*/s,
    expected: 'a format with {message} in it',
  }),
  joinMessage: setting.optional(
    setting.string('<yellow>{player} joined the game', {
      doc: 'In markup, with {player} and {world}. Empty for no message. Left out, everybody reads it in their language.',
    }),
  ),
  quitMessage: setting.optional(setting.string('<yellow>{player} left the game', { doc: 'Like join-message.' })),
});
