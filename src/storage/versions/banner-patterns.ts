// A banner's layers: short codes and colour numbers until 1.20.4, and names since.
import { nbt } from '@froglight/api';
import type { NbtValue } from '@froglight/api';
import { withoutNamespace } from './block-renames.js';
import { compoundsIn } from './nbt-edits.js';

const DYES =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'.split(' ');

const PAIRS = `
  b:base bl:square_bottom_left br:square_bottom_right tl:square_top_left tr:square_top_right bs:stripe_bottom
  ts:stripe_top ls:stripe_left rs:stripe_right cs:stripe_center ms:stripe_middle drs:stripe_downright
  dls:stripe_downleft ss:small_stripes cr:cross sc:straight_cross bt:triangle_bottom tt:triangle_top
  bts:triangles_bottom tts:triangles_top ld:diagonal_left rd:diagonal_up_right lud:diagonal_up_left rud:diagonal_right
  mc:circle mr:rhombus vh:half_vertical hh:half_horizontal vhr:half_vertical_right hhb:half_horizontal_bottom bo:border
  cbo:curly_border gra:gradient gru:gradient_up bri:bricks glb:globe cre:creeper sku:skull flo:flower moj:mojang
  pig:piglin`
  .trim()
  .split(/\s+/)
  .map((pair) => pair.split(':'));
const NAME_BY_CODE = new Map(PAIRS.map(([code, name]) => [code, name]));
const CODE_BY_NAME = new Map(PAIRS.map(([code, name]) => [name, code]));

/** A pattern without a code is stored under its name: the game passes over it, and we read it back. */
export function patternsToCodes(patterns: NbtValue): NbtValue {
  return compoundsIn(patterns).map(({ pattern, color }) => ({
    Pattern: CODE_BY_NAME.get(withoutNamespace(String(pattern))) ?? pattern,
    Color: Math.max(0, DYES.indexOf(String(color))),
  }));
}

export function patternsFromCodes(patterns: NbtValue): NbtValue {
  return compoundsIn(patterns).flatMap(({ Pattern, Color }) => {
    const code = String(Pattern);
    const pattern = NAME_BY_CODE.has(code) ? `minecraft:${NAME_BY_CODE.get(code)}` : code;
    return pattern.includes(':') ? { pattern, color: DYES[nbt.asNumber(Color) ?? 0] ?? 'white' } : [];
  });
}
