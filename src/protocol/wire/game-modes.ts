import type { GameMode } from '@froglight/api';

/** By id. */
export const GAME_MODES: readonly GameMode[] = ['survival', 'creative', 'adventure', 'spectator'];
