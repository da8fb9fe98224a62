import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Settings } from '../core/settings.js';
import { Ticker } from '../scheduler/ticker.js';
import { Saves } from './saves.js';
import { worldServerSettings } from './world-settings.js';
import { Worlds } from './worlds.js';

/** Saves in the background. It stops ahead of the plugins, while the chunk storage that they provide is still there. */
@Component()
export class Autosave implements Feature {
  #running = false;
  #saving: Promise<unknown> | undefined;

  constructor(
    settings: Settings,
    ticker: Ticker,
    saves: Saves,
    private readonly worlds: Worlds,
  ) {
    const interval = settings.get(worldServerSettings).saveInterval * 20;
    ticker.on('worlds', () => {
      if (!this.#running || ticker.current % interval !== 0) return;
      this.#saving ??= saves.saveAll().finally(() => (this.#saving = undefined));
    });
  }

  start(): void {
    this.#running = true;
  }

  async stop(): Promise<void> {
    this.#running = false;
    await this.#saving;
    // Listeners of ChunkSaveEvent are still there too. What fails is tried again, and reported, when the worlds stop.
    const stored = this.worlds.all.filter(({ storage }) => storage !== 'memory');
    await Promise.allSettled(stored.map((world) => world.save()));
  }
}
