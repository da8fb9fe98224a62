import { Component } from '../../core/component.js';
import { PlayerData } from '../data/player-data.js';
import { checkedTag } from '../parts/tags.js';
import { checkExperience } from './experience.js';

/** Keeps a player's tags and level between visits. */
@Component()
export class SavedMarks {
  constructor(data: PlayerData) {
    data.addField({
      name: 'tags',
      write: (player) => player.tags,
      read(stored) {
        if (!Array.isArray(stored)) throw new TypeError('Its tags are not a list.');
        const tags = stored.map(checkedTag);
        return (player) => tags.forEach((tag) => player.addTag(tag));
      },
    });
    data.addField({
      name: 'experience',
      write: ({ experience: { level, progress } }) => ({ level, progress }),
      read(stored) {
        const { level, progress } = (stored ?? {}) as { level: number; progress: number };
        checkExperience(level, progress);
        return (player) => player.experience.set(level, progress);
      },
    });
  }
}
