import { distance } from 'fastest-levenshtein';

function withoutDigits(name: string): string {
  return name.replace(/[-_]?\d+/g, '');
}

/** The world that a name is probably a slip for: in another case, with its file's ending, or one letter off. */
export function meantWorld(typed: string, names: readonly string[]): string | undefined {
  const written = typed.toLowerCase();
  return names.find((each) => {
    const name = each.toLowerCase();
    if (written === name || written.startsWith(`${name}.`) || written === `worlds/${name}`) return true;
    // Worlds that are numbered differ by a letter on purpose.
    return name.length > 3 && distance(written, name) === 1 && withoutDigits(written) !== withoutDigits(name);
  });
}
