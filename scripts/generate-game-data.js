// Writes the names and block tables of the newest game version from minecraft-data. They are built, not committed.
// The server reads these small tables instead of minecraft-data, whose files cost far more time and memory to load.
import minecraftData from 'minecraft-data';
import { NEWEST_VERSION, table, union, write } from './generated-files.js';

const data = minecraftData(NEWEST_VERSION);
const namesOf = (entries) => entries.map(({ name }) => name);

write(
  'api/src/generated/names.ts',
  union('BlockName', 'a block', namesOf(data.blocksArray)),
  union('ItemName', 'an item', namesOf(data.itemsArray)),
  union('EntityName', 'a type of entity', namesOf(data.entitiesArray)),
  union('SoundName', 'a sound', namesOf(data.soundsArray)),
  union('ParticleName', 'a particle', namesOf(data.particlesArray)),
  union('BiomeName', "one of the game's biomes", namesOf(data.biomesArray)),
);

write(
  'api/src/generated/game-tables.ts',
  '/** In the order of their states: name, offset of the default state, and each property with its values. */',
  table(
    'BLOCK_TABLE',
    'readonly (readonly [string, number, readonly (readonly [string, readonly string[]])[]])[]',
    data.blocksArray.map((block) => [
      block.name,
      block.defaultState - block.minStateId,
      block.states.map(({ name, type, values }) => [name, type === 'bool' ? ['true', 'false'] : values]),
    ]),
  ),
  table(
    'STACK_SIZES',
    'Readonly<Record<string, number>>',
    Object.fromEntries(data.itemsArray.map((i) => [i.name, i.stackSize])),
  ),
);

write(
  'src/data/generated/name-lists.ts',
  table('SOUND_NAMES', 'readonly string[]', namesOf(data.soundsArray)),
  table('PARTICLE_NAMES', 'readonly string[]', namesOf(data.particlesArray)),
  table('BIOME_NAMES', 'readonly string[]', namesOf(data.biomesArray)),
);

const { blocks: shapeIds, shapes } = data.blockCollisionShapes;
// The source lists most shapes many times over.
const distinctShapes = [...new Set(Object.values(shapes).map((boxes) => JSON.stringify(boxes)))];
const shapeOf = (id) => (Array.isArray(id) ? id.map(shapeOf) : distinctShapes.indexOf(JSON.stringify(shapes[id])));
write(
  'src/data/generated/block-tables.ts',
  '/** By block: light given and light absorbed by its default state, hardness, and the shape of all or of each state. */',
  table(
    'BLOCK_FACTS',
    'readonly (readonly [number, number, number, number | readonly number[]])[]',
    data.blocksArray.map((block) => [
      block.emitLight,
      block.filterLight,
      block.hardness ?? -1,
      shapeOf(shapeIds[block.name]),
    ]),
  ),
  '/** Each is the JSON of a list of boxes, left unparsed because few of them are ever needed. */',
  table('SHAPES', 'readonly string[]', distinctShapes),
);
