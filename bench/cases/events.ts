// What listeners that are keyed to other worlds add to an event.
import { Events, Universe, WorldEvent } from '@froglight/api';
import { createTestServer } from '../../src/testing/index.js';
import { atMost, repeat, report } from '../support/figures.js';

const EMITS = 2_000_000;

export default async function keyedEvents(): Promise<void> {
  class Ping extends WorldEvent {}
  const server = await createTestServer({});
  const events = server.get(Events);
  const event = new Ping(server.get(Universe).defaultWorld);
  let heard = 0;
  events.on(Ping, () => heard++);
  const nanoseconds = (): number => {
    const [before, began] = [heard, process.cpuUsage()];
    for (let done = 0; done < EMITS; done++) events.emit(event);
    if (heard - before !== EMITS) throw new Error('The event reached the wrong listeners.');
    return (process.cpuUsage(began).user * 1000) / EMITS;
  };
  const rounds = await repeat(12, () => {
    const alone = nanoseconds();
    const others = Array.from({ length: 1000 }, (_, at) => events.on(Ping, () => heard--, { key: `world-${at}` }));
    const crowded = nanoseconds();
    for (const listener of others) listener.dispose();
    return [alone, crowded / alone];
  });
  const [times, ratios] = [0, 1].map((column) => rounds.slice(2).map((round) => round[column]));
  report('An event with one listener', times, 'ns');
  report('With 1,000 more, keyed to other worlds', ratios, 'times', atMost(1.2));
  await server.stop();
}
