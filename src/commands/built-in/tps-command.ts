import { getHeapStatistics } from 'node:v8';
import { Commands, Server } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';

const SPANS_IN_SECONDS = [5, 60, 300];

function megabytes(bytes: number): string {
  return (bytes / 2 ** 20).toFixed(0);
}

/** `/tps`. */
@Component()
export class TpsCommand implements Feature {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const options = { permission: 'froglight.command.tps', descriptionKey: 'tps.about' };
    this.services.get(Commands).register('tps', options, (sender) => this.#report(sender));
  }

  #report(sender: CommandSender): void {
    for (const seconds of SPANS_IN_SECONDS) {
      const { ticksPerSecond, mean, p99, max } = this.services.get(Server).tickStats(seconds);
      const times = { mean: mean.toFixed(2), p99: p99.toFixed(2), max: max.toFixed(2) };
      sender.sendMessage(this.messages.t('tps.ticks', { seconds, rate: ticksPerSecond.toFixed(1), ...times }));
    }
    const { used_heap_size: heap, heap_size_limit: limit } = getHeapStatistics();
    const memory = { total: megabytes(process.memoryUsage.rss()), heap: megabytes(heap), limit: megabytes(limit) };
    sender.sendMessage(this.messages.t('tps.memory', memory));
  }
}
