import { arg, Commands } from '@froglight/api';
import { CommandDispatcher } from '../../src/commands/command-dispatcher.js';
import { ManualServer } from '../../src/testing/test-server.js';
import { figure, median, repeat, row } from '../support/figures.js';

const PLAYERS = 100;

async function microseconds(times: number, work: () => unknown): Promise<number> {
  const runs = await repeat(5, async () => {
    const before = process.cpuUsage();
    for (let count = 0; count < times; count++) await work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / times;
  });
  return median(runs);
}

/** What commands cost as their number grows tenfold. Each has a permission of its own, and players hold half. */
export default async function (): Promise<void> {
  const server = new ManualServer({});
  await server.start();
  const commands = server.get(Commands);
  const dispatcher = server.life.component(CommandDispatcher);
  const players = [];
  while (players.length < PLAYERS) players.push((await server.join(`Player${players.length}`)).player);
  await server.run('perm group allow default even.*');

  const measured = [];
  let declared = 0;
  const treesFor = (audience) => () => {
    commands.register('passing', {}, () => {}).dispose();
    for (const player of audience) dispatcher.treeFor(player);
  };
  for (const count of [500, 5000]) {
    for (; declared < count; declared++) {
      const permission = `${declared % 2 === 0 ? 'even' : 'odd'}.c${declared}`;
      commands.register(`c${declared}`, { permission, args: [arg.player('who'), arg.integer('n')] }, () => {});
    }
    measured.push({
      'Running a command': await microseconds(20_000, () => dispatcher.run(players[0], 'c0 Player1 3')),
      'Making the tree of one player': await microseconds(10, treesFor(players.slice(0, 1))),
      [`Making the trees of ${PLAYERS} players`]: await microseconds(10, treesFor(players)),
    });
  }
  const [few, many] = measured;
  for (const label of Object.keys(few)) {
    row(
      `${label}, 5,000 commands`,
      `${figure(many[label])} µs, ${figure(many[label] / few[label])} times that with 500`,
    );
  }
  await server.stop();
}
