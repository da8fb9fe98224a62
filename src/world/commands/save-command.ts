import { arg, Commands, Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { Saves } from '../saves.js';
import { CommandSupport } from './command-support.js';

/** `/save-all`. It always does what the game's `flush` asks for. */
@Component()
export class SaveCommand implements Feature {
  constructor(
    private readonly commands: CommandSupport,
    private readonly services: Services,
    private readonly saves: Saves,
    private readonly log: Logger,
  ) {}

  prepare(): void {
    this.commands.register(
      'save-all',
      'save-all.about',
      [arg.choice('flush', ['flush']).optional()],
      async (sender) => {
        const failed = await this.saves.saveAll();
        if (failed.length > 0) throw this.commands.error('save-all.failed', { parts: failed.join(', ') });
        // Scripts wait for this word, so it is logged in English whoever asked.
        this.log.info('Saved the game');
        if (sender !== this.services.get(Commands).console) this.commands.tell(sender, 'save-all.done');
      },
    );
  }
}
