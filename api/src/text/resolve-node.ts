import type { ContentOf, HoverOf, ResolvedText, StyleOf, TextNode } from './text-node.js';

/** Whether any part, hover text included, depends on the reader's language. */
export function hasLocalizedPart({ content, style: { hover }, children }: TextNode): boolean {
  if ('localize' in content) return true;
  if ('translate' in content && content.with?.some(hasLocalizedPart)) return true;
  if (hover?.action === 'show_text' && hasLocalizedPart(hover.text)) return true;
  if (hover?.action === 'show_entity' && hover.name && hasLocalizedPart(hover.name)) return true;
  return children.some(hasLocalizedPart);
}

/** The tree in one language, without the parts that only wrap another. */
export function resolveNode(node: TextNode, locale: string | undefined): ResolvedText {
  const extra = node.children.map((child) => resolveNode(child, locale));
  const style = resolveStyle(node.style, locale);
  if ('localize' in node.content) extra.unshift(resolveNode(node.content.localize(locale), locale));
  const content = 'localize' in node.content ? { text: '' } : resolveContent(node.content, locale);
  if (extra.length === 0) return { ...content, ...style };
  if (extra.length === 1 && 'text' in content && content.text === '') return { ...style, ...extra[0] };
  return { ...content, ...style, extra };
}

// A client takes a section sign in any text for the start of a colour code, and has no way to show one.
function withoutSectionSigns(text: string): string {
  return text.replaceAll('§', '');
}

function resolveContent(content: ContentOf<TextNode>, locale: string | undefined): ContentOf<ResolvedText> {
  if ('text' in content) return { text: withoutSectionSigns(content.text) };
  if ('keybind' in content) return { keybind: withoutSectionSigns(content.keybind) };
  return {
    translate: withoutSectionSigns(content.translate),
    ...(content.fallback !== undefined && { fallback: withoutSectionSigns(content.fallback) }),
    ...(content.with?.length && { with: content.with.map((part) => resolveNode(part, locale)) }),
  };
}

function resolveStyle({ hover, ...style }: StyleOf<TextNode>, locale: string | undefined): StyleOf<ResolvedText> {
  return hover ? { ...style, hover: resolveHover(hover, locale) } : style;
}

function resolveHover(hover: HoverOf<TextNode>, locale: string | undefined): HoverOf<ResolvedText> {
  if (hover.action === 'show_item') return hover;
  if (hover.action === 'show_text') return { action: hover.action, text: resolveNode(hover.text, locale) };
  const { name, ...entity } = hover;
  return name ? { ...entity, name: resolveNode(name, locale) } : entity;
}
