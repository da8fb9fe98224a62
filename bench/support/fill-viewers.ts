// A process of players who count the block changes that they are sent, and report them at each chat line "count".
import minecraftData from 'minecraft-data';
import { CLIENT_SETTINGS, readVarint, WireClient } from '../../test/support/wire-client.js';

const VERSION = '1.21.4';
const [port, viewers, viewDistance] = process.argv.slice(2).map(Number);
const names: Record<string, string> = minecraftData(VERSION).protocol.play.toClient.types.packet[1][0].type[1].mappings;
const SECTION_BLOCKS = Number(Object.keys(names).find((id) => names[id] === 'multi_block_change'));
/** After the packet's id and the section's position. */
const COUNT_OFFSET = 9;

for (let index = 0; index < viewers; index++) {
  let blocks = 0;
  const client = new WireClient(port, {
    version: VERSION,
    on: {
      unparsed: (body: Buffer) =>
        (blocks += body[0] === SECTION_BLOCKS ? readVarint(body.subarray(COUNT_OFFSET))[0] : 0),
      multi_block_change: ({ records }: { records: unknown[] }) => (blocks += records.length),
      system_chat: ({ content }: { content: unknown }) => {
        if (!JSON.stringify(content).includes('"count"')) return;
        process.send!(blocks);
        blocks = client.packets.length = 0;
      },
    },
  });
  await client.join(`viewer${index}`);
  client.send('settings', { ...CLIENT_SETTINGS, viewDistance });
}
process.send!('joined');
process.once('disconnect', () => process.exit());
