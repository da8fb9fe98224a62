import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * A loopback relay to a loopback port, which holds what passes for `delay` milliseconds each way, give or take `jitter`,
 * and keeps its order as TCP does. Resolves to `{ port, close() }`.
 */
export async function startSlowRelay(targetPort, { delay, jitter }) {
  const sockets = new Set();
  let pieces = 0;
  const carry = (from, to) => {
    let queue = Promise.resolve();
    sockets.add(from.setNoDelay(true));
    from.on('data', (bytes) => {
      const held = sleep(delay + jitter * Math.sin(++pieces * 2.4));
      queue = Promise.all([queue, held]).then(() => void (to.destroyed || to.write(bytes)));
    });
    from.on('error', () => to.destroy()).on('close', () => to.destroy());
  };
  const relay = createServer((near) => {
    const far = connect(targetPort, '127.0.0.1');
    carry(near, far);
    carry(far, near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  return {
    port: relay.address().port,
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(relay.close(), 'close');
    },
  };
}
