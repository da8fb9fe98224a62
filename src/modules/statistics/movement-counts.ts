import { Every, Odometers, Scheduler, Service } from '@froglight/api';
import type { OdometerReading, Player, StatisticName } from '@froglight/api';
import { Ledger } from './ledger.js';

const DISTANCES: readonly (readonly [keyof OdometerReading, StatisticName])[] = [
  ['walked', 'walk_one_cm'],
  ['sprinted', 'sprint_one_cm'],
  ['crouched', 'crouch_one_cm'],
  ['flown', 'fly_one_cm'],
];
const PERIOD = 10;
/** Players take turns, so that each is read every five seconds and no tick reads them all. */
const TURNS = 10;

interface Mark {
  readonly turn: number;
  reading: OdometerReading;
  tick: number;
}

/** Distances, jumps and play time, taken now and then from the server's running totals. */
@Service()
export class MovementCounts {
  readonly #marks = new Map<Player, Mark>();
  #arrivals = 0;
  #turn = 0;

  constructor(
    private readonly odometers: Odometers,
    private readonly scheduler: Scheduler,
    private readonly ledger: Ledger,
  ) {
    odometers.start();
  }

  arrive(player: Player): void {
    const turn = this.#arrivals++ % TURNS;
    this.#marks.set(player, { turn, reading: this.odometers.read(player), tick: this.scheduler.currentTick });
  }

  leave(player: Player): void {
    this.gather(player);
    this.#marks.delete(player);
  }

  @Every(PERIOD)
  gatherInTurn(): void {
    this.#turn = (this.#turn + 1) % TURNS;
    for (const [player, { turn }] of this.#marks) if (turn === this.#turn) this.gather(player);
  }

  gatherAll(): void {
    for (const player of this.#marks.keys()) this.gather(player);
  }

  gather(player: Player | undefined): void {
    const mark = player && this.#marks.get(player);
    if (!mark) return;
    const { reading: before, tick } = mark;
    // The mark moves first, since a listener of the changes may ask for a statistic and so come here again.
    const now = (mark.reading = this.odometers.read(player));
    mark.tick = this.scheduler.currentTick;
    this.ledger.add(player, 'play_time', mark.tick - tick);
    this.ledger.add(player, 'jump', now.jumps - before.jumps);
    for (const [way, name] of DISTANCES) {
      this.ledger.add(player, name, Math.round(now[way] * 100) - Math.round(before[way] * 100));
    }
  }
}
