import assert from 'node:assert/strict';
import { useTestServers } from '../support/test-servers.js';

describe("a test player's block positions", () => {
  const start = useTestServers();

  it('must be whole, so that no test passes because nothing happened', async () => {
    const alex = await (await start()).join('Alex');
    await assert.rejects(alex.breakBlock({ x: 0.5, y: -61, z: 0.5 }), /in whole numbers, not \{"x":0.5/);
    await assert.rejects(alex.useBlock({ x: 0, y: -61, z: NaN }), /in whole numbers/);
  });
});
