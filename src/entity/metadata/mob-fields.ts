import { bits, numbered, plain, together } from './field.js';
import type { Field, FieldGroup } from './field.js';
import { BOOLEAN, choice, integer, number, SKIN } from './value-kinds.js';

/** All three are in the order of the game's ids. */
export const DYES: readonly string[] =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'.split(' ');
const LANDS = 'desert jungle plains savanna snow swamp taiga'.split(' ');
const PROFESSIONS = `none armorer butcher cartographer cleric farmer fisherman fletcher leatherworker librarian mason
  nitwit shepherd toolsmith weaponsmith`.split(/\s+/);
const POSES = ['standing', 'crouching', 'sleeping', 'swimming', 'fall_flying', 'spin_attack'];
const MOST_HEALTH = 1024;
const SHEARED = 0x10;
const UNDYED_SHULKER = 16;
/** A mannequin's profile only carries its skin. */
const NOBODY = { uuid: '00000000-0000-0000-0000-000000000000', name: 'NPC' };

/** A variant that is an entry of a registry. The first is the default. */
function registered(choices: string): Field {
  const names = choices.split(' ');
  return plain('variant', choice(names), names[0]);
}

const collarColor: Field = {
  kind: choice(DYES),
  shown: (color: string = 'red') => ({ collar_color: DYES.indexOf(color) }),
};

export const MOB_FIELDS: readonly FieldGroup[] = [
  [
    ({ living }) => living,
    { health: plain('health', number(0, MOST_HEALTH), MOST_HEALTH), pose: plain('pose', choice(POSES), 'standing') },
  ],
  [({ ageable }) => ageable, { baby: plain('baby', BOOLEAN, false) }],
  ['axolotl', { variant: numbered('variant', 'lucy wild gold cyan blue') }],
  [
    'cat',
    { variant: registered('black tabby red siamese british_shorthair calico persian ragdoll white jellie all_black') },
  ],
  ['cat wolf', { ...bits('flags', { sitting: 0x01, tame: 0x04 }), collarColor }],
  ['chicken cow frog pig', { variant: registered('temperate warm cold') }],
  ['creeper', { charged: plain('is_powered', BOOLEAN, false) }],
  ['donkey mule llama trader_llama', { chest: plain('chest', BOOLEAN, false) }],
  ['fox', { variant: numbered('type', 'red snow') }],
  ['horse', { variant: numbered('type_variant', 'white creamy chestnut brown black gray dark_brown') }],
  ['llama trader_llama', { variant: numbered('variant', 'creamy white brown gray') }],
  ['mannequin', together({ skin: SKIN }, ({ skin }) => ({ profile: { ...NOBODY, skin } }))],
  ['mooshroom', { variant: numbered('type', 'red brown') }],
  [
    'parrot',
    { variant: numbered('variant', 'red_blue blue green yellow_blue gray'), ...bits('flags', { sitting: 0x01 }) },
  ],
  ['rabbit', { variant: numbered('type', 'brown white black white_splotched gold salt') }],
  [
    'sheep',
    together({ color: choice(DYES), sheared: BOOLEAN }, ({ color = 'white', sheared }) => ({
      wool: DYES.indexOf(color as string) | (sheared ? SHEARED : 0),
    })),
  ],
  [
    'shulker',
    together({ color: choice(DYES) }, ({ color }) => ({
      color: color ? DYES.indexOf(color as string) : UNDYED_SHULKER,
    })),
  ],
  ['slime magma_cube', { size: plain('size', integer(1, 127), 1) }],
  [
    'villager zombie_villager',
    together(
      { variant: choice(LANDS), profession: choice(PROFESSIONS) },
      ({ variant = 'plains', profession = 'none' }) => ({
        villager_data: {
          villagerType: LANDS.indexOf(variant as string),
          villagerProfession: PROFESSIONS.indexOf(profession as string),
          level: 1,
        },
      }),
    ),
  ],
  ['wolf', { variant: registered('pale ashen black chestnut rusty snowy spotted striped woods') }],
];
