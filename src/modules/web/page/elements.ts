type Child = Node | string | false | undefined;

const SVG = 'http://www.w3.org/2000/svg';

export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

/** Strings become text nodes, which is how all text gets onto the page. */
export function element(tag: string, className: string, ...children: Child[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** One of the symbols in `index.html`. */
export function icon(name: string): SVGElement {
  return shape('svg', { class: 'icon', 'aria-hidden': 'true' }, shape('use', { href: `#icon-${name}` }));
}

/** Replaces an element's children only if they differ, so that a selection or focus within it lasts. */
export function fill(parent: Element, children: readonly Element[]): void {
  children.forEach((child, at) => {
    const old = parent.children[at];
    if (!old) parent.append(child);
    else if (!old.isEqualNode(child)) old.replaceWith(child);
  });
  while (parent.children.length > children.length) parent.lastElementChild!.remove();
}

/** A round badge with a player's initial, in a colour that follows from the name. */
export function avatar(name: string): HTMLElement {
  const badge = element('span', 'avatar', name.replace(/^\W/, '').charAt(0).toUpperCase());
  const hue = [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 360, 7);
  badge.style.background = `hsl(${hue} 55% 42%)`;
  return badge;
}
