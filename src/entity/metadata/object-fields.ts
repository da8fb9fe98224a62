import type { BlockLike, TextColor, Vec3 } from '@froglight/api';
import { rgbOf, stateId, toText } from '@froglight/api/host';
import { bits, bitsOf, numbered, plain, together } from './field.js';
import type { Field, FieldGroup, Fields } from './field.js';
import {
  BLOCK,
  BOOLEAN,
  choice,
  COLOR,
  integer,
  NAME,
  number,
  QUATERNION,
  STACK,
  TEXT,
  VECTOR,
} from './value-kinds.js';
import type { ValueKind } from './value-kinds.js';

const ZERO: Vec3 = { x: 0, y: 0, z: 0 };
const ALIGNMENT_BITS: Readonly<Record<string, number>> = { center: 0, left: 0x08, right: 0x10 };
const ITEM_TRANSFORMS =
  'none thirdperson_lefthand thirdperson_righthand firstperson_lefthand firstperson_righthand head gui ground fixed';
const SHOWN_AS_ITEMS =
  'snowball egg ender_pearl experience_bottle eye_of_ender fireball small_fireball splash_potion lingering_potion';

function blockField(name: string, usual: BlockLike): Field {
  return { kind: BLOCK, shown: (value: BlockLike = usual) => ({ [name]: stateId(value) }) };
}

/** A client glides to a new transformation only when it is told, each time, to start now. */
function transformation(name: string, kind: ValueKind, usual: object): Field {
  return {
    kind,
    shown: (value: object = usual) => ({ [name]: value, transformation_interpolation_start_delta_ticks: 0 }),
  };
}

const DISPLAY: Fields = {
  billboard: numbered('billboard_render_constraints', 'fixed vertical horizontal center'),
  translation: transformation('translation', VECTOR, ZERO),
  scale: transformation('scale', VECTOR, { x: 1, y: 1, z: 1 }),
  leftRotation: transformation('left_rotation', QUATERNION, { ...ZERO, w: 1 }),
  rightRotation: transformation('right_rotation', QUATERNION, { ...ZERO, w: 1 }),
  interpolationDuration: plain('transformation_interpolation_duration', integer(0, 2 ** 31 - 1), 0),
  teleportDuration: plain('pos_rot_interpolation_duration', integer(0, 59), 0),
  brightness: {
    kind: integer(0, 15),
    shown: (level?: number) => ({ brightness_override: level === undefined ? -1 : (level << 4) | (level << 20) }),
  },
  viewRange: plain('view_range', number(0, 1000), 1),
  shadowRadius: plain('shadow_radius', number(0, 64), 0),
  glowColor: { kind: COLOR, shown: (color?: TextColor) => ({ glow_color_override: color ? rgbOf(color) : -1 }) },
};

const TEXT_DISPLAY: Fields = {
  text: plain('text', TEXT, toText('')),
  lineWidth: plain('line_width', integer(1, 100_000), 200),
  textOpacity: { kind: number(0, 1), shown: (opacity: number = 1) => ({ text_opacity: Math.round(opacity * 255) }) },
  ...together({ backgroundColor: COLOR, backgroundOpacity: number(0, 1) }, (all) => {
    const { backgroundColor = 'black', backgroundOpacity = 0.25 } = all;
    return {
      background_color: (Math.round((backgroundOpacity as number) * 255) << 24) | rgbOf(backgroundColor as TextColor),
    };
  }),
  ...together({ alignment: choice(Object.keys(ALIGNMENT_BITS)), textShadow: BOOLEAN, seeThrough: BOOLEAN }, (all) => ({
    style_flags:
      bitsOf({ textShadow: 0x01, seeThrough: 0x02 }, all) | ALIGNMENT_BITS[String(all.alignment ?? 'center')],
  })),
};

const ARMOR_STAND: Fields = {
  ...bits('client_flags', { small: 0x01, arms: 0x04, noBasePlate: 0x08, marker: 0x10 }),
  headPose: plain('head_pose', VECTOR, ZERO),
  bodyPose: plain('body_pose', VECTOR, ZERO),
  leftArmPose: plain('left_arm_pose', VECTOR, { x: -10, y: 0, z: -10 }),
  rightArmPose: plain('right_arm_pose', VECTOR, { x: -15, y: 0, z: 10 }),
  leftLegPose: plain('left_leg_pose', VECTOR, { x: -1, y: 0, z: -1 }),
  rightLegPose: plain('right_leg_pose', VECTOR, { x: 1, y: 0, z: 1 }),
};

const END_CRYSTAL: Fields = {
  beamTarget: {
    kind: VECTOR,
    shown: (at?: Vec3) => ({ beam_target: at && { x: Math.floor(at.x), y: Math.floor(at.y), z: Math.floor(at.z) } }),
  },
  noBase: { kind: BOOLEAN, shown: (noBase?: boolean) => ({ show_bottom: !noBase }) },
};

export const OBJECT_FIELDS: readonly FieldGroup[] = [
  ['area_effect_cloud', { radius: plain('radius', number(0, 32), 3) }],
  ['armor_stand', ARMOR_STAND],
  ['arrow spectral_arrow trident', bits('flags', { critical: 0x01 })],
  ['block_display item_display text_display', DISPLAY],
  ['block_display', { block: blockField('block_state', 'air') }],
  ['end_crystal', END_CRYSTAL],
  ['enderman', { block: blockField('carry_state', 'air') }],
  // A falling block's is part of its spawn.
  ['falling_block', together({ block: BLOCK }, () => ({}))],
  ['interaction', { width: plain('width', number(0, 64), 1), height: plain('height', number(0, 64), 1) }],
  ['item item_frame glow_item_frame', { item: plain('item', STACK) }],
  ['item_display', { item: plain('item_stack', STACK), itemTransform: numbered('item_display', ITEM_TRANSFORMS) }],
  ['item_frame glow_item_frame', { itemRotation: plain('rotation', integer(0, 7), 0) }],
  ['painting', { variant: plain('painting_variant', NAME, 'kebab') }],
  [SHOWN_AS_ITEMS, { item: plain('item_stack', STACK) }],
  ['text_display', TEXT_DISPLAY],
  ['tnt', { block: blockField('block_state', 'tnt') }],
];
