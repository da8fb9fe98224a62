import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { EntityAttackEvent, EntityDamageEvent, Events, Scheduler } from '@froglight/api';
import { eventually } from '../../support/eventually.js';
import { startSlowRelay } from '../../support/slow-relay.js';
import { useSocketServers } from '../../support/socket-servers.js';
import { WireClient } from '../../support/wire-client.js';

/** A sprint, in blocks a tick. */
const STEP = 0.28;
/** The farthest that a client lets its player hit, from middle to middle. */
const REACH = 3.3;
/** The relay's round trip is at least 170 ms, so the server always looks further back than this. */
const ON_TIME = 310;

describe('hits through a relay with a round trip of 200 ms', function () {
  this.timeout(120_000);
  const start = useSocketServers();
  const attacks = [];
  let server, relay, attacker, target, origin;

  const distance = () => server.player('Target').position.z - origin.z;
  const stepTo = (z) => target.send('position', { ...origin, z: origin.z + z, flags: { onGround: true } });
  async function standAt(z) {
    stepTo(z);
    await eventually(() => Math.abs(distance() - z) < 1e-6);
    // The move is published, and then grows older than the longest rewind.
    await server.get(Scheduler).wait(2);
    await sleep(550);
  }
  async function attack() {
    attacker.send('use_entity', { target: server.player('Target').id, mouse: 1, sneaking: false });
    await eventually(() => attacks.length > 0);
    return attacks.pop();
  }

  before(async () => {
    server = await start({ 'modules.spawning.enabled': false });
    relay = await startSlowRelay(server.port, { delay: 100, jitter: 15 });
    [attacker, target] = await Promise.all([
      new WireClient(relay.port).join('Attacker'),
      server.connect().join('Target'),
    ]);
    await eventually(() => server.player('Attacker').ping > 0);
    origin = server.player('Attacker').position;
    const note = () => attacks.push({ at: performance.now(), distance: distance(), landed: false });
    server.get(Events).on(EntityAttackEvent, note);
    server.get(Events).on(EntityDamageEvent, (event) => {
      attacks.at(-1).landed = true;
      event.cancel();
    });
  });
  after(() => relay?.close());

  it('land on a target who has run out of reach by the time they arrive', async () => {
    assert.ok(server.player('Attacker').ping >= 170);
    const lastInReach = REACH - 0.05;
    const isLastStepInReach = ({ params }) => Math.abs(params.dZ / 4096 - (STEP - 0.01)) < 0.002;
    // A run that this machine delayed far beyond the relay says nothing of 200 ms, and is run again.
    for (let judged = 0; judged < 3;) {
      let leftReachAt;
      attacker.packets.length = 0;
      const run = async () => {
        for (let step = -2; step <= 6; step++) {
          if (step === 1) leftReachAt = performance.now();
          // The step to the edge of reach is a little shorter, by which the attacker knows it.
          stepTo(lastInReach + step * STEP + (step < 0 ? 0.01 : 0));
          await server.get(Scheduler).wait(1);
        }
      };
      const aim = async () => {
        const givesUpAt = performance.now() + 1000;
        await eventually(() => attacker.packets.some(isLastStepInReach) || performance.now() > givesUpAt);
        return attack();
      };
      const [hit] = await Promise.all([aim(), run()]);
      if (!(hit.at - leftReachAt <= ON_TIME) || hit.distance < REACH + 0.35) continue;
      assert.ok(hit.landed, `A hit ${hit.at - leftReachAt} ms after the target left reach did not land.`);
      judged++;
    }
  });

  it('do not land on a target who was out of reach all along', async () => {
    await standAt(REACH + 0.5);
    assert.equal((await attack()).landed, false);
  });

  it('do not land through a wall', async () => {
    const { world } = server.player('Target');
    const { x, y, z } = origin;
    await standAt(2.5);
    assert.equal((await attack()).landed, true);
    world.fill({ min: { x: x - 2, y, z: z + 1 }, max: { x: x + 2, y: y + 3, z: z + 1 } }, 'stone');
    assert.equal((await attack()).landed, false);
  });
});
