/** Degrees as the signed 256ths of a turn that entity packets hold. */
export function angleByte(degrees: number): number {
  return (Math.floor((degrees * 256) / 360) << 24) >> 24;
}
