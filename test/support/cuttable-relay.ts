import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * A relay to the loopback database at `target`, with a `url` of its own. After `cut()` it ends every connection, after
 * `silence()` it swallows all that is sent, and after `mend()` new connections pass again.
 */
export async function startCuttableRelay(target) {
  const url = new URL(target);
  const targetPort = Number(url.port);
  const sockets = new Set();
  let mode = 'open';
  const carry = (from, to) => {
    sockets.add(from.setNoDelay(true));
    from.on('data', (bytes) => mode === 'open' && to.write(bytes));
    from.on('error', () => to.destroy()).on('close', () => (sockets.delete(from), to.destroy()));
  };
  const relay = createServer((near) => {
    if (mode === 'cut') return void near.destroy();
    const far = connect(targetPort, '127.0.0.1');
    carry(near, far);
    carry(far, near);
  });
  await once(relay.listen(0, '127.0.0.1').unref(), 'listening');
  url.port = String(relay.address().port);
  return {
    url: url.href,
    cut() {
      mode = 'cut';
      for (const socket of sockets) socket.destroy();
    },
    silence: () => void (mode = 'silent'),
    mend: () => void (mode = 'open'),
  };
}
