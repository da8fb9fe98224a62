import assert from 'node:assert/strict';
import { Registries } from '@froglight/api';
import { useArena } from '../support/arena.js';

describe('a client that makes its player anew', () => {
  const a = useArena();
  const stance = () => [a.ann.player.sneaking, a.ann.player.sprinting];
  beforeEach(async () => {
    await a.ann.act({ type: 'sneak', active: true }, { type: 'sprint', active: true });
    assert.deepEqual(stance(), [true, true]);
  });

  it('neither sneaks nor sprints after death', async () => {
    a.vitals.die(a.ann.player);
    await a.server.until(a.vitals.respawn(a.ann.player));
    assert.deepEqual(stance(), [false, false]);
  });

  it('neither sneaks nor sprints after it has been configured again', async () => {
    a.server.get(Registries).registerBiome('test:bog');
    await a.server.until(() => a.ann.client.received('join').length === 2);
    assert.deepEqual(stance(), [false, false]);
  });
});
