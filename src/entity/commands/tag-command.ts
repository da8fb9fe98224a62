import { arg, CommandError, Commands } from '@froglight/api';
import type { CommandSender, Entity } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { isTag } from '../parts/tags.js';

/** `/tag`, which marks entities for selectors. */
@Component()
export class TagCommand implements Feature {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const common = { permission: 'froglight.command.tag', descriptionKey: 'tag.about' };
    const targets = arg.entities('targets');
    commands.register(
      'tag',
      { ...common, args: [targets, arg.choice('action', ['add', 'remove']), arg.word('name')] },
      (sender, entities, action, tag) => this.#change(sender, entities, action, tag),
    );
    commands.register('tag', { ...common, args: [targets, arg.choice('list', ['list'])] }, (sender, entities) => {
      const tags = [...new Set(entities.flatMap((entity) => entity.tags))].sort().join(', ');
      sender.sendMessage(this.messages.t(tags ? 'tag.list' : 'tag.none', { tags }));
    });
  }

  #change(sender: CommandSender, entities: readonly Entity[], action: 'add' | 'remove', tag: string): void {
    if (!isTag(tag)) throw new CommandError(this.messages.t('tag.wrong-name'));
    const changed = entities.filter((entity) => (action === 'add' ? entity.addTag(tag) : entity.removeTag(tag)));
    if (changed.length === 0) throw new CommandError(this.messages.t('tag.unchanged', { tag }));
    const key = action === 'add' ? 'tag.added' : 'tag.removed';
    sender.sendMessage(this.messages.t(key, { tag, number: changed.length }));
  }
}
