import assert from 'node:assert/strict';
import { Combat, EntityKillEvent, Vitals } from '@froglight/api';
import { useArena } from '../entity-arena.js';

describe('/summon, /kill and /tag', () => {
  const arena = useArena();
  const types = () =>
    arena.entities
      .find(arena.world)
      .map(({ type }) => type)
      .filter((type) => type !== 'item')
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
    assert.match((await op.run('kill @e[tag=a]')).join(), /No entity was found/);
    await arena.server.until(() => sheep.removed);
    assert.deepEqual(types(), ['bat', 'player']);
    arena.record(EntityKillEvent, (event) => event.cancel());
    assert.match((await op.run(`kill ${arena.entities.find(arena.world, { type: 'bat' })[0].uuid}`))[0], /prevented/);
    assert.deepEqual(types(), ['bat', 'player']);
  });

  it('finds players and entities by tag and level, which a player keeps', async () => {
    const op = await arena.join(undefined, { operator: true });
    const pig = arena.spawn('pig', arena.at(6, 6));
    assert.deepEqual(await op.run('tag @e[distance=..20] add red'), ['Entities given the tag "red": 2']);
    await op.run('tag @e[tag=red,dx=6,dz=6,type=!player] add boss');
    await op.run('tp @n[tag=boss]');
    assert.deepEqual([pig.tags, op.player.position], [['red', 'boss'], pig.position]);
    assert.match((await op.run('tp @s @e[tag=red]')).join(), /limit=1/);
    await op.run('tag @e[type=pig] remove red');
    assert.deepEqual(await op.run('tag @e[tag=!red] list'), ['Tags: boss']);
    assert.throws(() => pig.addTag('a b'), /'a b'/);
    assert.throws(() => (op.player.level = 1.5), /level/);
    op.player.level = 7;
    assert.deepEqual(await op.run('tag @e[level=5..] list'), ['Tags: red']);
    assert.match((await op.run('tag @e[level=..6] list')).join(), /No entity was found/);
    await op.quit();
    const again = await arena.server.join(op.player.name);
    assert.deepEqual([again.player.tags, again.client.received('experience').at(-1).level], [['red'], 7]);
    await again.quit();
  });

  it('summons mobs with gear and health, and displays with their looks', async () => {
    const op = await arena.join(undefined, { operator: true });
    const summon = async (type, tags) => {
      assert.match(String(await op.run(`summon ${type} ~5 ~ ~ ${tags}`)), /^Summoned/);
      return arena.entities.find(arena.world, { type })[0];
    };
    const sword = '{id:"iron_sword",count:1,components:{"minecraft:enchantments":{levels:{sharpness:2}}}}';
    const gear = `HandItems:[${sword},{}],ArmorItems:[{},{},{},{id:"iron_helmet"}]`;
    const zombie = await summon('zombie', `{${gear},Health:7f,Invulnerable:1b,Tags:["a"]}`);
    assert.deepEqual(zombie.getEquipment('main_hand').enchantments, { sharpness: 2 });
    assert.deepEqual([zombie.getEquipment('head').type, zombie.tags], ['minecraft:iron_helmet', ['a']]);
    const healthAfterBlow = () => {
      arena.server.get(Combat).damage(zombie, 1, { cause: 'magic', attacker: op.player });
      return arena.server.get(Vitals).getHealth(zombie);
    };
    assert.equal(healthAfterBlow(), 7);
    op.player.setGameMode('creative');
    assert.equal(healthAfterBlow(), 6);

    const turned = 'transformation:{scale:[2f,2f,2f],left_rotation:[0f,1f,0f,0f]}';
    const { metadata } = await summon('text_display', `{${turned},background:-65536,alignment:"left",shadow:1b}`);
    assert.deepEqual([metadata.scale.x, metadata.leftRotation], [2, { x: 0, y: 1, z: 0, w: 0 }]);
    assert.deepEqual([metadata.backgroundColor, metadata.backgroundOpacity], ['#ff0000', 1]);
    assert.equal((await summon('armor_stand', '{Pose:{Head:[0f,10f,0f]}}')).metadata.headPose.y, 10);
    const villager = await summon('villager', '{VillagerData:{profession:"minecraft:farmer",level:2,type:"snow"}}');
    assert.deepEqual([villager.metadata.profession, villager.metadata.variant], ['farmer', 'snow']);
  });

  it('finds a family of entities by its tag', async () => {
    const op = await arena.join(undefined, { operator: true });
    for (const type of ['husk', 'stray', 'pig', 'spider']) arena.spawn(type, arena.at(6, 6));
    assert.deepEqual(await op.run('kill @e[type=#minecraft:undead,type=!#zombies]'), ['Killed stray.']);
  });

  it('says what is wrong, and summons nothing', async () => {
    const op = await arena.join(undefined, { operator: true });
    const answers = {
      'summon player': /not an entity that can be summoned/,
      'summon pig ~ ~ ~ {Glowing': /NBT cannot be used/,
      'summon pig ~ ~ ~ {Wings:1b}': /Wings is not one of/,
      'summon pig ~ ~ ~ {Passengers:[{id:"yeti"}]}': /yeti/,
      'kill @e[type=pigg]': /type=pigg/,
      'kill @e[type=#pets]': /"#pets".*skeletons, undead/,
      'kill @e[level=-1]': /level=-1/,
      'kill @e[nbt={Tags:["a"]}]': /does not support the game's filter "nbt"/,
      'kill @a[tag=a,scores={a=1,b=2}]': /does not support the game's filter "scores"/,
      'tag @s add é': /A tag is/,
      'kill @e[type=pig]': /No entity was found/,
    };
    for (const [line, answer] of Object.entries(answers)) assert.match((await op.run(line)).join('\n'), answer);
    assert.deepEqual(types(), ['player']);
  });
});
