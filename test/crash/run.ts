// `npm run test:crash -- [ROUNDS] [FORMAT...]`: the full crash test, 100 kills in each world format.
import { crashRounds } from './crash-rounds.js';

const [rounds = '100', ...formats] = process.argv.slice(2);
for (const format of formats.length > 0 ? formats : ['frog', 'polar', 'anvil']) {
  const progress = (round) => round % 10 === 0 && console.log(`${format}: ${round} kills`);
  const { blocks, writes } = await crashRounds(format, Number(rounds), progress);
  console.log(`${format}: after ${rounds} kills, all ${blocks} saved blocks and ${writes} store writes are there.`);
}
