// A process of players who fly straight away from where they joined, each in another direction, once told to.
import { setPriority } from 'node:os';
import { CLIENT_SETTINGS, WireClient } from '../../test/support/wire-client.js';

/** In blocks a tick: a sprint in creative flight. */
const SPEED = 1.09;
const [port, count, viewDistance] = process.argv.slice(2).map(Number);

// Real players inflate their chunks on machines of their own.
setPriority(10);

interface Flier {
  readonly client: WireClient;
  position: { x: number; y: number; z: number };
}

async function join(index: number): Promise<Flier> {
  const position = (params: Flier['position']): void => {
    flier.position = { x: params.x, y: params.y, z: params.z };
    flier.client.send('teleport_confirm', params);
  };
  const flier: Flier = { client: new WireClient(port, { on: { position } }), position: { x: 0, y: 0, z: 0 } };
  await flier.client.join(`flier${index}`);
  flier.client.send('settings', { ...CLIENT_SETTINGS, viewDistance });
  return flier;
}

const fliers: Flier[] = [];
while (fliers.length < count) fliers.push(await join(fliers.length));

function step({ client, position }: Flier, index: number): void {
  const angle = (2 * Math.PI * index) / count;
  position.x += SPEED * Math.cos(angle);
  position.z += SPEED * Math.sin(angle);
  client.send('position', { ...position, flags: { onGround: false } });
  client.packets.length = 0;
}

process.once('message', () => {
  const start = performance.now();
  let steps = 0;
  setInterval(() => {
    for (; steps < (performance.now() - start) / 50; steps++) fliers.forEach(step);
  }, 25);
});
process.once('disconnect', () => process.exit());
process.send!('joined');
