/** Whether a flag comes before an item's instrument, which says if it is given by id or by name. */
export function wrapsInstrument(protocol: number): boolean {
  return protocol >= 770 && protocol < 775;
}
