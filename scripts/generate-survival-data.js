// Writes what the game needs to know of effects, food and digging, from minecraft-data. It is built, not committed.
import minecraftData from 'minecraft-data';
import { NEWEST_VERSION, table, union, write } from './generated-files.js';

const data = minecraftData(NEWEST_VERSION);
const itemName = (id) => data.items[id].name;
const effectName = ({ name }) => (name === 'BadLuck' ? 'unluck' : name.replace(/\B[A-Z]/g, '_$&').toLowerCase());
const effectNames = data.effectsArray.map(effectName);

write('api/src/generated/effect-names.ts', union('EffectName', 'a potion effect', effectNames));

write(
  'src/data/generated/effect-names.ts',
  '/** In the order of their ids. An older version has the first so many. */',
  table('EFFECT_NAMES', 'readonly string[]', effectNames),
);

const foods = data.foodsArray.filter(({ name }) => !name.endsWith('_bucket'));
write(
  'src/data/generated/survival-tables.ts',
  '/** Food and saturation. */',
  table(
    'FOODS',
    'Readonly<Record<string, readonly [number, number]>>',
    Object.fromEntries(foods.map((food) => [food.name, [food.foodPoints, Number(food.saturation.toFixed(1))]])),
  ),
  '/** By block: its material, the tools without which it drops nothing, and what it usually drops. */',
  table(
    'DIGGING_FACTS',
    'Readonly<Record<string, readonly [string, readonly string[], readonly string[]]>>',
    Object.fromEntries(
      data.blocksArray.map(({ name, material, harvestTools = {}, drops }) => [
        name,
        [material, Object.keys(harvestTools).map(itemName), drops.map(itemName)],
      ]),
    ),
  ),
);
