import assert from 'node:assert/strict';
import { EntityKillEvent } from '@froglight/api';
import { useArena } from '../entity-arena.js';

describe('/summon and /kill', () => {
  const arena = useArena();
  const types = () =>
    arena.entities
      .find(arena.world)
      .map(({ type }) => type)
      .sort();

  it('summons with a position and NBT, and kills by selector', async () => {
    const op = await arena.join(undefined, { operator: true });
    const tags = `{CustomName:'{"text":"Bo","bold":true}',Color:14b,Tags:["a"],NoGravity:1b,Passengers:[{id:"minecraft:bat"}]}`;
    assert.deepEqual(await op.run(`summon minecraft:sheep ~2 ~1 ~ ${tags}`), ['Summoned new Bo.']);
    const [sheep] = arena.entities.find(arena.world, { type: 'sheep' });
    assert.deepEqual([sheep.position, sheep.metadata.color, sheep.persistent], [arena.at(2.5, 0.5, 1), 'red', true]);
    await op.run('summon pig');
    await op.run('summon pig');
    await op.run('tp @e[name=Bo] ~5 ~ ~');
    assert.equal(sheep.position.x, 5.5);
    assert.deepEqual(await op.run('kill @e[type=pig,distance=..3]'), ['Killed 2 entities.']);
    assert.deepEqual(await op.run('kill @e[tag=a]'), ['Killed Bo.']);
    assert.deepEqual(types(), ['bat', 'player']);
    arena.record(EntityKillEvent, (event) => event.cancel());
    assert.match((await op.run(`kill ${arena.entities.find(arena.world, { type: 'bat' })[0].uuid}`))[0], /prevented/);
    assert.deepEqual(types(), ['bat', 'player']);
  });

  it('says what is wrong, and summons nothing', async () => {
    const op = await arena.join(undefined, { operator: true });
    const answers = {
      'summon player': /not an entity that can be summoned/,
      'summon pig ~ ~ ~ {Glowing': /NBT cannot be used/,
      'summon pig ~ ~ ~ {Wings:1b}': /Wings is not one of/,
      'summon pig ~ ~ ~ {Passengers:[{id:"yeti"}]}': /yeti/,
      'kill @e[type=pigg]': /type=pigg/,
      'kill @e[type=pig]': /No entity was found/,
    };
    for (const [line, answer] of Object.entries(answers)) assert.match((await op.run(line)).join('\n'), answer);
    assert.deepEqual(types(), ['player']);
  });
});
