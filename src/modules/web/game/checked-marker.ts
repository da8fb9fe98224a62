import type { MarkerIcon, MarkerOptions } from '@froglight/api';

const ICONS: readonly MarkerIcon[] = ['pin', 'flag', 'star', 'house', 'portal'];

function checkText(what: string, value: unknown, longest: number): void {
  if (typeof value === 'string' && value.length <= longest) return;
  throw new TypeError(`A marker's ${what} must be a string of at most ${longest} characters.`);
}

/** A copy with nothing else in it, since it is sent to browsers. */
export function checkedMarker({ world, position, label, description, icon, color }: MarkerOptions): MarkerOptions {
  if (typeof world !== 'string') throw new TypeError("A marker's world must be a name, such as world.name.");
  if (!Number.isFinite(position?.x) || !Number.isFinite(position.z)) {
    throw new TypeError("A marker's position must have numbers as its x and z.");
  }
  checkText('label', label, 200);
  checkText('description', description ?? '', 1000);
  if (icon !== undefined && !ICONS.includes(icon)) {
    throw new RangeError(`A marker's icon must be one of ${ICONS.join(', ')}, not "${icon}".`);
  }
  if (color !== undefined && !(typeof color === 'string' && /^#[0-9a-f]{6}$/i.test(color))) {
    throw new RangeError(`A marker's color must be "#rrggbb", not "${color}".`);
  }
  return { world, position: { x: position.x, z: position.z }, label, description, icon, color };
}
