import assert from 'node:assert/strict';
import { nbt } from '@froglight/api';
import {
  downgradeBlockNbt,
  upgradeBlockNbt,
  withJsonSignsUpgraded,
  withLiteralSignsMarked,
} from '../../../src/storage/versions/block-nbt.js';

function bothWays(id, dataVersion, stored, today) {
  assert.deepEqual(upgradeBlockNbt(id, nbt.parse(stored), dataVersion), nbt.parse(today));
  assert.deepEqual(downgradeBlockNbt(id, nbt.parse(today), dataVersion), nbt.parse(stored));
}

describe('block NBT across versions', () => {
  it('converts signs', () => {
    bothWays(
      'minecraft:sign',
      2730,
      `{Color:red,GlowingText:1b,Text1:'{"text":"Hi"}',Text3:'{"text":""}',Text4:'{"text":""}',mod:1,
        Text2:'{"text":"Go","bold":true,"clickEvent":{"action":"run_command","value":"/go"}}'}`,
      `{front_text:{color:red,has_glowing_text:1b,
          messages:[Hi,{text:Go,bold:1b,click_event:{action:run_command,command:"/go"}},"",""]},
        back_text:{color:black,has_glowing_text:0b,messages:["","","",""]},is_waxed:0b,mod:1}`,
    );
  });

  it('converts heads and banners', () => {
    const profile = '{profile:{name:Alex,id:[I;1,2,3,-1],properties:[{name:textures,value:abc}]}}';
    const rest = 'Name:Alex,Properties:{textures:[{Value:abc}]}';
    bothWays('minecraft:skull', 2230, `{Owner:{Id:"00000001-0000-0002-0000-0003ffffffff",${rest}}}`, profile);
    bothWays('minecraft:skull', 3700, `{SkullOwner:{Id:[I;1,2,3,-1],${rest}}}`, profile);
    bothWays(
      'minecraft:banner',
      3700,
      '{Patterns:[{Pattern:cre,Color:14}]}',
      '{patterns:[{pattern:"minecraft:creeper",color:red}]}',
    );
  });

  it('converts items, with those inside them', () => {
    const today = `{Items:[{Slot:3b,id:"minecraft:shulker_box",count:1,components:{
      "minecraft:custom_name":Loot,"minecraft:enchantments":{"minecraft:mending":1},"minecraft:custom_data":{mine:1b},
      "minecraft:container":[{slot:2,item:{id:"minecraft:iron_chain",count:5}}]}}]}`;
    bothWays(
      'minecraft:chest',
      2865,
      `{Items:[{Slot:3b,id:"minecraft:shulker_box",Count:1b,tag:{display:{Name:'{"text":"Loot"}'},mine:1b,
        Enchantments:[{id:"minecraft:mending",lvl:1s}],BlockEntityTag:{Items:[{Slot:2b,id:"minecraft:chain",Count:5b}]}}}]}`,
      today,
    );
    bothWays(
      'minecraft:chest',
      3955,
      `{Items:[{Slot:3b,id:"minecraft:shulker_box",count:1,components:{"minecraft:custom_name":'{"text":"Loot"}',
        "minecraft:enchantments":{levels:{"minecraft:mending":1}},"minecraft:custom_data":{mine:1b},
        "minecraft:container":[{slot:2,item:{id:"minecraft:chain",count:5}}]}}]}`,
      today,
    );
  });

  it('writes an item that was only moved with the tags it had', () => {
    const stored = nbt.parse('{Items:[{Slot:0b,id:"minecraft:bow",Count:1b,tag:{Damage:0,display:{Name:\'"Bow"\'}}}]}');
    const moved = { Items: [{ ...upgradeBlockNbt('chest', stored, 2865).Items[0], Slot: nbt.byte(8) }] };
    assert.deepEqual(downgradeBlockNbt('chest', moved, 2865, stored).Items[0].tag, stored.Items[0].tag);
  });

  it('reads back what the older form has no place for', () => {
    const today = nbt.parse(
      '{Items:[{Slot:0b,id:"minecraft:stick",count:1,components:{"minecraft:item_model":"a:b"}}]}',
    );
    assert.deepEqual(upgradeBlockNbt('chest', downgradeBlockNbt('chest', today, 1631), 1631), today);
  });

  it('keeps JSON that a player typed on a sign as text', () => {
    const typed = { front_text: { messages: ['"a"', '"a"', '"a"', '{"text":"b"}'] } };
    assert.equal(withJsonSignsUpgraded(typed).front_text.messages[3], 'b');
    assert.deepEqual(withJsonSignsUpgraded(withLiteralSignsMarked(typed)).front_text.messages[3], {
      text: '{"text":"b"}',
    });
    assert.deepEqual(upgradeBlockNbt('sign', downgradeBlockNbt('sign', typed, 3700), 3700), typed);
  });
});
