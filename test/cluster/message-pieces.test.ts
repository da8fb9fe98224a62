import assert from 'node:assert/strict';
import { PieceCollector, piecesOf } from '../../src/cluster/message-pieces.js';

describe('the pieces of messages', () => {
  const messageOf = (from) => ({ from, channel: 'plugin/test', json: JSON.stringify(`${from}😀`.repeat(5000)) });
  const collect = (pieces) => {
    const collector = new PieceCollector();
    return pieces.flatMap((piece) => collector.add(piece) ?? []);
  };

  it('each fit a notification, whatever the name of the server', () => {
    for (const piece of piecesOf(messageOf('n'.repeat(64)), Number.MAX_SAFE_INTEGER)) assert.ok(piece.length < 8000);
  });

  it('are put together when those of two servers mingle', () => {
    const [a, b] = ['a', 'b'].map((from) => [...piecesOf(messageOf(from), 1)]);
    assert.deepEqual(collect(a.flatMap((piece, index) => [piece, b[index]])), [messageOf('a'), messageOf('b')]);
  });

  it('give nothing for a message that lacks one, or has a newer form', () => {
    const [first, second, third] = [1, 2, 3].map((number) => [...piecesOf(messageOf('a'), number)]);
    const newer = third.map((piece) => piece.replace(/^1/, '2'));
    assert.deepEqual(collect([...first.slice(0, 2), ...second.slice(2), 'junk', ...newer, ...third]), [messageOf('a')]);
  });
});
