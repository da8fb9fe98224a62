// The options of the commands that read a stored world.
import { InvalidArgumentError, Option } from 'commander';

function parseRadius(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It is a number of chunks: 0 or more.');
  return Number(text);
}

export function radiusOption(): Option {
  const about = 'take only this many chunks in each direction from the spawn';
  return new Option('--radius <chunks>', about).argParser(parseRadius);
}

export function dimensionOption(): Option {
  const about = 'which dimension of an Anvil folder to take';
  return new Option('--dimension <name>', about).choices(['overworld', 'the_nether', 'the_end']);
}
