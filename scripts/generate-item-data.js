// Writes the enchantments, durabilities and crafting recipes of the newest game version from minecraft-data.
import minecraftData from 'minecraft-data';
import { NEWEST_VERSION, table, union, write } from './generated-files.js';

const data = minecraftData(NEWEST_VERSION);
const NUMBERS = 'Readonly<Record<string, number>>';

const maxLevels = Object.fromEntries(data.enchantmentsArray.map(({ name, maxLevel }) => [name, maxLevel]));
const durabilities = Object.fromEntries(data.itemsArray.map(({ name, maxDurability }) => [name, maxDurability]));
write(
  'api/src/generated/item-tables.ts',
  union('EnchantmentName', 'an enchantment', Object.keys(maxLevels)),
  table('MAX_LEVELS', NUMBERS, maxLevels),
  table('DURABILITIES', NUMBERS, durabilities),
);

/** minecraft-data lists only the log as a source of planks, where the game takes its bark and stripped forms too. */
function formsOfLog(log) {
  const bark = log.replace(/_log$/, '_wood').replace(/_stem$/, '_hyphae');
  return [log, bark, `stripped_${log}`, `stripped_${bark}`].filter((name) => data.itemsByName[name]);
}

/**
 * Where the game takes any of a group, such as planks, minecraft-data has one recipe for each member, which would not
 * let a player mix them. Variants are joined again if each differs from the others only in that one ingredient.
 */
function joined(variants) {
  const choices = variants[0].map((_, cell) => [...new Set(variants.map((cells) => cells[cell]))]);
  const varying = [...choices.keys()].filter((cell) => choices[cell].length > 1);
  const varyTogether = variants.every((cells) => varying.every((cell) => cells[cell] === cells[varying[0]]));
  return varyTogether ? [choices.map((names) => names.join('|'))] : variants;
}

const families = new Map();
for (const { inShape, ingredients, result } of Object.values(data.recipes).flat()) {
  const name = data.items[result.id].name;
  if (name === 'air') continue;
  let cells = (inShape?.flat() ?? ingredients).map((id) => (id === null ? '' : data.items[id].name));
  if (name.endsWith('_planks')) cells = cells.map((log) => [...new Set(formsOfLog(log))].join('|'));
  const key = JSON.stringify([name, result.count, inShape?.[0].length ?? 0, cells.map(Boolean)]);
  families.set(key, [...(families.get(key) ?? []), cells]);
}
const rows = [...families].flatMap(([key, variants]) =>
  joined(variants).map((cells) => [...JSON.parse(key).slice(0, 3), cells].join(' ')),
);
write(
  'src/data/generated/recipe-table.ts',
  '/** A line for each: result, count, width (0 if shapeless), and the cells between commas, with choices between bars. */\n' +
    `export const RECIPE_TABLE: string = ${JSON.stringify(rows.join('\n'))};`,
);
