import { setting } from '@froglight/api';
import { defineSection } from '../core/settings.js';

export const entitySettings = defineSection('entities', {
  viewRange: setting.integer(96, {
    min: 32,
    max: 512,
    doc: 'About how far away players see entities and each other, in blocks. The view distance limits it too.',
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
