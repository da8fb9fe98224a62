/** The sixteen colours that the game knows by name. */
export type NamedColor =
  | 'black'
  | 'dark_blue'
  | 'dark_green'
  | 'dark_aqua'
  | 'dark_red'
  | 'dark_purple'
  | 'gold'
  | 'gray'
  | 'dark_gray'
  | 'blue'
  | 'green'
  | 'aqua'
  | 'red'
  | 'light_purple'
  | 'yellow'
  | 'white';

/** A colour as `#rrggbb`. */
export type HexColor = `#${string}`;

/** A colour by name, or as `#rrggbb`. */
export type TextColor = NamedColor | HexColor;

/** Each named colour as `0xrrggbb`, in the order of the legacy codes `0` to `f`. */
export const NAMED_COLORS: Readonly<Record<NamedColor, number>> = {
  black: 0x000000,
  dark_blue: 0x0000aa,
  dark_green: 0x00aa00,
  dark_aqua: 0x00aaaa,
  dark_red: 0xaa0000,
  dark_purple: 0xaa00aa,
  gold: 0xffaa00,
  gray: 0xaaaaaa,
  dark_gray: 0x555555,
  blue: 0x5555ff,
  green: 0x55ff55,
  aqua: 0x55ffff,
  red: 0xff5555,
  light_purple: 0xff55ff,
  yellow: 0xffff55,
  white: 0xffffff,
};

/** The colour in the form that clients accept, or `undefined` if `name` is none. Also reads `#rgb` and "grey". */
export function parseColor(name: string): TextColor | undefined {
  const color = name.toLowerCase().replace('grey', 'gray');
  if (Object.hasOwn(NAMED_COLORS, color) || /^#[0-9a-f]{6}$/.test(color)) return color as TextColor;
  return /^#[0-9a-f]{3}$/.test(color) ? `#${color.slice(1).replace(/./g, '$&$&')}` : undefined;
}

/** A valid colour as `0xrrggbb`. */
export function rgbOf(color: TextColor): number {
  return color.startsWith('#') ? Number.parseInt(color.slice(1), 16) : NAMED_COLORS[color as NamedColor];
}
