import { arg } from '@froglight/api';
import type { CommandSender, World } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Workers } from '../core/workers.js';
import { Ticker } from '../scheduler/ticker.js';
import { CommandSupport } from '../world/commands/command-support.js';
import { Worlds } from '../world/worlds.js';
import { Pregeneration } from './pregeneration.js';

const TICKS_PER_REPORT = 100;

/** `/world pregenerate`. */
@Component()
export class PregenerateCommand implements Feature {
  readonly #running = new Map<World, Pregeneration>();

  constructor(
    private readonly commands: CommandSupport,
    private readonly worlds: Worlds,
    private readonly workers: Workers,
    private readonly ticker: Ticker,
  ) {}

  prepare(): void {
    const { commands } = this;
    const [world, radius] = [arg.world('world'), arg.integer('radius', { min: 0, max: 1000 })];
    commands.register('world pregenerate', 'pregenerate.about', [world, radius], (sender, target, chunks) =>
      this.#begin(sender, target, chunks),
    );
    commands.register(
      'world pregenerate',
      'pregenerate.about-stop',
      [world, arg.choice('stop', ['stop'])],
      (_, target) => {
        const run = this.#running.get(target);
        if (!run) throw commands.error('pregenerate.not-running', { world: target.name });
        run.stopped = true;
      },
    );
  }

  stop(): void {
    for (const run of this.#running.values()) run.stopped = true;
  }

  /** Returns at once, so that the console and RCON stay free. */
  #begin(sender: CommandSender, world: World, radius: number): void {
    const { commands, ticker } = this;
    const named = { world: world.name };
    if (this.#running.has(world)) throw commands.error('pregenerate.running', named);
    if (world.storage === 'memory' || world.gameplay.readOnly) throw commands.error('pregenerate.not-stored', named);
    const run = new Pregeneration(this.worlds.of(world), radius);
    const tell = (key: string, more: Record<string, string> = {}): void => {
      const counts = { done: String(run.done), total: String(run.total), made: String(run.made) };
      commands.tell(sender, key, { ...named, ...counts, ...more });
    };
    let reported = ticker.current;
    const report = (): void => {
      if (ticker.current - reported < TICKS_PER_REPORT) return;
      reported = ticker.current;
      tell('pregenerate.progress', { percent: String(Math.floor((100 * run.done) / run.total)) });
    };
    this.#running.set(world, run);
    tell('pregenerate.started');
    void run
      .run(this.workers.computeThreads * 3, report)
      .then(
        () => tell(run.stopped ? 'pregenerate.stopped' : 'pregenerate.finished'),
        (error: Error) => tell('pregenerate.failed', { reason: error.message }),
      )
      .finally(() => this.#running.delete(world));
  }
}
