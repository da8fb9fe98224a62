import assert from 'node:assert/strict';
import { BookEditEvent, item } from '@froglight/api';
import { extrasOf } from '../../../src/data/item-extras.js';
import { useItemScene } from '../item-scene.js';

const diary = item('writable_book', { name: 'Diary', data: { 'quests:id': 1 } });

describe('books', () => {
  const scene = useItemScene();
  const held = () => scene.ann.player.inventory.get(0);
  const write = (pages, title?) => scene.ann.act({ type: 'writeBook', slot: 0, pages, title });
  beforeEach(() => scene.ann.player.inventory.set(0, diary));

  it('are written in, signed, saved and read as plain text', async () => {
    const pages = ['{"text":"a"}\n<red>b \\ \'😀', '', 'Three'];
    await write(pages);
    assert.deepEqual(extrasOf(held()).writable_book_content, pages);
    await write(pages, 'Mine');
    await scene.ann.quit();
    scene.ann = await scene.server.join('Ann', { operator: true });
    const { title, author } = extrasOf(held()).written_book_content;
    assert.deepEqual([held().type, title, author, held().data], ['minecraft:written_book', 'Mine', 'Ann', diary.data]);
    await write(['Changed']);
    await scene.ann.useItem();
    assert.deepEqual(scene.ann.hud.book, pages);
  });

  it('stay as they were when a listener objects', async () => {
    const seen = [];
    scene.listen(BookEditEvent, (event) => (seen.push([event.pages, event.title]), event.cancel()));
    await write(['Rude'], 'Words');
    assert.deepEqual([held(), seen], [diary, [[['Rude'], 'Words']]]);
  });

  it('keep the pages that fit, unsigned, and say so', async () => {
    await write(Array(100).fill('書'.repeat(1000)), 'Long');
    assert.equal(extrasOf(held()).writable_book_content.length, 6);
    assert.match(scene.ann.messages.at(-1), /too long.*page 6/);
  });

  it('are given by command, with pages in the forms of old and new clients', async () => {
    scene.ann.player.inventory.clear();
    const pages = `['{"text":"One","bold":true}',"Two"]`;
    await scene.ann.run(`give @s written_book[written_book_content={title:"T",author:"A",pages:${pages}}]`);
    await scene.ann.useItem();
    assert.deepEqual(scene.ann.hud.book, ['One', 'Two']);
  });
});
